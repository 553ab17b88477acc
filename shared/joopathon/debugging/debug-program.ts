import type { Linked } from '../resolver/link';
import { linkWatch } from '../resolver/link-watch';
import { Op } from '../code/op';
import type { Addition, CodeNode, FunctionCode, Program } from '../code/program';
import type { Stop } from '../../language/debugging';
import type { Io } from '../../world/io';
import { MachineRuntime } from '../machine/machine-runtime';
import type { Node } from '../machine/node';
import { Source, type Span } from '../../text/source';
import { NameIndex } from './name-index';

/** Threading a function does no input or output. */
const NO_IO = { argv: [], environment: {}, platform: '' } as unknown as Io;

/** What all the runs of one program under the debugger share. */
export class DebugProgram {
  readonly stops: Stop[] = [];
  /** The number of each function's first stop. The library's have none, nor those added later. */
  readonly firstStops: number[] = [];
  /** The serial numbers of the objects that have been shown, which a replay must find again. */
  readonly shownObjects = new Set<number>();
  readonly names: NameIndex;
  private readonly watches = new Map<string, Addition>();

  constructor(
    readonly linked: Linked,
    readonly program: Program,
    /** What to call after start-up, if not `__main__`. */
    readonly calls: readonly CodeNode[] | null,
  ) {
    this.names = new NameIndex(program);
    this.listStops();
  }

  /** Each text is added to the program once, however often it is evaluated. */
  watchIn(parent: number, text: string): Addition {
    const key = `${parent} ${text}`;
    const watch = this.watches.get(key) ?? linkWatch(this.linked, parent, new Source('', text));
    this.watches.set(key, watch);
    return watch;
  }

  /** A method's comes with that of its class, as in `Account.deposit`. */
  nameOf({ name, kind, owner }: FunctionCode): string {
    return owner === null || kind === 'lambda'
      ? name
      : `${this.program.classes[owner].name}.${name}`;
  }

  spanOf({ site }: CodeNode): Span {
    const spans = this.program.spans!;
    return { start: spans[2 * site], end: spans[2 * site + 1] };
  }

  /** Of a statement with blocks, only what stands before the first. */
  headOf(code: CodeNode, source: Source): Span {
    const span = this.spanOf(code);
    const block = code.operands.find(({ op }) => op === Op.Block);
    if (!block) return span;
    const head = source.slice({ start: span.start, end: this.spanOf(block).start });
    const length = head.replace(/\s+(do\s*)?$/, '').length;
    return { start: span.start, end: span.start + Math.max(1, length) };
  }

  /** Null for code that is in no file: that of `compile`, and what was typed into the debugger. */
  sourceOf(code: FunctionCode): Source | null {
    return code.source?.path ? code.source : null;
  }

  private listStops(): void {
    const runtime = new MachineRuntime(this.program, NO_IO);
    const found: { source: Source; span: Span; node: Node }[] = [];
    this.program.functions.forEach(({ source, isLibrary }, index) => {
      if (isLibrary) return;
      const routine = runtime.routineAt(index);
      void routine.body;
      this.firstStops[index] = found.length;
      for (const node of routine.stops) {
        const code = node.code.op === Op.Block && node.loop ? node.loop : node.code;
        found.push({ source: source!, span: this.headOf(code, source!), node });
      }
    });

    // A breakpoint pauses at the first statement of its line, and each time a loop there repeats.
    const lineOf = (source: Source, { start }: Span): string =>
      `${source.lineAt(start)} ${source.path}`;
    const leftmost = new Map<string, number>();
    for (const { source, span } of found) {
      const line = lineOf(source, span);
      leftmost.set(line, Math.min(span.start, leftmost.get(line) ?? Infinity));
    }
    for (const { source, span, node } of found) {
      const first = leftmost.get(lineOf(source, span));
      const repeatsFirst = node.loop !== null && this.spanOf(node.loop).start === first;
      this.stops.push({ source, span, takesBreakpoint: span.start === first || repeatsFirst });
    }
  }
}
