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

export class MachineGenerator extends GeneratorValue {
  readonly frame: GeneratorFrame;
  /** These have their tops first. Each mark counts from that of the frame. */
  private readonly operators: Entry[] = [];
  private readonly marks: number[] = [];
  private readonly operands: Value[] = [];

  constructor(
    { runtime, frame }: Machine,
    /** Where it goes on: its body, and later a node of the `yield` at which it waits. */
    public node: Node,
  ) {
    super(runtime.exceptions);
    this.frame = new GeneratorFrame(frame, this);
  }

  /** What it is passing on, if it waits in a `yield from`. */
  get delegate(): Value {
    return this.state === 'suspended' && this.node.code.op === Op.YieldFrom
      ? this.operands[0]
      : null;
  }

  /** Puts it back on the stacks, unless it has finished. */
  resume(machine: Machine, { sent, thrown }: Resumption): boolean {
    const { frame, operators, marks, operands } = this;
    const depth = (machine.frame?.depth ?? 0) + 1;
    if (!this.wake(depth, sent, thrown)) return false;
    frame.caller = machine.frame;
    frame.depth = depth;
    frame.height = machine.operatorCount;
    machine.frame = frame;
    machine.remember(frame);
    const base = machine.operandCount;
    while (operators.length > 0) {
      machine.marks[machine.operatorCount] = base + marks.pop()!;
      machine.operators[machine.operatorCount++] = operators.pop()!;
    }
    while (operands.length > 0) machine.push(operands.pop()!);
    if (machine.top === frame) machine.enter(this.node);
    else machine.node = this.node;
    return true;
  }

  /** Takes it off the stacks, and hands an item to whatever resumed it. */
  yield(machine: Machine, item: Value, next: Node): void {
    const { frame } = this;
    const base = machine.marks[frame.height];
    while (machine.operandCount > base) this.operands.push(machine.pop());
    while (--machine.operatorCount > frame.height) {
      this.operators.push(machine.operators[machine.operatorCount]);
      this.marks.push(machine.marks[machine.operatorCount] - base);
    }
    this.node = next;
    frame.end(machine);
    this.suspend();
    machine.deliver(item);
  }
}

export class GeneratorFrame extends Frame {
  /** It takes over from the frame of the call that made the generator. */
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
  return group(body.code, [], (machine) => machine.leave(new MachineGenerator(machine, body)));
}

export function threadYield(threader: Threader, code: CodeNode): Node {
  const receive = new Node(Step.Preparation, code);
  receive.visit = (machine) => machine.finish(generatorOf(machine).receive());
  return list(code, threader.all(code.operands), (machine, base) =>
    generatorOf(machine).yield(
      machine,
      machine.operandCount > base ? machine.pop() : null,
      receive,
    ),
  );
}

/** Its operands are a cursor and, when the list ends, the item to pass on. */
export function threadYieldFrom(threader: Threader, code: CodeNode): Node {
  const take = (machine: Machine, item: Value | undefined): void => {
    if (item === undefined) return machine.finish((machine.peek() as Cursor).returnValue);
    machine.push(item);
    machine.node = null;
  };
  const ask = new Node(Step.Preparation, code);
  ask.visit = (machine) => {
    const generator = generatorOf(machine);
    machine.whenReady(forward(machine.peek() as Cursor, generator.sent, generator.thrown), take);
  };
  const open = opening(code, (machine) => {
    const generator = generatorOf(machine);
    generator.sent = generator.thrown = null;
  });
  return list(code, [...threader.all(code.operands), open, ask], (machine) =>
    generatorOf(machine).yield(machine, machine.pop(), ask),
  );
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
  node.visit = (machine) => machine.whenReady(openCursor(machine.peek()), replace);
  return node;
}
