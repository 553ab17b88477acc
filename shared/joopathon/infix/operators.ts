import { Op } from '../code/op';
import { operatorOf, type ExpressionOp } from '../syntax/lexer/operators';
import type { Expression, Operation } from '../syntax/tree';
import { expression, phrase } from './expressions';
import { quoted } from './literals';
import { linked, unlinked } from './marks';
import { applied, atom, binary, fitted, Level, type Phrase } from './precedence';
import type { Writer } from './writer';

type Speller = (w: Writer, node: Operation) => Phrase;
type Join = (left: Phrase, right: Phrase) => Phrase;

function folded(join: Join): Speller {
  return (w, { operands }) => {
    const phrases = operands.map((operand) => phrase(w, operand));
    return phrases.length === 0 ? atom('...') : phrases.reduce(join);
  };
}

/** Python has the same symbol, unless a word is given. */
function infix(level: Level, word?: string): Speller {
  return (w, node) => {
    const symbol = word ?? operatorOf(node.op)!.symbol!;
    return folded((left, right) => binary(left, symbol, right, level))(w, node);
  };
}

function prefix(symbol: string, level: Level): Speller {
  return (w, { operands: [operand] }) => {
    return { text: symbol + (operand ? expression(w, operand, level) : '...'), level };
  };
}

export function unsignedShift(left: Phrase, right: Phrase): Phrase {
  const low = binary(left, '&', atom('0xFFFFFFFFFFFFFFFF'), Level.BitAnd);
  return binary(low, '>>', right, Level.Shift);
}

export function exclusiveOr(operands: readonly Phrase[]): Phrase {
  const truths = operands.map((operand) => applied('bool', operand));
  return truths.reduce((left, right) => binary(left, '^', right, Level.BitXor));
}

const SPELLERS: Record<ExpressionOp, Speller> = {
  [Op.Not]: (w, { operands: [operand] }) => (operand ? negation(w, operand) : atom('...')),
  [Op.Invert]: prefix('~', Level.Sign),
  [Op.Negate]: prefix('-', Level.Sign),
  [Op.Equal]: infix(Level.Comparison),
  [Op.NotEqual]: infix(Level.Comparison),
  [Op.Less]: infix(Level.Comparison),
  [Op.LessOrEqual]: infix(Level.Comparison),
  [Op.Greater]: infix(Level.Comparison),
  [Op.GreaterOrEqual]: infix(Level.Comparison),
  [Op.Is]: infix(Level.Comparison, 'is'),
  [Op.In]: infix(Level.Comparison, 'in'),
  [Op.Power]: infix(Level.Power),
  [Op.Add]: infix(Level.Sum),
  [Op.Subtract]: infix(Level.Sum),
  [Op.Multiply]: infix(Level.Product),
  [Op.Divide]: infix(Level.Product),
  [Op.FloorDivide]: infix(Level.Product),
  [Op.Modulo]: (w, node) =>
    (textOf(node.operands[0]) === null ? infix(Level.Product) : formatting)(w, node),
  [Op.ShiftLeft]: infix(Level.Shift),
  [Op.ShiftRight]: infix(Level.Shift),
  [Op.ShiftRightUnsigned]: folded(unsignedShift),
  [Op.BitAnd]: infix(Level.BitAnd),
  [Op.BitXor]: infix(Level.BitXor),
  [Op.BitOr]: infix(Level.BitOr),
  [Op.And]: infix(Level.And, 'and'),
  [Op.Or]: infix(Level.Or, 'or'),
  [Op.Xor]: (w, { operands }) =>
    operands.length === 0 ? atom('...') : exclusiveOr(operands.map((each) => phrase(w, each))),
  [Op.Concatenate]: concatenation,
  [Op.Format]: formatting,
};

export function operation(w: Writer, node: Operation): Phrase {
  return SPELLERS[node.op as ExpressionOp](w, node);
}

export function negation(w: Writer, node: Expression): Phrase {
  if (node.kind === 'operation' && (node.op === Op.In || node.op === Op.Is)) {
    const { text, level } = infix(Level.Comparison, node.op === Op.In ? 'not in' : 'is not')(
      w,
      node,
    );
    return { text: linked(node, text), level };
  }
  return { text: `not ${expression(w, node, Level.Not)}`, level: Level.Not };
}

function textOf(node: Expression | undefined): string | null {
  return node?.kind === 'literal' && typeof node.value === 'string' ? node.value : null;
}

function formatting(w: Writer, node: Operation): Phrase {
  const [format, ...values] = node.operands;
  if (values.length < 2) return infix(Level.Product, '%')(w, node);
  const template = phrase(w, format);
  const items = w.listed(node, values, (value) => expression(w, value));
  return binary(template, '%', atom(`(${items})`), Level.Product);
}

/** One operand of `strcat`, both as a part of an f-string and as a term of a sum. */
interface Piece {
  /** Null if Python 3.11 allows no such thing in an f-string. */
  readonly field: string | null;
  readonly term: Phrase;
}

function concatenation(w: Writer, { operands }: Operation): Phrase {
  const pieces = operands.map((operand) => pieceOf(w, operand));
  if (pieces.every(({ field }) => field !== null)) {
    return atom(`f"${pieces.map(({ field }) => field).join('')}"`);
  }
  return pieces.map(({ term }) => term).reduce((sum, term) => binary(sum, '+', term, Level.Sum));
}

function pieceOf(w: Writer, node: Expression): Piece {
  const text = textOf(node);
  if (text !== null) {
    const field = linked(node, quoted(text).slice(1, -1).replace(/[{}]/g, '$&$&'));
    return { field, term: phrase(w, node) };
  }
  const isFormat =
    node.kind === 'call' && w.builtInOf(node.callee) === 'format' && node.positional.length === 2;
  const specification = isFormat ? textOf(node.positional[1]) : null;
  if (!isFormat || specification === null || /[^ -~]|["'\\{}]/.test(specification)) {
    const value = phrase(w, node);
    return { field: fieldOf(value, ''), term: applied('str', value) };
  }
  const value = phrase(w, node.positional[0]);
  const field = fieldOf(value, `:${specification}`);
  const term = atom(linked(node, `format(${fitted(value, Level.Lambda)}, "${specification}")`));
  return { field: field && linked(node, field), term };
}

function fieldOf(value: Phrase, specification: string): string | null {
  const text = fitted(value, Level.Conditional);
  if (/['\\#\n]|^\{/.test(unlinked(text))) return null;
  return `{${text.replaceAll('"', "'")}${specification}}`;
}
