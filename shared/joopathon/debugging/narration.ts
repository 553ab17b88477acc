/** One plain sentence for each step of the machine. Code stands in backticks. */
import {
  isCall,
  isCompoundAssignment,
  isControl,
  isLoop,
  isSpread,
  type LeafOp,
  type OperationOp,
} from '../code/families';
import type { OpOf } from '../code/forms';
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { forInParts, updateParts } from '../code/views';
import type { Frame } from '../machine/entries';
import type { Machine } from '../machine/machine';
import { Node, Step } from '../machine/node';
import type { NumberLabels } from '../objects/labels';
import { RESTING } from '../machine/respite';
import { Raised } from '../runtime/exceptions';
import { ClassValue } from '../runtime/classes';
import { functionName, isFunction, type Value } from '../runtime/values';
import { asCode, listed } from '../../language/debug-wording';
import { isGenerator, isHiddenSlot, isYielding } from '../code/comprehensions';
import { GeneratorFrame } from '../machine/generators';
import type { DebugProgram } from './debug-program';
import type { DebugRuntime } from './debug-runtime';
import { describeException } from './faults';
import { hasOperator, spellingOf } from './stacks';

const MOST_OPERANDS = 4;

/** Of the end of these, it is enough to say that they were applied to their operands. */
type Applied =
  | LeafOp
  | OperationOp
  | OpOf<'printing' | 'command'>
  | Op.Get
  // These three end in another frame.
  | Op.Yield
  | Op.YieldFrom
  | Op.Comprehension
  | Op.Keyword
  | Op.And
  | Op.Or
  | Op.Raise
  | Op.Delete;

export function narrate(machine: Machine, { debugged, labels }: DebugRuntime): () => string {
  const step = new ObservedStep(machine, debugged, labels);
  return () => step.describe();
}

/** What the machine held before a step. */
class ObservedStep {
  private readonly node: Node | null;
  private readonly list: Node | null;
  private readonly frame: Frame | null;
  private readonly wasUnwinding: boolean;
  /** The values above the top mark, as they were then. */
  private readonly operands: string[];
  private readonly first: Value;

  constructor(
    private readonly machine: Machine,
    private readonly debugged: DebugProgram,
    private readonly labels: NumberLabels,
  ) {
    const { top, base, operands, operandCount } = machine;
    this.node = machine.node;
    this.list = top instanceof Node ? top : null;
    this.frame = machine.frame;
    this.wasUnwinding = machine.thrown !== null;
    this.first = operands[base];
    // A running `for … in` keeps a cursor there, which is no value.
    const values = this.list?.code.op === Op.ForIn ? [] : operands.slice(base, operandCount);
    const codes = this.node === null ? this.list!.code.operands : [];
    this.operands = values
      .slice(0, MOST_OPERANDS)
      .map((value, at) => this.shownAs(codes[at + codes.length - values.length], value));
    if (values.length > MOST_OPERANDS) this.operands.push(`${values.length - MOST_OPERANDS} more`);
  }

  describe(): string {
    const { machine, node, frame } = this;
    const { thrown } = machine;
    if (thrown instanceof Raised) return `Raised ${describeException(thrown.exception)}`;
    if (thrown) return 'Asked to end the program.';
    if (this.wasUnwinding) return 'Cut both stacks back to the nearest handler.';
    if (frame === null || machine.frame === null) return 'Started the program.';
    if (node === RESTING) return 'Began the next frame of the canvas, and read the keys.';
    // The library may resume a generator in the very step in which it yields.
    const hasYielded = node === null && isYielding(this.list!.code);
    if (machine.frame !== frame || hasYielded) return this.describeFrames(frame);
    return node === null ? this.describeEnd(this.list!) : this.describeVisit(node);
  }

  private describeFrames(old: Frame): string {
    const { frame } = this.machine;
    const name = asCode(this.debugged.nameOf(frame.closure.code));
    const values = frame.slots
      .slice(0, frame.closure.code.parameters.length)
      .map((value) => this.shown(value));
    const called = `${name}${values.length > 0 ? ` with ${listed(values)}` : ''}`;
    if (frame.depth > old.depth) {
      if (frame instanceof GeneratorFrame) return `Resumed ${name}, and put its frame back.`;
      const isComprehension = this.list?.code.op === Op.Comprehension;
      return `${isComprehension ? 'Began the comprehension' : `Called ${called}`}, in a new frame.`;
    }
    const returned = `${asCode(this.debugged.nameOf(old.closure.code))} ${this.describeLeaving(old)}`;
    if (frame.born === this.machine.steps) return `${returned}; then ${called} was called.`;
    return `${returned}, and ${name} goes on.`;
  }

  private describeLeaving(old: Frame): string {
    const { list, operands } = this;
    if (list && isYielding(list.code)) return `yielded ${operands.at(-1) ?? this.shown(null)}`;
    if (list?.code.op === Op.Return && operands[0]) return `returned ${operands[0]}`;
    const isMaking = !(old instanceof GeneratorFrame) && isGenerator(old.closure.code);
    return isMaking ? 'set its frame aside in a generator' : 'ended';
  }

