import type { Span } from '../../../text/source';

/** The names, the numbers and the invalid tokens are each a run, which the tests below rely on. */
export enum Category {
  Keyword,
  BuiltInFunction,
  SystemFunction,
  Identifier,
  Binary,
  Octal,
  Hexadecimal,
  Decimal,
  Long,
  Float,
  Open,
  Close,
  Semicolon,
  LineComment,
  BlockComment,
  String,
  Operator,
  BadSymbol,
  BadEscape,
  BadPeriod,
  /** What the scanner gives once the text has run out. */
  End,
}

export interface Token extends Span {
  readonly category: Category;
  /** Punctuation, a keyword, or an operator by its symbol if it has one. Empty for the rest. */
  readonly word: string;
  /** Whether a line ends between the last token that is no comment and this one. */
  readonly startsLine: boolean;
}

export function isNameToken({ category }: Token): boolean {
  return category >= Category.BuiltInFunction && category <= Category.Identifier;
}

export function isNumberToken({ category }: Token): boolean {
  return category >= Category.Binary && category <= Category.Float;
}

export function isLiteralToken(token: Token): boolean {
  return token.category === Category.String || isNumberToken(token);
}

export function isCommentToken({ category }: Token): boolean {
  return category === Category.LineComment || category === Category.BlockComment;
}

export function isInvalidToken({ category }: Token): boolean {
  return category >= Category.BadSymbol && category <= Category.BadPeriod;
}

/** The index of the last of these ordered spans that starts at or before an offset, or -1. */
export function tokenIndexAt(tokens: readonly Span[], offset: number): number {
  let low = -1;
  let high = tokens.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (tokens[middle].start <= offset) low = middle;
    else high = middle;
  }
  return low;
}
