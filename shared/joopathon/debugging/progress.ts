/** How far a frame has got, read off the two stacks. */
import { isCompoundAssignment } from '../code/families';
import { Op } from '../code/op';
import { argumentValue, updateParts } from '../code/views';
import type { Machine } from '../machine/machine';
import { Node, Step } from '../machine/node';
import { ClassValue } from '../runtime/classes';
import { EnumValue } from '../runtime/enums';
import { isFunction, type Value } from '../runtime/values';
import type { Source, Span } from '../../text/source';
import { comprehensionParts, RESULT_SLOT } from '../code/comprehensions';
import type { CodeNode, VariableCode } from '../code/program';
import type { Frame } from '../machine/entries';
import type { DebugProgram } from './debug-program';
import type { DebugRuntime } from './debug-runtime';

const PREVIEW_LENGTH = 32;

/** The entries of the operator stack that belong to one frame. */
export interface StackRange {
  readonly machine: Machine;
  readonly start: number;
  readonly end: number;
}

export interface Computed {
  readonly span: Span;
  readonly text: string;
}

/** The code that the frame works on next. */
export function focusIn(range: StackRange, debugged: DebugProgram, source: Source): Span {
  const { machine, start, end } = range;
  const list = machine.operators.slice(start, end).findLast((entry) => entry instanceof Node);
  const isRunning = end === machine.operatorCount && !machine.thrown;
  const node = isRunning ? machine.node : null;
  if (node !== null) {
    if (node.label >= 0) return debugged.stops[node.label].span;
    const test = node.step === Step.Decision && list ? siblingBefore(node, list) : null;
    const span = debugged.headOf((test ?? node).code, source);
    return !test && node.code.op === Op.Block ? { ...span, end: span.start + 1 } : span;
  }

  const { code } = list!;
  const hasBlocks = code.op === Op.Block || code.operands.some(({ op }) => op === Op.Block);
  if (!isRunning || !hasBlocks) return debugged.headOf(code, source);
  const closing = source.text.slice(0, debugged.spanOf(code).end).trimEnd().length;
  return { start: Math.max(0, closing - 1), end: closing };
}

/** The values on the operand stack, each with the code that gave it. */
export function computedIn(
  { machine, start, end }: StackRange,
  { debugged, labels }: DebugRuntime,
): Computed[] {
  const computed: Computed[] = [];
  const { slots } = (machine.operators[start - 1] as Frame).closure.code;
  for (let at = start; at < end; at++) {
    const list = machine.operators[at];
    if (!(list instanceof Node)) continue;
    const isTop = at === machine.operatorCount - 1;
    const values = machine.operands.slice(
      machine.marks[at],
      isTop ? machine.operandCount : machine.marks[at + 1],
    );
    const next = isTop ? machine.node : null;
    originsOf(list, values.length, next).forEach((origin, index) => {
      if (origin === null || !isWorthShowing(origin, list, values[index])) return;
      if (isUnwritten(origin.code, list.code, slots)) return;
      computed.push({
        // A spread keeps its stars.
        span: debugged.spanOf(argumentValue(origin.code)),
        text: labels.preview(values[index], PREVIEW_LENGTH),
      });
    });
  }
  return computed;
}

/** Which child gave each of a list's values, where that can be told. */
function originsOf(list: Node, count: number, next: Node | null): (Node | null)[] {
  if (count === 0) return [];
  const children = childrenOf(list);
  const givers = children.filter(({ step }) => step !== Step.Operator && step !== Step.Preparation);
  if (!children.some(({ step }) => step === Step.Decision)) return givers.slice(0, count);

  // A list that decides keeps only its subject, and the test that it is about to pop.
  const origins = new Array<Node | null>(count).fill(null);
  if (list.code.op === Op.Switch || list.code.op === Op.Match) origins[0] = givers[0];
  const awaited = list.code.op === Op.ForIn ? Step.Preparation : Step.Decision;
  if (next?.step === awaited) origins[count - 1] = siblingBefore(next, list);
  return origins;
}

function isWorthShowing({ code }: Node, list: Node, value: Value): boolean {
  const isTarget = isCompoundAssignment(list.code.op) && code === updateParts(list.code).target;
  const isNamed = isFunction(value) || value instanceof ClassValue || value instanceof EnumValue;
  const isLiteral = code.op === Op.Constant || code.op === Op.None;
  return !isTarget && !isNamed && !isLiteral && code !== list.code;
}

/** What a comprehension adds to has no text of its own that its value could stand for. */
function isUnwritten(code: CodeNode, list: CodeNode, slots: readonly VariableCode[]): boolean {
  if (list.op === Op.Comprehension) return code === comprehensionParts(list).container;
  return code.op === Op.Local && slots[code.index].name === RESULT_SLOT;
}

function childrenOf(list: Node): Node[] {
  const children: Node[] = [];
  for (let child = list.down; child !== null; child = child.right) children.push(child);
  return children;
}

function siblingBefore(node: Node, list: Node): Node | null {
  return childrenOf(list).find(({ right }) => right === node) ?? null;
}
