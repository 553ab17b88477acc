/** The operands of each form by name. A part that was left out is null here. */
import { isClause, isControl, isLoop, isSpread } from './families';
import { Op } from './op';
import type { CodeNode } from './program';

function present(part: CodeNode | undefined): CodeNode | null {
  return part === undefined || part.op === Op.None ? null : part;
}

/** Of a form with one operand: the object of a Get, or the value of a Keyword. */
export function soleOperand({ operands: [operand] }: CodeNode): CodeNode {
  return operand;
}

export function returnedValue({ operands: [value] }: CodeNode): CodeNode | null {
  return present(value);
}

/** Of an operator that has just two operands. */
export function binaryParts({ operands }: CodeNode): { left: CodeNode; right: CodeNode } {
  const [left, right] = operands;
  return { left, right };
}

export function itemParts({ operands }: CodeNode): { container: CodeNode; key: CodeNode } {
  const [container, key] = operands;
  return { container, key };
}

export function castParts({ operands }: CodeNode): { type: CodeNode; value: CodeNode } {
  const [type, value] = operands;
  return { type, value };
}

export function callParts({ operands }: CodeNode): { callee: CodeNode; args: CodeNode[] } {
  const [callee, ...args] = operands;
  return { callee, args };
}

export function sendParts({ operands }: CodeNode): { receiver: CodeNode; args: CodeNode[] } {
  const [receiver, ...args] = operands;
  return { receiver, args };
}

/** The expression of an argument, be it positional, spread or a Keyword. */
export function argumentValue(argument: CodeNode): CodeNode {
  return argument.op === Op.Keyword || isSpread(argument.op) ? soleOperand(argument) : argument;
}

/** Whether only a run can tell how many values the operands stand for. */
export function hasSpread({ operands }: CodeNode): boolean {
  return operands.some(({ op }) => isSpread(op));
}

export interface UnpackingParts {
  /** Each is a target or a Tuple of them. */
  readonly targets: readonly CodeNode[];
  /** Which of them takes a list of the spare items, or -1. */
  readonly starred: number;
}

/** Of a Tuple of targets. */
export function unpackingParts({ operands }: CodeNode): UnpackingParts {
  const starred = operands.findIndex(({ op }) => op === Op.Spread);
  return { targets: operands.map(argumentValue), starred };
}

/** The single targets in a target or a Tuple of them, from left to right. */
export function singleTargets(target: CodeNode): CodeNode[] {
  return target.op === Op.Tuple ? unpackingParts(target).targets.flatMap(singleTargets) : [target];
}

/** Whether an assignment gives each of a Tuple of targets one item of a Tuple that it writes out. */
export function isParallel(target: CodeNode, value: CodeNode): boolean {
  const areTuples = [target, value].every((side) => side.op === Op.Tuple && !hasSpread(side));
  return areTuples && target.operands.length === value.operands.length;
}

export function assignParts({ operands }: CodeNode): { target: CodeNode; value: CodeNode } {
  const [target, value] = operands;
  return { target, value };
}

/** Of any statement that has a target. `++`, `--` and `del` have no value. */
export function updateParts({ operands }: CodeNode): { target: CodeNode; value: CodeNode | null } {
  const [target, value] = operands;
  return { target, value: present(value) };
}

export interface BranchParts {
  /** What a Switch or a Match compares each test with. */
  readonly subject: CodeNode | null;
  readonly branches: readonly { readonly test: CodeNode; readonly body: CodeNode }[];
  readonly otherwise: CodeNode | null;
}

/** Of an If, a Switch, a Choose or a Match. */
export function branchParts({ op, operands }: CodeNode): BranchParts {
  const subject = op === Op.Switch || op === Op.Match ? operands[0] : null;
  const branches = [];
  let at = subject ? 1 : 0;
  for (; at + 1 < operands.length; at += 2) {
    branches.push({ test: operands[at], body: operands[at + 1] });
  }
  return { subject, branches, otherwise: present(operands[at]) };
}

export interface TestFirstParts {
  readonly start: CodeNode | null;
  readonly test: CodeNode | null;
  readonly step: CodeNode | null;
  readonly body: CodeNode;
}

/** Of a While or a For. */
export function testFirstParts({ op, operands }: CodeNode): TestFirstParts {
  if (op === Op.While) return { start: null, test: operands[0], step: null, body: operands[1] };
  const [start, test, step, body] = operands;
  return { start: present(start), test: present(test), step: present(step), body };
}

export interface TestLastParts {
  readonly body: CodeNode;
  readonly test: CodeNode;
  /** The truth of the test that starts another round. */
  readonly repeatsOn: boolean;
}

/** Of a DoWhile or a DoUntil. */
export function testLastParts({ op, operands: [body, test] }: CodeNode): TestLastParts {
  return { body, test, repeatsOn: op === Op.DoWhile };
}

export interface ForInParts {
  /** A variable, or a Tuple of them. */
  readonly target: CodeNode;
  readonly counter: CodeNode | null;
  readonly iterable: CodeNode;
  readonly body: CodeNode;
}

export function forInParts({ operands: [target, counter, iterable, body] }: CodeNode): ForInParts {
  return { target, counter: present(counter), iterable, body };
}

export interface TryParts {
  readonly body: CodeNode;
  /** Each is an Except. */
  readonly handlers: readonly CodeNode[];
  readonly otherwise: CodeNode | null;
  /** The block of `eotry`. */
  readonly cleanup: CodeNode | null;
}

export function tryParts({ operands }: CodeNode): TryParts {
  const [otherwise, cleanup] = operands.slice(-2).map(present);
  return { body: operands[0], handlers: operands.slice(1, -2), otherwise, cleanup };
}

export interface ExceptParts {
  readonly type: CodeNode;
  readonly target: CodeNode | null;
  readonly body: CodeNode;
}

export function exceptParts({ operands: [type, target, body] }: CodeNode): ExceptParts {
  return { type, target: present(target), body };
}

export interface WithParts {
  readonly manager: CodeNode;
  /** A variable, or a Tuple of them. */
  readonly target: CodeNode | null;
  readonly body: CodeNode;
}

export function withParts({ operands: [manager, target, body] }: CodeNode): WithParts {
  return { manager, target: present(target), body };
}

/** The variables, and Tuples of them, to which a form that holds blocks assigns as it begins one. */
export function variablesBoundBy(node: CodeNode): CodeNode[] {
  const { op } = node;
  if (!isLoop(op) && !isControl(op) && !isClause(op)) return [];
  switch (op) {
    case Op.ForIn: {
      const { target, counter } = forInParts(node);
      return counter ? [target, counter] : [target];
    }
    case Op.Except:
    case Op.With: {
      const { target } = op === Op.With ? withParts(node) : exceptParts(node);
      return target ? [target] : [];
    }
    case Op.While:
    case Op.DoWhile:
    case Op.DoUntil:
    case Op.For:
    case Op.If:
    case Op.Switch:
    case Op.Try:
    case Op.Block:
    case Op.Keyword:
    case Op.Spread:
    case Op.KeywordSpread:
      return [];
  }
}
