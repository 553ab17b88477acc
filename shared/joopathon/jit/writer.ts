import type { Shapes } from '../machine/shapes';
import type { Routine } from '../machine/machine-runtime';
import { Step, type Node, type Proceed } from '../machine/node';
import type { Value } from '../runtime/values';
import type { Guards } from './guards';
import type { Point } from './handover';
import type { Locals } from './locals';
import type { Operand } from './operands';

const settle: Proceed = (machine, result) => machine.settle(result);

/** A loop that `break` and `continue` may be written in. */
export interface Loop {
  readonly exit: string;
  readonly round: string;
  /** The writer's `cleanups` outside it. */
  readonly cleanups: number;
}

/** What all the code of one `Jit` is written for. */
export interface Setting {
  readonly guards: Guards;
  readonly shapes: Shapes;
}

/** How a unit is entered: as a call, in a frame that is on the machine, or by resuming a generator. */
export type UnitKind = 'call' | 'frame' | 'generator';

/**
 * Writes JavaScript while it follows the machine's steps through a routine, so that it always knows
 * which lists would be open and how many steps would have been taken. In the code, computed operands
 * are the temporaries `s0`, `s1`…, `t` holds a result, and `p` is the point at which to hand over.
 *
 * The host's optimiser is slow on long code, and starts again whenever a path is first taken. So all
 * that is rare is left to the functions of `support.ts`, which every place shares.
 *
 * No text of the user's is part of the code: every value is handed in through `use`.
 */
export class Writer {
  readonly guards: Guards;
  readonly shapes: Shapes;
  readonly points: Point[] = [];
  readonly values: unknown[] = [];
  readonly temporaries: string[] = [];
  readonly loops: Loop[] = [];
  readonly stack: Operand[] = [];
  readonly lists: Node[] = [];
  readonly marks: number[] = [];
  /** How many open lists have something to do when a jump leaves them. */
  cleanups = 0;
  /** All the steps written, which no path exceeds between two looks at the fuel. */
  totalSteps = 0;
  /** The stop at which the machine enters the code, and of which it has already told. */
  entry: Node | null = null;
  /** Within a breakpoint's condition: its lambda, and the point of the stop that it stands at. */
  condition: { readonly routine: Routine; readonly point: string } | null = null;
  /** Some cannot be written until all the others have been. */
  private readonly lines: (string | (() => string))[] = [];
  private uncounted = 0;

  constructor(
    readonly routine: Routine,
    setting: Setting,
    readonly kind: UnitKind,
    readonly locals: Locals,
  ) {
    this.guards = setting.guards;
    this.shapes = setting.shapes;
  }

  get text(): string {
    return this.lines.map((line) => (typeof line === 'string' ? line : line())).join('\n');
  }

  emit(line: string): void {
    this.lines.push(line);
  }

  label(stem: string): string {
    return `${stem}${this.lines.length}`;
  }

  use(value: unknown): string {
    const isLiteral = value === null || typeof value === 'boolean' || Number.isFinite(value);
    if (isLiteral) return `(${String(value)})`;
    const at = this.values.indexOf(value);
    return `k${at < 0 ? this.values.push(value) - 1 : at}`;
  }

  step(): void {
    if (this.condition) return;
    this.uncounted++;
    this.totalSteps++;
  }

  /** Charges the steps so far, as must be done before a call and wherever two paths meet. */
  count(): void {
    if (this.condition || this.uncounted === 0) return;
    this.emit(`J.fuel -= ${this.uncounted};`);
    this.uncounted = 0;
  }

  /** For where statements' paths meet. The host would otherwise keep, and box, what is left over. */
  forgetTemporaries(): void {
    const kept = this.stack.map(({ code }) => code);
    const spent = (): string[] => this.temporaries.filter((name) => !kept.includes(name));
    this.lines.push(() => `${[...spent(), 't', 'u'].join(' = ')} = null;`);
  }

  get top(): Operand {
    return this.stack[this.stack.length - 1];
  }

  /** Those of the innermost list. */
  get operands(): Operand[] {
    return this.stack.slice(this.marks[this.marks.length - 1]);
  }

