/**
 * The two-stack machine: the interpreter that defines what a program means.
 *
 * Its state is the current node and two stacks. The operator stack holds each list that is being
 * evaluated, and the frames and markers of `entries.ts`. The operand stack holds values. Each entry
 * of the operator stack has a mark: the height of the operand stack when it was pushed, which is
 * where a list's operands begin.
 *
 * All of that state is plain data, which points to code but holds no closure or generator made
 * during the run. So it can be copied, and a frame can be set aside.
 */
import { Op } from '../code/op';
import { CodeNode } from '../code/program';
import { asInterruption, Raised, type Exit } from '../runtime/exceptions';
import { Resumption } from '../runtime/generator';
import { MAX_CALL_DEPTH, tooManyCalls } from '../runtime/limits';
import {
  Invocation,
  Pending,
  same,
  Sequel,
  Task,
  type Engine,
  type Later,
} from '../runtime/pending';
import type { Value } from '../runtime/values';
import { Continuation, Frame, LibraryWork, Suspension, type Entry, type Jump } from './entries';
import type { MachineGenerator } from './generators';
import type { MachineClosure, MachineRuntime } from './machine-runtime';
import { Node, Step } from './node';
import { tryShortcut } from './shortcuts';

/** Why `run` returned. */
export type Halt = 'done' | 'limit' | 'trap' | 'raise';

/** Plain constants, as the members of an enum are looked up at each use. */
const { List: LIST, Operator: OPERATOR, Local: LOCAL } = Step;
const LONGEST_STRIDE = 1024;

const NO_CODE = new CodeNode(Op.None, 0, []);

function internalNode(visit: Node['visit']): Node {
  const node = new Node(Step.Preparation, NO_CODE);
  node.visit = visit;
  return node;
}

const DONE = internalNode(() => {});
DONE.trap = true;

/** The first step takes the work from the operand stack. */
const START = internalNode((machine) => machine.whenReady(machine.pop(), end));

function end(machine: Machine, result: unknown): void {
  machine.result = result;
  machine.node = DONE;
}

const UNWINDING = internalNode((machine) => {
  const thrown = machine.thrown!;
  machine.thrown = null;
  machine.jump({ kind: 'raise', thrown });
});
UNWINDING.trap = true;

/** The machine takes each call on its own stacks, so a task gets no answer at once. */
const STEPWISE: Engine = { settle: same, compiled: () => null, depth: 0 };

export class Machine<T = unknown> {
  /** Null at the end of a list. */
  node: Node | null = START;
  /** Only null before the first call and after the last. */
  frame: Frame = null!;
  readonly operators: Entry[] = [];
  readonly marks: number[] = [];
  /** How much of `operators` and `marks` is in use. */
  operatorCount = 0;
  /** A `for … in` also keeps its cursor here. */
  readonly operands: Value[] = [null];
  operandCount = 0;
  /** How many steps have been taken. */
  steps = 0;
  /** What the last step raised. The next step unwinds the stacks for it. */
  thrown: Raised | Exit | null = null;
  /** Whether `run` returns at a raise, with the frames intact. */
  haltsOnRaise = false;
  /** Says whether `run` returns at a trap. Without it, every trap halts. */
  onTrap: ((node: Node) => boolean) | null = null;
  /** May take the steps from a trap in the machine's place, past any limit, and says if it did. */
  onOffer: (() => boolean) | null = null;
  /** While there is one, it takes over the library's work as the machine comes back to that. */
  deputy: ((work: Pending<unknown>) => unknown) | null = null;
  /** The result of the work, once it is done. */
  result: T | undefined;

  /** Several machines may share one runtime, as a watch does with the run that it looks at. */
  constructor(
    readonly runtime: MachineRuntime,
    work: Later<T>,
  ) {
    this.push(work as Value);
  }

  /**
   * Steps until the work is done, `steps` reaches the limit, or the next node has a trap. A trap on
   * the first node is passed. An exception that the work does not catch is thrown.
   */
  run(limit = Infinity): Halt {
    const start = this.steps;
    for (;;) {
      try {
        return this.stepUntil(start, limit);
      } catch (error) {
        const thrown = this.operatorCount > 0 ? asInterruption(error) : null;
        if (!thrown) throw error;
        this.raise(thrown);
      }
    }
  }

  /** Between two steps, or as the end of one. It is much quicker than a throw of the host's. */
  raise(thrown: Raised | Exit): void {
    this.thrown = thrown;
    this.node = UNWINDING;
  }

  private stepUntil(start: number, limit: number): Halt {
    for (;;) {
      const node = this.node;
      if (node !== null && node.trap) {
        if (node === DONE) return 'done';
        const halt = this.steps === start ? null : this.haltAt(node);
        if (halt) return halt;
      }
      if (this.steps >= limit) return 'limit';
      if (node?.trap && node !== UNWINDING && this.onOffer?.()) continue;
      this.stride(this.steps + (Math.min(limit - this.steps, LONGEST_STRIDE) | 0));
    }
  }

  private haltAt(trap: Node): Halt | null {
    if (trap !== UNWINDING) return this.onTrap === null || this.onTrap(trap) ? 'trap' : null;
    return this.haltsOnRaise && this.thrown instanceof Raised ? 'raise' : null;
  }

  /** Takes a step, and then more until the next node has a trap or `steps` reaches the limit. */
  private stride(limit: number): void {
    let { node } = this;
    do {
      this.steps++;
      if (node === null) {
        const top = this.operatorCount - 1;
        (this.operators[top] as Node).end(this, this.marks[top]);
      } else if (node.step === LIST) {
        this.openList(node, limit - this.steps);
      } else if (node.step > LOCAL) {
        node.visit(this);
      } else {
        if (node.step !== OPERATOR) {
          this.push(node.step === LOCAL ? this.frame.slots[node.slot] : node.value);
        }
        this.node = node.right;
      }
      node = this.node;
    } while (this.steps < limit && (node === null || !node.trap));
  }

