/**
 * A comprehension is a lambda that is called at once. Its first parameter is a cursor over the first
 * iterable, and its clauses are nested ForIn and If statements. The innermost statement of a
 * generator is a Yield. Any other comprehension takes the empty container as a second parameter,
 * adds to it there, and returns it.
 */
import { Op } from './op';
import type { CodeNode, FunctionCode } from './program';

/** The names of those parameters, which no variable can have. */
export const ITEMS_SLOT = '(items)';
export const RESULT_SLOT = '(result)';

export function isHiddenSlot(name: string): boolean {
  return name === ITEMS_SLOT || name === RESULT_SLOT;
}

export const COMPREHENSION_NAME = '<comprehension>';
export const GENERATOR_NAME = '<generator>';

export interface ComprehensionParts {
  readonly lambda: CodeNode;
  readonly source: CodeNode;
  /** Null for a generator. */
  readonly container: CodeNode | null;
}

export function comprehensionParts({ operands }: CodeNode): ComprehensionParts {
  const [lambda, source, container = null] = operands;
  return { lambda, source, container };
}

/** The ForIn of a comprehension's first clause. */
export function outerLoopOf({ body }: FunctionCode): CodeNode {
  return body.operands[0];
}

export function isYielding({ op }: CodeNode): boolean {
  return op === Op.Yield || op === Op.YieldFrom;
}

/** Whether a call of the function makes a generator. */
export function isGenerator({ body }: FunctionCode): boolean {
  return holds(body, isYielding);
}

/** Whether a node or any below it passes a test. Lambdas are not entered. */
export function holds(root: CodeNode, test: (node: CodeNode) => boolean): boolean {
  const waiting = [root];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    if (test(node)) return true;
    for (const operand of node.operands) waiting.push(operand);
  }
  return false;
}
