/** A test is a module's function whose name starts with `test-`. It passes unless it raises. */
import { listModuleFunctions, type Linked, type ModuleFunction } from '../resolver/link';
import { COMPREHENSION_NAME } from '../code/comprehensions';
import { Op } from '../code/op';
import type { Program } from '../code/program';
import type { Io } from '../../world/io';
import type { Outcome } from '../../language/language';
import type { Statement, TestBed, Testing } from '../../language/testing';
import { Machine } from '../machine/machine';
import { MachineRuntime } from '../machine/machine-runtime';
import { outcomeOf } from '../runtime/outcome';
import { andThen, type Later } from '../runtime/pending';
import { parse } from '../syntax/parser/parse';
import { hasErrors } from '../../text/diagnostic';
import { linkTests } from './link-tests';

const PREFIX = 'test-';

/** Spares most files the parser, and tells a broken file that had tests from one that had none. */
const SIGN_OF_A_TEST = /(?<![\p{L}\d-])test-/u;

export const testing: Testing = {
  find(source) {
    if (!SIGN_OF_A_TEST.test(source.text)) return null;
    const { body, diagnostics } = parse(source);
    const spans = new Map(
      body
        .flatMap((item) => (item.kind === 'function' ? [item.name] : []))
        .filter(({ text }) => text.startsWith(PREFIX))
        .map(({ text, start, end }) => [text, { start, end }]),
    );
    if (spans.size === 0 && !hasErrors(diagnostics)) return null;
    return Array.from(spans, ([name, span]) => ({ name, span }));
  },

  load(path, files) {
    const linked = linkTests(path, files);
    const { program, diagnostics, modules } = linked;
    return {
      diagnostics,
      paths: modules.map(({ source }) => source.path),
      open: program && ((io) => new MachineTestBed(linked, program, io)),
    };
  },
};

/** Each statement has a trap until it first runs, so coverage costs next to nothing. */
class MachineTestBed implements TestBed {
  private readonly runtime: MachineRuntime;
  private readonly functions: ReadonlyMap<string, ModuleFunction>;

  constructor(linked: Linked, program: Program, io: Io) {
    this.runtime = new MachineRuntime(program, io);
    this.runtime.onThreaded = ({ stops }) => stops.forEach((stop) => (stop.trap = true));
    const entry = linked.modules.at(-1)?.source;
    const own = listModuleFunctions(linked).filter(({ source }) => source === entry);
    this.functions = new Map(own.map((each) => [each.name, each]));
  }

  start(): Outcome {
    return this.attempt(this.runtime.start({ skipMain: true }));
  }

  run(name: string): Outcome {
    const { node } = this.functions.get(name)!;
    return this.attempt(this.runtime.callEach([node]));
  }

  *statements(): Iterable<Statement> {
    const { functions, spans } = this.runtime.program;
    for (const [index, { source, name }] of functions.entries()) {
      if (source === null || spans === null) continue;
      const routine = this.runtime.routineAt(index);
      // A function that was never called has yet to be threaded, which finds its stops.
      void routine.body;
      for (const { code, trap } of routine.stops) {
        // The stop at which a `for` goes round again is no statement of its own.
        if (code.op === Op.Block) continue;
        // Nor is the one at which a comprehension gives its result.
        if (code.op === Op.Return && name === COMPREHENSION_NAME) continue;
        yield { source, offset: spans[2 * code.site], hasRun: !trap };
      }
    }
  }

  /** Work that `exit` cuts short has not passed, whatever the status. */
  private attempt(work: Later<unknown>): Outcome {
    const progress = { hasFinished: false };
    const whole = andThen(work, noteFinish, progress);
    const machine = new Machine(this.runtime, outcomeOf(this.runtime, whole));
    while (machine.run() === 'trap') machine.node!.trap = false;

    const { exitCode, failure } = machine.result!;
    if (progress.hasFinished || failure) return { exitCode, failure };
    return { exitCode: 1, failure: { kind: 'message', message: `it called (exit ${exitCode})` } };
  }
}

function noteFinish(_: unknown, progress: { hasFinished: boolean }): void {
  progress.hasFinished = true;
}
