/** Reads what is being typed from the tokens alone, as the syntax tree of half a form says little. */
import { parseExpression } from '../syntax/parser/parse';
import { Scanner } from '../syntax/lexer/scanner';
import {
  Category,
  isCommentToken,
  isNameToken,
  tokenIndexAt,
  type Token,
} from '../syntax/lexer/token';
import type { Expression, SyntaxTree } from '../syntax/tree';
import { Source, type Span } from '../../text/source';

/** A token, or a whole parenthesis, whose `word` is then `(`. */
export interface Part extends Span {
  readonly word: string;
  readonly isName: boolean;
}

/** A statement or a parenthesis that the cursor is in. */
export interface OpenForm {
  readonly isStatement: boolean;
  /** Those that end before the cursor's own. */
  readonly parts: readonly Part[];
}

export interface Cursor {
  /** The token that the cursor is in or just after, unless that is punctuation. */
  readonly token: Token | null;
  /** Innermost first, out to the statement. */
  readonly forms: readonly OpenForm[];
}

const PUNCTUATION = new Set(['(', ')', ';']);

export function readCursor(tree: SyntaxTree, offset: number): Cursor {
  const tokens = tokensBefore(tree, offset);
  let index = tokenIndexAt(tokens, offset - 1);
  const last = index < 0 ? null : tokens[index];
  const token = last && last.end >= offset && !PUNCTUATION.has(last.word) ? last : null;
  if (token !== null) index--;

  const forms: OpenForm[] = [];
  let parts: Part[] = [];
  let depth = 0;
  let groupEnd = 0;
  for (; index >= 0; index--) {
    const each = tokens[index];
    const { word, start, end } = each;
    if (isCommentToken(each)) continue;
    if (word === ')' && depth++ === 0) groupEnd = end;
    else if (depth > 0) {
      if (word === '(' && --depth === 0) parts.push({ word, start, end: groupEnd, isName: false });
    } else if (word === ';' || (word === '(' && wordBefore(tokens, index) === 'do')) break;
    else if (word === '(') {
      forms.push({ isStatement: false, parts: parts.reverse() });
      parts = [];
    } else parts.push({ word, start, end, isName: isNameToken(each) });
  }
  forms.push({ isStatement: true, parts: parts.reverse() });
  return { token, forms };
}

/** From the item before the cursor's, as a broken one may have been cut short by the parser. */
function tokensBefore({ source, body }: SyntaxTree, offset: number): Token[] {
  const from = body[tokenIndexAt(body, offset - 1) - 1]?.start ?? 0;
  const scanner = new Scanner(source.text, from);
  const tokens: Token[] = [];
  for (let token = scanner.next(); token.start < offset; token = scanner.next()) {
    if (token.category === Category.End) break;
    tokens.push(token);
  }
  return tokens;
}

function wordBefore(tokens: readonly Token[], index: number): string | undefined {
  let at = index - 1;
  while (at >= 0 && isCommentToken(tokens[at])) at--;
  return at < 0 ? undefined : tokens[at].word;
}

/** The value that the next step of a `:` is taken from; null if the form is not at such a step. */
export function receiverOf(
  form: OpenForm | undefined,
  source: Source,
): Expression | 'super' | null {
  if (form === undefined || form.parts.length < 2 || form.parts[0].word !== ':') return null;
  const [, object, ...steps] = form.parts;
  if (steps.length === 0 && object.word === 'super') return 'super';
  const text = source.slice({ start: object.start, end: (steps.at(-1) ?? object).end });
  return readExpression(steps.length === 0 ? text : `(: ${text})`);
}

export function readExpression(text: string): Expression {
  return parseExpression(new Source('', text)).expression;
}

/** Whether the form at this index is a `:` that reads members, and not an entry of a `dict`. */
export function isMemberForm(forms: readonly OpenForm[], index: number): boolean {
  const parts = forms.at(index)?.parts ?? [];
  return (
    parts.length >= 2 && parts[0].word === ':' && forms.at(index + 1)?.parts.at(0)?.word !== 'dict'
  );
}
