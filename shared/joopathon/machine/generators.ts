/** A generator keeps its frame, with the stretch of each stack that lay above it. */
import { Op } from '../code/op';
import type { Cursor } from '../runtime/cursor';
import type { CodeNode } from '../code/program';
import { forward, GeneratorValue, type Resumption } from '../runtime/generator';
import { openCursor } from '../runtime/iteration';
import type { Value } from '../runtime/values';
import { Frame, type Entry, type Jump } from './entries';
import type { Machine } from './machine';
import { group, list, Node, Step } from './node';
import type { Threader } from './threader';

/** Where a generator waits, with the stretch of the operator stack that lay above its frame. */
export class Berth {
  constructor(
    /** Where it goes on: its body, and later a node of the `yield` at which it waits. */
    readonly node: Node,
    readonly operators: readonly Entry[] = [],
    /** Each counts from that of the frame. */
    readonly marks: readonly number[] = [],
  ) {}
}

const NO_OPERANDS: readonly Value[] = [];

export class MachineGenerator extends GeneratorValue {
  readonly frame: GeneratorFrame;
  operands = NO_OPERANDS;

  /** It takes over from the frame of the call that made it. */
  constructor(
    frame: Frame,
    public berth: Berth,
  ) {
    super(frame.closure.routine.runtime.exceptions);
    this.frame = new GeneratorFrame(frame, this);
  }

  get node(): Node {
    return this.berth.node;
  }

  /** What it is passing on, if it waits in a `yield from`. */
  get delegate(): Value {
    return this.state === 'suspended' && this.node.code.op === Op.YieldFrom
      ? this.operands.at(-1)!
      : null;
  }

  /** Says whether it has anything left to run, and if so lets its frame run at this depth. */
  begin(depth: number, { sent, thrown }: Resumption): boolean {
    if (!this.wake(depth, sent, thrown)) return false;
    this.frame.depth = depth;
    return true;
  }

  /** Puts it back on the stacks, unless it has finished. */
  resume(machine: Machine, resumption: Resumption): boolean {
    if (!this.begin((machine.frame?.depth ?? 0) + 1, resumption)) return false;
    const { node, operators, marks } = this.berth;
    machine.pushFrame(this.frame);
    machine.pushLists(operators, marks);
    for (const operand of this.takeOperands()) machine.push(operand);
    if (operators.length === 0) machine.enter(node);
    else machine.node = node;
    return true;
  }

  takeOperands(): readonly Value[] {
    const { operands } = this;
    this.operands = NO_OPERANDS;
    return operands;
  }

  /** Takes it off the stacks, and hands an item to whatever resumed it. */
  yield(machine: Machine, item: Value, next: Node): void {
    const { frame } = this;
    const { height } = frame;
    const base = machine.marks[height];
    const operators = new Array<Entry>(machine.operatorCount - height - 1);
    const marks = new Array<number>(operators.length);
    for (let at = 0; at < operators.length; at++) {
      operators[at] = machine.operators[height + 1 + at];
      marks[at] = machine.marks[height + 1 + at] - base;
    }
    this.park(new Berth(next, operators, marks), machine.operandsFrom(base));
    machine.operandCount = base;
    machine.operatorCount = height;
    frame.end(machine);
    machine.deliver(item);
  }

  park(berth: Berth, operands: readonly Value[]): void {
    this.berth = berth;
    this.operands = operands;
    this.suspend();
  }
}

export class GeneratorFrame extends Frame {
  constructor(
    { closure, self, slots, born }: Frame,
    readonly generator: MachineGenerator,
  ) {
    super(closure, self, slots, null, 0, born, 0);
  }

  override intercept(machine: Machine, jump: Jump): boolean {
    if (jump.kind !== 'raise') return super.intercept(machine, jump);
    this.end(machine);
    const thrown = this.generator.abort(jump.thrown);
    if (thrown !== jump.thrown) throw thrown;
    return false;
  }

  override returnValue(machine: Machine, value: Value): void {
    this.end(machine);
    this.generator.finish(value);
    machine.deliver(undefined);
  }
}

function generatorOf({ frame }: Machine): MachineGenerator {
  return (frame as GeneratorFrame).generator;
}

/** What a call runs in place of the body: an empty list, whose end returns the generator. */
export function generatorMaker(body: Node): Node {
  const start = new Berth(body);
  return group(body.code, [], (machine) =>
    machine.leave(new MachineGenerator(machine.frame, start)),
  );
}

export function threadYield(threader: Threader, code: CodeNode): Node {
  const receive = new Node(Step.Preparation, code);
  receive.visit = (machine) => machine.finish(generatorOf(machine).receive());
  const node = list(code, threader.all(code.operands), (machine, base) =>
    generatorOf(machine).yield(
      machine,
      machine.operandCount > base ? machine.pop() : null,
      receive,
    ),
  );
  node.waking = receive;
  return node;
}

/** Its operands are a cursor and, when the list ends, the item to pass on. */
export function threadYieldFrom(threader: Threader, code: CodeNode): Node {
  const take = (machine: Machine, item: Value | undefined): void => {
    if (item === undefined) return machine.finish((machine.peek() as Cursor).returnValue);
    machine.push(item);
    machine.node = null;
  };
  const ask = new Node(Step.Preparation, code);
  ask.proceed = take;
  ask.visit = (machine) => {
    const generator = generatorOf(machine);
    machine.whenReady(forward(machine.peek() as Cursor, generator.sent, generator.thrown), take);
  };
  const open = opening(code, (machine) => {
    const generator = generatorOf(machine);
    generator.sent = generator.thrown = null;
  });
  const node = list(code, [...threader.all(code.operands), open, ask], (machine) =>
    generatorOf(machine).yield(machine, machine.pop(), ask),
  );
  node.waking = ask;
  return node;
}

export function threadComprehension(threader: Threader, code: CodeNode): Node {
  const [lambda, source, ...container] = threader.all(code.operands);
  return list(code, [lambda, source, opening(code), ...container], (machine, base) => {
    const { operands, operandCount } = machine;
    machine.call(operands[base] as Frame['closure'], null, operands, base + 1, operandCount);
  });
}

/** Replaces the operand on top by a cursor over it. */
function opening(code: CodeNode, then?: (machine: Machine) => void): Node {
  const node = new Node(Step.Preparation, code);
  const replace = (machine: Machine, cursor: Cursor): void => {
    machine.operands[machine.operandCount - 1] = cursor;
    machine.node = node.right;
    then?.(machine);
  };
  node.proceed = replace;
  node.visit = (machine) => machine.whenReady(openCursor(machine.peek()), replace);
  return node;
}
