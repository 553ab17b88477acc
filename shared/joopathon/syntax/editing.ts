import type { Editing, HighlightedLine, Stretch, Style } from '../../language/editing';
import { readForms } from './forms';
import { findKeyword } from './lexer/keywords';
import { startsString } from './lexer/literals';
import { findOperator } from './lexer/operators';
import { scanText } from './lexer/scanner';
import { Category, isCommentToken, isInvalidToken, isNumberToken, type Token } from './lexer/token';

interface State {
  /** What opened the comment or string that runs on into this line; scanning resumes behind it. */
  readonly opening: string;
  /** The words of the last two tokens. Null at the start of the file. */
  readonly last: string | null;
  readonly beforeLast: string | null;
}

const CONTINUED_STRING = '"\\\n';

export const editing: Editing<State> = {
  startState: { opening: '', last: null, beforeLast: null },
  highlight,
  lineComment: '#',
  blockComment: { open: '{#', close: '#}' },
  brackets: '()',
  indentsByBracketsAlone: true,
  autoClose: ['(', '"'],
  wordCharacters: '-',
  forms: readForms,
};

function highlight(line: string, state: State): HighlightedLine<State> {
  const text = state.opening + line;
  const shift = state.opening.length;
  const stretches: Stretch[] = [];
  let { last, beforeLast } = state;
  let opening = '';
  const tokens = scanText(text);
  for (const [at, token] of tokens.entries()) {
    if (token.end < shift) continue;
    opening = openingOf(text, token);
    const here = { opening, last, beforeLast };
    const style = actsAsKeyword(text, tokens, at, here) ? 'keyword' : styleOf(text, token, here);
    if (style !== null && token.end > shift) {
      stretches.push({ start: Math.max(0, token.start - shift), end: token.end - shift, style });
    }
    if (!isCommentToken(token) && opening === '') [beforeLast, last] = [last, token.word];
  }
  return { stretches, state: { opening, last, beforeLast } };
}

function openingOf(text: string, { category, start, end }: Token): string {
  if (category !== Category.BadSymbol) return '';
  if (text[start] === '{') return text[start + 1] === '#' ? '{#\n' : '{\n';
  if (!startsString(text, start) || text.startsWith('$r', start)) return '';
  let backslashes = 0;
  while (text[end - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1 ? CONTINUED_STRING : '';
}

/** `yield` and `with` are names, which may be put to other uses. */
function actsAsKeyword(text: string, tokens: readonly Token[], at: number, state: State): boolean {
  const { last, beforeLast } = state;
  const written = text.slice(tokens[at].start, tokens[at].end);
  const startsStatement = last === null || last === ';' || (last === '(' && beforeLast === 'do');
  if (written === 'yield') return startsStatement || (last === '(' && !HEADED.has(beforeLast));
  return written === 'with' && startsStatement && mayOpenBlock(tokens, at + 1);
}

/** The words after which a parenthesis declares its names. */
const HEADED = new Set<string | null>(['defun', 'idefun', 'abdefun', 'defimp', 'lambda']);

/** Whether `as` or `do` follows the operand that starts here, or may yet on a later line. */
function mayOpenBlock(tokens: readonly Token[], first: number): boolean {
  let depth = 0;
  for (let at = first; at < tokens.length; at++) {
    const { word } = tokens[at];
    if (word === '(') depth++;
    if (word === ';' || (word === ')' && --depth < 0)) return false;
    if (depth === 0) return at + 1 === tokens.length || ['as', 'do'].includes(tokens[at + 1].word);
  }
  return true;
}

function styleOf(text: string, token: Token, state: State): Style | null {
  if (state.opening !== '') return state.opening === CONTINUED_STRING ? 'string' : 'comment';
  if (isCommentToken(token)) return 'comment';
  if (isInvalidToken(token)) return 'invalid';
  if (isNumberToken(token)) return 'number';
  switch (token.category) {
    case Category.Open:
      return state.last === 'do' && state.beforeLast === null ? 'open-flat' : 'open';
    case Category.Close:
      return 'close';
    case Category.Semicolon:
      return 'punctuation';
    case Category.String:
      return 'string';
    case Category.Operator:
      return 'operator';
    case Category.Keyword:
      if (findOperator(token.word)?.role === 'expression') return 'operator';
      return findKeyword(token.word)?.role === 'constant' ? 'number' : 'keyword';
    case Category.BuiltInFunction:
    case Category.SystemFunction:
      return 'builtin';
    default:
      return styleOfName(text.slice(token.start, token.end), state);
  }
}

function styleOfName(name: string, { last, beforeLast }: State): Style | null {
  if (/^[A-Z](?:.*[a-z]|$)/.test(name)) return 'class';
  const isCalled = last === null || last === ';' || (last === '(' && beforeLast !== 'lambda');
  return isCalled ? 'function' : null;
}
