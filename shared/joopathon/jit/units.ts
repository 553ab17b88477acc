/** Turns a routine, or the rest of one from some place, into a function of the host. */
import { isGenerator } from '../code/comprehensions';
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { Frame } from '../machine/entries';
import { Berth, MachineGenerator } from '../machine/generators';
import type { Routine } from '../machine/machine-runtime';
import type { Node } from '../machine/node';
import type { Value } from '../runtime/values';
import { canResume, resume } from './generators';
import type { Outcome } from './handover';
import { Locals } from './locals';
import { restOfLoop } from './loops';
import { leave, statement } from './statements';
import type { Stretch } from './stretch';
import { supportFor } from './support';
import { childrenOf, Writer, type UnitKind } from './writer';

const MOST_NODES = 3000;

/**
 * Gives what the call returns. `first` is a lambda's own closure,
 * or a method's object. An argument that is missing takes its default.
 */
export type CallUnit = (first: Value, depth: number, ...args: (Value | undefined)[]) => Outcome;

/** Goes on in a frame of the machine's, given the operands of the list on top, until it stops. */
export type FrameUnit = (frame: Frame, first: Value, second: Value) => void;

/** Gives what the generator yields or returns. */
export type GeneratorUnit = (frame: Frame, depth: number, operands: readonly Value[]) => Outcome;

export function callUnit(routine: Routine, stretch: Stretch): CallUnit {
  const { code, initialSlots, body, runtime, index } = routine;
  const w = writerFor(routine, stretch, 'call');
  const slots = initialSlots.map((_, slot) => `v${slot}`);
  const frame = `new ${w.use(Frame)}(c, self, [${slots.join(', ')}], null, d, born, 0)`;
  const { isFrameKept } = w.locals;
  w.enter(body);
  w.checkFuel(body.down);
  if (isGenerator(code)) {
    const start = w.use(new Berth(routine.statements));
    leave(w, `new ${w.use(MachineGenerator)}(${isFrameKept ? 'F' : frame}, ${start})`);
  } else if (isWorthCompiling(body)) {
    restOfBody(w, body);
  } else {
    w.handOver(w.before(body.down));
  }

  const count = code.parameters.length + Number(code.hasRest) + Number(code.hasKeywordRest);
  const opening = [
    code.kind === 'lambda'
      ? 'const c = first, self = c.outer.self;'
      : `const c = ${w.use(runtime.closureOf(index))}, self = ${code.kind === 'method' ? 'first' : 'null'};`,
    ...slots.map((slot, at) => {
      const first = `${slot} = ${w.use(initialSlots[at])};`;
      if (at >= count) return `let ${first}`;
      return at < code.required ? '' : `if (${slot} === undefined) ${first}`;
    }),
    'const born = J.lastStep - J.fuel;',
    isFrameKept ? `const F = ${frame}, S = F.slots;` : '',
  ];
  const parameters = ['first', 'd', ...slots.slice(0, count)];
  return evaluate(w, stretch, parameters, opening, isFrameKept ? 'F' : frame) as CallUnit;
}

/** `list` is a routine's body and `entry` its first statement, or a loop and where it comes back. */
export function frameUnit(frame: Frame, list: Node, entry: Node, stretch: Stretch): FrameUnit {
  const { routine } = frame.closure;
  const w = writerFor(routine, stretch, 'frame', frame.isExposed);
  w.entry = entry;
  w.enter(list);
  if (list.code.op === Op.ForIn) ['first', 'second'].forEach((operand) => w.push(operand));
  w.checkFuel(entry);
  if (list === routine.statements) {
    restOfBody(w, list);
  } else {
    restOfLoop(w, list, statement);
    w.handOver(w.before(list.resume));
  }
  const { own, isFrameKept } = w.locals;
  const opening = [
    'const { closure: c, self, depth: d, slots: S } = F;',
    ...own.map((slot) => `let v${slot} = S[${slot}];`),
  ];
  const updated = [...(isFrameKept ? [] : own.map((slot) => `S[${slot}] = v${slot}`)), 'F'];
  const parameters = ['F', 'first', 'second'];
  return evaluate(w, stretch, parameters, opening, `(${updated.join(', ')})`) as FrameUnit;
}

export function generatorUnit(
  routine: Routine,
  berth: Berth,
  stretch: Stretch,
): GeneratorUnit | null {
  const { statements } = routine;
  if (!canResume(berth) || !isWorthCompiling(statements)) return null;
  const w = writerFor(routine, stretch, 'generator', true);
  if (berth.node === statements) {
    w.enter(statements);
    w.checkFuel(statements.down);
    restOfBody(w, statements);
  } else {
    resume(w, berth, statement);
    leave(w, 'null');
  }
  const opening = ['const { closure: c, self, slots: S } = F;'];
  return evaluate(w, stretch, ['F', 'd', 'operands'], opening, 'F') as GeneratorUnit;
}

/** The host would not optimise a larger function, and might not even take it. */
export function isWorthCompiling({ code }: Node): boolean {
  return sizeOf(code) <= MOST_NODES;
}

function sizeOf({ operands }: CodeNode): number {
  return operands.reduce((size, operand) => size + sizeOf(operand), 1);
}

function writerFor(routine: Routine, stretch: Stretch, kind: UnitKind, isShared = false): Writer {
  const setting = { guards: stretch.guards, shapes: stretch.runtime.shapes };
  return new Writer(routine, setting, kind, new Locals(routine, isShared));
}

function restOfBody(w: Writer, body: Node): void {
  for (const child of childrenOf(body)) statement(w, child);
  leave(w, 'null');
}

function evaluate(
  w: Writer,
  stretch: Stretch,
  parameters: string[],
  opening: string[],
  frame: string,
): unknown {
  const source = [
    `'use strict';`,
    `return function (${parameters.join(', ')}) {`,
    ...opening,
    `let p = 0, ${['thrown', 't', 'u', ...w.temporaries].join(', ')};`,
    'run: try {',
    w.text,
    '} catch (error) { thrown = error; }',
    `return stop(p, ${frame}, [${w.temporaries.join(', ')}], t, thrown);`,
    '};',
  ];
  // The host takes a parameter that is never assigned for a constant, with no check before each use.
  const support = { ...supportFor(stretch, w.points, w.totalSteps), W: stretch.watchman };
  const names = [...Object.keys(support), ...w.values.map((_, at) => `k${at}`)];
  return new Function(...names, source.join('\n'))(...Object.values(support), ...w.values);
}
