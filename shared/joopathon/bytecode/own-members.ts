/** A named tuple and a parser's result get their members from text, and find them by spelling. */
import { answersTo } from '../catalog/spelling';
import { Op } from '../code/op';
import type { CodeNode, Program } from '../code/program';
import { callParts } from '../code/views';
import { inPrefixOrder } from './prefix-order';

const NAMED_TUPLE = 'collections.namedtuple';

/**
 * The names by which a program may reach such members. One that a class of its own declares counts
 * only if the text can spell it: if it is a word of some string, or the fields are worked out.
 */
export function namesOfOwnMembers(program: Program): number[] {
  const { library, functions, classes, names } = program;
  if (!library.some((name) => name === NAMED_TUPLE || name.startsWith('argparse.'))) return [];

  const used = new Set<number>();
  let unclearUses = 0;
  const isNamedTuple = ({ op, index }: CodeNode): boolean =>
    op === Op.Library && library[index] === NAMED_TUPLE;
  for (const { body } of functions) {
    inPrefixOrder(body, (node) => {
      if (node.op === Op.Get || node.op === Op.Send) used.add(node.index);
      if (isNamedTuple(node)) unclearUses++;
      if (node.op !== Op.Call) return;
      const { callee, args } = callParts(node);
      if (isNamedTuple(callee) && args.every(isLiteral)) unclearUses--;
    });
  }
  if (unclearUses > 0) return [...used];

  const declared = new Set(
    classes.flatMap(({ fields, methods }) => [...fields, ...methods].map(({ name }) => name)),
  );
  const words = wordsInStrings(program);
  return [...used].filter(
    (name) => !declared.has(name) || words.some((word) => answersTo(word, names[name])),
  );
}

function isLiteral({ op, operands }: CodeNode): boolean {
  const isGroup = op === Op.List || op === Op.Tuple || op === Op.Keyword;
  return isGroup ? operands.every(isLiteral) : op === Op.Constant;
}

/** Those of "x y" and of "--dry-run" alike. To keep them hides nothing. */
export function wordsInStrings({ constants }: Program): string[] {
  const word = /_?\p{L}[\p{L}\p{Nd}\p{M}_-]*/gu;
  return constants.flatMap((value) => (typeof value === 'string' && value.match(word)) || []);
}
