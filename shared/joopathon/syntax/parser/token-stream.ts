import type { Source, Span } from '../../../text/source';
import { MAX_NESTING, MAX_SOURCE_SIZE } from '../limits';
import { pointAt, type Problem } from '../problem';
import { Scanner } from '../lexer/scanner';
import { Category, isCommentToken, type Token } from '../lexer/token';
import { repairParentheses } from './repair';
import { TokenTable } from './token-table';

/** What the parser reads: tokens without comments, whose parentheses always balance. */
export interface TokenStream {
  /** The last is End. A parenthesis that had to be supplied has no width. */
  readonly tokens: TokenTable;
  /** For each `(`, the index of its `)`. */
  readonly partners: Int32Array;
  readonly comments: readonly Span[];
  readonly problems: readonly Problem[];
}

/** Few programs are denser than this, so the table seldom has to grow. */
const CHARACTERS_PER_TOKEN = 3;

export function readTokens(source: Source): TokenStream {
  if (source.text.length > MAX_SOURCE_SIZE) {
    return refusal({ span: pointAt(0), message: 'this file is larger than the limit of 64 MiB' });
  }
  const scanner = new Scanner(source.text);
  const tokens = new TokenTable(Math.ceil(source.text.length / CHARACTERS_PER_TOKEN));
  const comments: Token[] = [];
  let depth = 0;
  let strays = 0;
  let token: Token;
  do {
    token = scanner.next();
    if (isCommentToken(token)) comments.push(token);
    else tokens.push(token);
    if (token.category === Category.Open && ++depth > MAX_NESTING) return tooDeep(token);
    if (token.category === Category.Close) {
      if (depth > 0) depth--;
      else strays++;
    }
  } while (token.category !== Category.End);

  const { partners } = pair(tokens);
  if (depth === 0 && strays === 0) return { tokens, partners, comments, problems: [] };
  const repaired = repairParentheses(source, tokens, partners, { unclosed: depth, strays });
  const table = TokenTable.of(repaired.tokens);
  const paired = pair(table);
  if (paired.tooDeepAt !== null) return tooDeep(paired.tooDeepAt);
  return { tokens: table, partners: paired.partners, comments, problems: repaired.problems };
}

/** A `(` with no partner gets 0. */
function pair(tokens: TokenTable): { partners: Int32Array; tooDeepAt: Token | null } {
  const partners = new Int32Array(tokens.length);
  const open: number[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const word = tokens.wordAt(index);
    if (word === '(') {
      if (open.push(index) > MAX_NESTING) return { partners, tooDeepAt: tokens.at(index) };
    } else if (word === ')') {
      const opener = open.pop();
      if (opener !== undefined) partners[opener] = index;
    }
  }
  return { partners, tooDeepAt: null };
}

function tooDeep(span: Span): TokenStream {
  return refusal({
    span,
    message: 'the nesting here is deeper than the limit of 1,000 parentheses',
    hint: 'move the inner parts into variables or functions',
  });
}

function refusal(problem: Problem): TokenStream {
  const tokens = TokenTable.of([new Scanner('').next()]);
  return { tokens, partners: new Int32Array(1), comments: [], problems: [problem] };
}