  private describeVisit(node: Node): string {
    const { machine } = this;
    const { code } = node;
    switch (node.step) {
      case Step.List:
        return hasOperator(node)
          ? `Entered ${this.quote(code)} and pushed a mark.`
          : 'Entered the block.';
      case Step.Operator:
        return `Pushed ${asCode(spellingOf(code.op))} on the operator stack.`;
      case Step.Constant:
        return `Pushed ${this.shown(machine.peek())} on the operand stack.`;
      case Step.Local:
      case Step.Operand:
        if (code.op === Op.Lambda) return 'Made a function of the lambda, and pushed it.';
        return `Read ${this.quote(code)} and pushed its value, ${this.shown(machine.peek())}.`;
      default:
        return this.describeChoice(node);
    }
  }

  private describeChoice(node: Node): string {
    const { machine, list } = this;
    if (node.code.op === Op.With) return 'Told the manager of the `with` that its block has ended.';
    const { op, index } = list!.code;
    if (op === Op.With) return `Began to use ${this.operands[0]}, and entered the block.`;
    if (op === Op.Send)
      return `Looked up the member ${asCode(this.debugged.program.names[index])}.`;
    if (op === Op.Yield) return 'Went on from the `yield`.';
    if (op === Op.YieldFrom && machine.top !== list) return 'Found no more items to pass on.';
    if (op === Op.YieldFrom && machine.node === null)
      return `Took ${this.shown(machine.peek())} to pass on.`;
    if (op === Op.YieldFrom || op === Op.Comprehension) return 'Made an iterator over the items.';
    if (op === Op.ForIn) {
      if (machine.node === null && machine.top === list) return 'Found no more items to loop over.';
      return `Took the next item for ${this.quote(forInParts(list!.code).target)}, and entered the block.`;
    }
    const test = this.operands.at(-1);
    if (node.down !== null || node.code.op === Op.Block) {
      const part = node.code.op === Op.Block ? 'block' : 'branch';
      return `Popped ${test}, and so ${machine.top === node ? 'entered' : 'skipped'} the ${part}.`;
    }
    const goesOn = machine.top === list && machine.node !== null;
    if (op === Op.DoWhile || op === Op.DoUntil) {
      return `Popped ${test}, and so ${goesOn ? 'repeats' : 'leaves'} the loop.`;
    }
    return goesOn
      ? `Popped ${test}, which does not settle ${asCode(spellingOf(op))}.`
      : `${test} settles ${asCode(spellingOf(op))}, so the rest is skipped.`;
  }

  private describeEnd(list: Node): string {
    const { operands, machine } = this;
    const { op } = list.code;
    const word = asCode(spellingOf(op));
    const target = (): string => this.quote(updateParts(list.code).target);
    const gives = (): string => (list.isStatement ? '' : `, giving ${this.shown(machine.peek())}`);
    if (isCompoundAssignment(op)) return `Updated ${target()} by ${word}.`;
    if (isControl(op) || isLoop(op) || op === Op.Except) return `Finished the ${word}.`;
    if (isCall(op)) {
      const values = operands.length > 1 ? ` with ${listed(operands.slice(1))}` : '';
      return `Called ${this.nameOf(this.first)}${values}${gives()}.`;
    }
    switch (op) {
      case Op.Block:
        return 'Reached the end of the block.';
      case Op.Break:
        return 'Left the loop.';
      case Op.Continue:
        return 'Went on to the next round of the loop.';
      case Op.Assign:
        return `Set ${target()} to ${operands.at(-1)}.`;
      case Op.Return:
        return 'Began to return, which waits for `eotry` or `with`.';
      case Op.Spread:
      case Op.KeywordSpread:
        return `Took ${this.shownAs(list.code, this.first)}, to spread them.`;
      case Op.Choose:
      case Op.Match:
        return `Finished the choice${gives()}.`;
      default:
        op satisfies Applied;
        return `Applied ${word}${operands.length > 0 ? ` to ${listed(operands)}` : ''}${gives()}.`;
    }
  }

  private quote(code: CodeNode): string {
    const { source, slots } = this.frame!.closure.code;
    const slot = code.op === Op.Local ? slots[code.index].name : '';
    if (isHiddenSlot(slot)) return asCode(slot);
    return asCode(source ? source.slice(this.debugged.headOf(code, source)) : spellingOf(code.op));
  }

  private nameOf(callee: Value): string {
    if (isFunction(callee)) return asCode(functionName(callee));
    return callee instanceof ClassValue ? asCode(callee.name) : this.shown(callee);
  }

  private shown(value: Value): string {
    return asCode(this.labels.preview(value, 28));
  }

  /** A spread lies on the stack as one list or dict, until the form around it ends. */
  private shownAs(operand: CodeNode | undefined, value: Value): string {
    if (operand === undefined || !isSpread(operand.op)) return this.shown(value);
    return `the ${operand.op === Op.Spread ? 'items' : 'entries'} of ${this.shown(value)}`;
  }
}