  /** The place of a variable among those that are saved when the code stops. */
  temporary(name: string): number {
    const at = this.temporaries.indexOf(name);
    return at < 0 ? this.temporaries.push(name) - 1 : at;
  }

  /** Pushes a temporary that already has its value. */
  pushHeld(isBool = false): void {
    const code = `s${this.stack.length}`;
    const at = this.temporary(code);
    this.stack.push({ code, isBool, recover: (temporaries) => temporaries[at] as Value });
  }

  push(code: string, isBool = false): void {
    this.pushHeld(isBool);
    if (this.top.code !== code) this.emit(`${this.top.code} = ${code};`);
  }

  pushConstant(constant: Value): void {
    const isBool = typeof constant === 'boolean';
    this.stack.push({ code: this.use(constant), constant, isBool, recover: () => constant });
  }

  pop(): Operand {
    return this.stack.pop()!;
  }

  /** Gives the top operand its temporary, as it must have where paths meet or its source may change. */
  hold(): void {
    const { code, isBool } = this.pop();
    this.push(code, isBool);
  }

  /** Puts a list on the operator stack, which takes no step by itself. */
  enter(list: Node, mark = this.stack.length): void {
    this.lists.push(list);
    this.marks.push(mark);
  }

  /** Takes the steps that enter a list and read its operator. */
  open(list: Node): void {
    this.step();
    this.enter(list);
    if (list.down?.step === Step.Operator) this.step();
  }

  /** Replaces the innermost list by its result. The step that ends it has been taken. */
  finish(result = 'null', isBool = false): void {
    this.stack.length = this.marks.pop()!;
    if (!this.lists.pop()!.isStatement) this.push(result, isBool);
  }

  close(result?: string, isBool?: boolean): void {
    this.step();
    this.finish(result, isBool);
  }

  /** Writes one of several paths that begin here. The next one finds all as it was. */
  path(head: string, write: () => void): void {
    const { uncounted } = this;
    const stack = [...this.stack];
    this.emit(`${head} {`);
    write();
    this.count();
    this.emit('}');
    this.stack.splice(0, Infinity, ...stack);
    this.uncounted = uncounted;
  }

  /** Says that the next step is on this node, or ends the list if that is null. */
  before(node: Node | null): string {
    return this.mark(node, null);
  }

  /**
   * Says that the step just taken is under way: its operation may raise, or give pending work. The
   * step ends the list, unless it is that of a node which has its own way to proceed.
   */
  during(node?: Node): string {
    if (!node) return this.mark(null, settle);
    return this.mark(null, (machine, result) => machine.whenReady(result, node.proceed));
  }

  handOver(point: string, test = 'true'): void {
    if (test !== 'false') this.emit(`if (${test}) { ${point}; break run; }`);
  }

  /** The result of a call of the runtime in a step that is under way, with its pending work done. */
  settled(call: string): string {
    return this.condition ? `ready(${call})` : `settled(${call}, d, ${this.uncounted})`;
  }

  /** Sets `t` by a fast path if its test passes, or else by the runtime. */
  compute(point: string, slow: string, fast?: string): void {
    const general = `{ ${point}; if ((t = ${this.settled(slow)}) === STOP) break run; }`;
    this.emit(fast ? `if (!(${fast})) ${general}` : general);
  }

  /** Hands over if the steps up to the next such look might pass the limit. */
  checkFuel(next: Node | null): void {
    this.count();
    this.handOver(this.before(next), 'isSpent()');
  }

  private mark(node: Node | null, finish: Proceed | null): string {
    if (this.condition) return this.condition.point;
    const { lists, marks, stack, uncounted } = this;
    const operands = stack.map(({ recover }) => recover);
    const point = { node, lists: [...lists], marks: [...marks], operands, uncounted, finish };
    return `p = ${this.points.push(point) - 1}`;
  }
}

/** What a list evaluates, in order, without its operator. */
export function childrenOf(list: Node): Node[] {
  const children: Node[] = [];
  for (let child = list.down; child; child = child.right) {
    if (child.step !== Step.Operator) children.push(child);
  }
  return children;
}
