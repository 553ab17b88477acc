import type { CodeNode } from '../code/program';
import type { Value } from '../runtime/values';
import type { Jump } from './entries';
import type { Machine } from './machine';

/** What happens when a node becomes the current one. Those up to Local need no `visit`. */
export enum Step {
  /** Push a mark, remember the list, go down. */
  List,
  /** The list's operator now shows on the operator stack; go right. */
  Operator,
  /** Push `value`; go right. */
  Constant,
  /** Push a slot of the frame; go right. */
  Local,
  /** Run `visit`, which pushes some other operand and goes right. */
  Operand,
  /** Run `visit`, which pops a test and enters or skips this list, or chooses where to go. */
  Decision,
  /** Run `visit`, which prepares what lies on the operand stack for the rest of the list. */
  Preparation,
}

export type Visit = (machine: Machine) => void;

/** Applies a list that has ended. Its operands start at `base` on the operand stack. */
export type End = (machine: Machine, base: number) => void;

export type Proceed = (machine: Machine, result: never) => void;

/** What a node's steps come to, or undefined if they must be taken one by one. */
export type Shortcut = (machine: Machine) => Value | undefined;

/** More steps than the machine ever takes together. */
export const NO_SHORTCUT = 1_000_000;

const nothing = (): undefined => {};

/** A node of the code tree, threaded for the machine. */
export class Node {
  /** The next sibling. */
  right: Node | null = null;
  /** A list's first child. */
  down: Node | null = null;
  /** Where to go once this list has ended: right, unless it is a branch or the body of a loop. */
  resume: Node | null = null;
  value: Value = null;
  slot = 0;
  visit: Visit = nothing;
  end: End = nothing;
  shortcut: Shortcut = nothing;
  /** How many steps the node stands for in a shortcut. */
  span: number;
  /** Is told of a jump that has just popped this list, and says whether it ends here. */
  intercept: ((machine: Machine, jump: Jump) => boolean) | null = null;
  /** The rest of its step, given a result that may have needed the user's code. */
  proceed: Proceed = nothing;
  /** For a `yield`: the node at which its generator goes on. */
  waking: Node | null = null;
  /** Whether the list leaves no value. */
  isStatement = false;
  /** Whether stepping by statement stops here: a statement, or a test that a loop comes back to. */
  isStop = false;
  /** Whether the machine pauses before this node. */
  trap = false;
  /** A number for the use of whoever set the trap. */
  label = -1;
  /** The loop that comes back to this node, if one does. */
  loop: CodeNode | null = null;

  constructor(
    readonly step: Step,
    readonly code: CodeNode,
  ) {
    this.span = step > Step.List && step <= Step.Local ? 1 : NO_SHORTCUT;
  }
}

/** A list with no operator of its own, such as a block. */
export function group(code: CodeNode, children: readonly Node[], end: End, step = Step.List): Node {
  const node = new Node(step, code);
  node.end = end;
  node.down = children[0] ?? null;
  children.forEach((child, at) => (child.right = child.resume = children[at + 1] ?? null));
  return node;
}

export function list(code: CodeNode, operands: readonly Node[], end: End): Node {
  return group(code, [new Node(Step.Operator, code), ...operands], end);
}

export function constant(code: CodeNode, value: Value): Node {
  const node = new Node(Step.Constant, code);
  node.value = value;
  return node;
}

/** Reading it must have no effect. */
export function operand(code: CodeNode, read: (machine: Machine) => Value): Node {
  const node = new Node(Step.Operand, code);
  node.span = 1;
  node.shortcut = read;
  node.visit = (machine) => {
    machine.push(read(machine));
    machine.node = node.right;
  };
  return node;
}

export const finishEmpty: End = (machine) => machine.finish(null);
