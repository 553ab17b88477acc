import type { Routine } from '../machine/machine-runtime';
import { Step, type Node } from '../machine/node';
import { Pending } from '../runtime/pending';
import type { Guards } from './guards';
import type { Finish, Point } from './handover';

const settle: Finish = (machine, result) => machine.settle(result);

const IS_OUT_OF_FUEL = 'J.fuel < reserve && !J.refuel(reserve)';

/** A loop that `break` and `continue` may be written in. */
export interface Loop {
  readonly exit: string;
  readonly round: string;
}

/**
 * Writes JavaScript while it follows the machine's steps through a routine, so that it always knows
 * which lists would be open and how many steps would have been taken. In the code, the operand stack
 * is the variables `s0`, `s1`…, `t` holds a result, and `p` is the point at which to hand over.
 *
 * No text of the user's is part of the code: every value is handed in through `use`.
 */
export class Writer {
  readonly lines: string[] = [];
  readonly points: Point[] = [];
  readonly values: unknown[] = [];
  readonly loops: Loop[] = [];
  height = 0;
  mostOperands = 0;
  /** All the steps written, which no path exceeds between two looks at the fuel. */
  totalSteps = 0;
  /** Within a breakpoint's condition: its lambda, and the point of the stop that it stands at. */
  condition: { readonly routine: Routine; readonly point: number } | null = null;
  private readonly lists: Node[] = [];
  private readonly marks: number[] = [];
  private uncounted = 0;

  constructor(
    readonly routine: Routine,
    readonly guards: Guards,
    /** Whether the locals are in a frame's array `S`, or else are the variables `v0`, `v1`…. */
    readonly hasFrame: boolean,
    /** The stop at which the machine enters the code, and of which it has already told. */
    public entry: Node | null,
  ) {}

  emit(line: string): void {
    this.lines.push(line);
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

  get top(): string {
    return `s${this.height - 1}`;
  }

  /** Those of the innermost list. */
  get operands(): string[] {
    const base = this.marks[this.marks.length - 1];
    return Array.from({ length: this.height - base }, (_, at) => `s${base + at}`);
  }

  push(value: string): void {
    this.mostOperands = Math.max(this.mostOperands, ++this.height);
    this.emit(`${this.top} = ${value};`);
  }

  /** Puts a list on the operator stack, which takes no step by itself. */
  enter(list: Node): void {
    this.lists.push(list);
    this.marks.push(this.height);
  }

  /** Takes the steps that enter a list and read its operator. */
  open(list: Node): void {
    this.step();
    this.enter(list);
    if (list.down?.step === Step.Operator) this.step();
  }

  /** Replaces the innermost list by its result. The step that ends it has been taken. */
  finish(result = 'null'): void {
    this.height = this.marks.pop()!;
    if (!this.lists.pop()!.isStatement) this.push(result);
  }

  close(result?: string): void {
    this.step();
    this.finish(result);
  }

  /** Writes one of several paths that begin here. The next one finds all as it was. */
  path(head: string, write: () => void): void {
    const { height, uncounted } = this;
    this.emit(`${head} {`);
    write();
    this.count();
    this.emit('}');
    this.height = height;
    this.uncounted = uncounted;
  }

  /** Says that the next step is on this node, or ends the list if that is null. */
  before(node: Node | null): string {
    return this.mark(node, null);
  }

  /** Says that the step just taken is under way: its operation may raise, or give pending work. */
  during(finish = settle): string {
    return this.mark(null, finish);
  }

  handOver(point: string, test = 'true'): void {
    this.emit(`if (${test}) { ${point}; break run; }`);
  }

  /** Sets `t` by a fast path if its test passes, or else by the runtime, at the latest point. */
  compute(point: string, slow: string, fast?: string): void {
    const general = `{ ${point}; t = ${slow}; if (${this.isUnsettled()}) break run; }`;
    this.emit(fast ? `if (!(${fast})) ${general}` : general);
  }

  /**
   * The test that `t` is work which the machine must finish. Within a step, the code tries first.
   * Between steps it must not, as the machine will do the whole step again.
   */
  isUnsettled(): string {
    const isPending = `t instanceof ${this.use(Pending)}`;
    if (this.condition || this.points.at(-1)!.finish === null) return isPending;
    return `${isPending} && (t = J.settle(t, d + 1, ${this.uncounted}), ${isPending} || ${IS_OUT_OF_FUEL})`;
  }

  /** Hands over if the steps up to the next such look might pass the limit. */
  checkFuel(next: Node | null): void {
    this.count();
    this.handOver(this.before(next), IS_OUT_OF_FUEL);
  }

  private mark(node: Node | null, finish: Finish | null): string {
    if (this.condition) return `p = ${this.condition.point}`;
    const { lists, marks, height: operandCount, uncounted } = this;
    const point = { node, lists: [...lists], marks: [...marks], operandCount, uncounted, finish };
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