  /** Takes the steps that must follow at once, if the limit leaves room: no trap lies among them. */
  private openList(list: Node, stepsLeft: number): void {
    const result = list.span - 1 <= stepsLeft ? tryShortcut(this, list) : undefined;
    if (result !== undefined) {
      this.steps += list.span - 1;
      if (!list.isStatement) this.push(result);
      this.node = list.resume;
      return;
    }
    this.enter(list);
    if (stepsLeft > 0 && list.down?.step === OPERATOR) {
      this.steps++;
      this.node = list.down.right;
    }
  }

  push(value: Value): void {
    this.operands[this.operandCount++] = value;
  }

  pop(): Value {
    return this.operands[--this.operandCount];
  }

  peek(): Value {
    return this.operands[this.operandCount - 1];
  }

  operandsFrom(base: number): Value[] {
    const values: Value[] = [];
    for (let at = base; at < this.operandCount; at++) values.push(this.operands[at]);
    return values;
  }

  get top(): Entry {
    return this.operators[this.operatorCount - 1];
  }

  /** The mark of the entry on top. */
  get base(): number {
    return this.marks[this.operatorCount - 1];
  }

  remember(entry: Entry): void {
    this.marks[this.operatorCount] = this.operandCount;
    this.operators[this.operatorCount++] = entry;
  }

  /** Makes a frame that was set aside the running one. */
  pushFrame(frame: Frame): void {
    frame.caller = this.frame;
    frame.height = this.operatorCount;
    this.frame = frame;
    this.remember(frame);
  }

  /** Their operands are to follow, and their marks count from there. */
  pushLists(lists: readonly Entry[], marks: readonly number[]): void {
    for (let at = 0; at < lists.length; at++) {
      this.marks[this.operatorCount] = this.operandCount + marks[at];
      this.operators[this.operatorCount++] = lists[at];
    }
  }

  /** Pops the operator stack, and cuts the operand stack back with it. */
  forget(): Entry {
    this.operandCount = this.marks[--this.operatorCount];
    return this.operators[this.operatorCount];
  }

  enter(list: Node): void {
    this.remember(list);
    this.node = list.down;
  }

  /** Replaces the list on top, with its mark and operands, by its result. */
  finish(result: Value): void {
    const list = this.forget() as Node;
    if (!list.isStatement) this.push(result);
    this.node = list.resume;
  }

  /** Finishes the list on top, once any code of the user's that its result needs has run. */
  settle(result: Later<unknown>): void {
    if (typeof result === 'object' && result instanceof Pending) this.deliver(result);
    else this.finish(result as Value);
  }

  whenReady<R>(later: Later<R>, next: (machine: Machine, result: R) => void): void {
    if (typeof later !== 'object' || !(later instanceof Pending)) return next(this, later as R);
    this.remember(new Continuation(next));
    this.deliver(later);
  }

  /** Hands a result, or the work that gives it, to whatever on the operator stack awaits it. */
  deliver(result: unknown): void {
    for (;;) {
      if (result instanceof Invocation) {
        const { closure, self, args } = result;
        return this.call(closure as MachineClosure, self, args, 0, args.length);
      }
      if (result instanceof Task) {
        result = result.run(STEPWISE);
        continue;
      }
      if (result instanceof Suspension) return result.restore(this);
      if (result instanceof Resumption) {
        if ((result.generator as MachineGenerator).resume(this, result)) return;
        result = undefined;
      }
      if (result instanceof Sequel) {
        this.remember(new LibraryWork(result));
        result = result.awaited;
        continue;
      }

      const top = this.top;
      if (top instanceof Node) return this.finish(result as Value);
      this.forget();
      if (top instanceof Continuation) return top.next(this, result as never);
      result = (top as LibraryWork).sequel.resume(result);
      if (this.deputy !== null && result instanceof Pending) result = this.deputy(result);
    }
  }

  /** Builds a frame from a stretch of values, one for each parameter, and goes to the body. */
  call(
    closure: MachineClosure,
    self: Value,
    values: readonly Value[],
    start: number,
    end: number,
  ): void {
    const depth = this.frame === null ? 1 : this.frame.depth + 1;
    if (depth > MAX_CALL_DEPTH) tooManyCalls();
    const { initialSlots } = closure;
    const slots = new Array<Value>(initialSlots.length);
    for (let at = 0; at < slots.length; at++) {
      slots[at] = start + at < end ? values[start + at] : initialSlots[at];
    }
    this.frame = new Frame(
      closure,
      closure.outer ? closure.outer.self : self,
      slots,
      this.frame,
      depth,
      this.steps,
      this.operatorCount,
    );
    this.remember(this.frame);
    this.enter(closure.routine.body);
  }

  /** A `return` outside any `try`, which no entry above the frame needs to hear of. */
  leave(value: Value): void {
    const { frame } = this;
    this.operatorCount = frame.height;
    this.operandCount = this.marks[frame.height];
    frame.returnValue(this, value);
  }

  /** Pops the operator stack down to the entry that takes the jump. */
  jump(jump: Jump): void {
    const raised = jump.kind === 'raise' && jump.thrown instanceof Raised ? jump.thrown : null;
    while (this.operatorCount > 0) {
      const entry = this.forget();
      if (raised && entry instanceof Node) {
        raised.passThrough(this.frame.closure.routine.index, entry.code.site, this.frame.depth);
      }
      if (entry.intercept?.(this, jump)) return;
    }
    if (jump.kind === 'raise') throw jump.thrown;
  }
}
