import { lazyPattern } from '../../text/lazy-pattern';
import type { Span } from '../../text/source';
import { readString, startsString } from './lexer/literals';
import { quoted, replacement, type Problem } from './problem';
import { Category, type Token } from './lexer/token';

type Explanation = Problem & { readonly hint: string };

/** What is wrong with an invalid token, and how to mend it. */
export function explainInvalidToken(text: string, token: Token): Explanation {
  const span = { start: token.start, end: token.end };
  if (startsString(text, token.start)) return explainString(text, span);
  if (text[token.start] === '{') {
    const closer = text[token.start + 1] === '#' ? '#}' : '}';
    return {
      span: { start: span.start, end: span.start + closer.length },
      message: 'this comment is not closed',
      hint: `end it with \`${closer}\``,
    };
  }
  if (text[token.start] === '}') {
    return {
      span,
      message: 'this `}` ends no comment',
      hint: 'remove it',
      fixes: replacement('Remove the `}`', span, ''),
    };
  }
  return explainWord(text, span);
}

/** Whether the token is a string or a comment that ran on, and so may have swallowed code. */
export function isUnclosed(text: string, token: Token): boolean {
  if (token.category !== Category.BadSymbol) return false;
  return text[token.start] === '{' || startsString(text, token.start);
}

function explainString(text: string, span: Span): Explanation {
  const { isClosed, fault } = readString(text, span.start);
  if (text.startsWith('"""', Math.max(0, span.start - 2))) {
    return { span, message: NO_TRIPLE_QUOTES, hint: DOCSTRING_HINT };
  }
  if (!isClosed || fault === null) {
    const isContinued = text[span.end - 1] === '\\' && !text.startsWith('$r', span.start);
    const hint = isContinued
      ? 'to continue it, start the next line with `"`'
      : 'end it with `"` on the same line';
    return { span, message: 'this string is not closed', hint };
  }
  const written = text.slice(fault.start, fault.end);
  if (written === '}') {
    // Escaping would not put the values into an f-string.
    const isFormatted = /(^|[^\w-])[fF]$/.test(text.slice(Math.max(0, span.start - 2), span.start));
    return {
      span: fault,
      message: 'a `}` in a string must be escaped',
      hint: 'write `\\}`; to put values into a text, use `(% "Hello, %s" name)`',
      fixes: isFormatted ? [] : replacement('Escape the `}`', fault, '\\}'),
    };
  }
  if (written.length > '\\uX'.length) {
    return {
      span: fault,
      message: `${quoted(written)} is not a character`,
      hint: 'a code point is at most 10FFFF, and not from D800 to DFFF',
    };
  }
  const digits = { x: 'two', u: 'four', U: 'eight' }[written[1]];
  return {
    span: fault,
    message: `${quoted(written)} ${digits ? `needs ${digits} hexadecimal digits` : 'is not an escape'}`,
    hint: 'write `\\\\` for a backslash, or use a raw string: `$r"C:\\data"`',
    fixes: replacement('Escape the backslash', fault, `\\${written}`),
  };
}

export const COMMENT_HINT = 'write `# to the end of the line`, or `{ between braces }`';

export const DOCSTRING_HINT = 'to document a definition, write a `# comment` above it';

const NO_TRIPLE_QUOTES = 'there are no triple quotes, and no docstrings';
const ACCESSOR_HINT = 'write plain methods, such as `get-size` and `set-size`, and call them';

/** The first row whose pattern is in the word explains it. */
const HABITS: readonly (readonly [pattern: RegExp, message: string, hint: string])[] = [
  [/^'''|'''$/, NO_TRIPLE_QUOTES, DOCSTRING_HINT],
  [
    /^@(\w*\.)?(cached_)?property$|^@.*\.([gs]etter|deleter)$/,
    'there are no properties',
    ACCESSOR_HINT,
  ],
  [/^@(static|class)method$/, 'there is no `@`', 'write `(decor static)` after the header'],
  [/^@(abc\.)?abstractmethod$/, 'there is no `@`', 'write `abdefun (name parameter…);`'],
  [
    /^@(dataclasses\.)?dataclass$/,
    'there are no data classes',
    'list the fields, `class Point (var x y) do (…)`, and set them in `__init__`',
  ],
  [
    /^@(functools\.)?(lru_)?cache$/,
    'there is no `@`, and no such decorator',
    'keep the results in a dict',
  ],
  [
    /^@/,
    'there is no `@`',
    "a module's function lists its decorators after the header: `defun (f) (decor d) do (…)`",
  ],
  [/[“”„‘’«»]/, 'curly quotes do not make a string', 'use straight double quotes: `"text"`'],
  [/^[\w[]*'|'[,\]:]*$/, 'single quotes do not make a string', 'use double quotes: `"text"`'],
  [/\\/, 'a backslash belongs only in a string', 'a statement runs on to its `;` without one'],
  [/^-?\.\d/, 'a number starts with a digit', 'put a `0` before the period'],
  [/^-?\d[\d.]*$/, 'a number has at most one period', 'put spaces between numbers'],
  [/[[\]]/, 'there are no square brackets', 'write `(lyst 1 2)` or `(slice xs i)`'],
  [/(^|\D)\./, 'a period belongs only in a number', 'write `(: a b)` for a member'],
  [/,/, 'there are no commas', 'separate with spaces: `(f x y)`'],
  [/.:$/, 'a colon does not open a block', 'write `do (…)` around the statements'],
  [/^-?\d+(_\d+)+$/, 'a number has no underscores', 'write its digits together'],
  [/^\+\d/, 'a number has no plus sign', 'leave it out, or put a space after it to add'],
  [/^-?0[bBoOxX]\w*$/, 'this number does not fit its base', 'write `0b101`, `0o17` or `0xFF`'],
  [/^_$/, 'a lone `_` is not a name', 'add a letter: `_unused`'],
  [/^__/, 'only a system function starts with `__`', 'use one `_`, or a name like `__init__`'],
  [/^\$/, 'this is no string prefix', 'the prefixes are `$r"…"` and `$u"…"`'],
  [/^\/\*|^\/\/[^=]/, 'this does not start a comment', COMMENT_HINT],
  [/^===$/, 'there is no such operator', 'write `(== a b)`'],
  [/^\*\*=$/, 'there is no such operator', 'write `set x (** x n);`'],
  [/^<>$|^!==$/, 'there is no such operator', 'write `(!= a b)`'],
  [/^[-+*/%&|^~=!<>:?]+$/, 'there is no such operator', 'put spaces between operators'],
  [
    /^\*\*?\p{L}[\p{L}\d_-]*$/u,
    'an operator is a word of its own',
    'to spread or gather, write `(* xs)` or `(** options)`; to multiply, `(* a b)`',
  ],
  [
    /[+*/%&|^~=<>]|^[-!]/,
    'an operator is a word of its own',
    'put it first, with spaces: `(+ a b)`',
  ],
  [/^-?\d/, 'this is neither a number nor a name', 'a name starts with a letter'],
];

const invisible = lazyPattern('[\\p{Cc}\\p{Cf}]');

function explainWord(text: string, span: Span): Explanation {
  const word = text.slice(span.start, span.end);
  const hidden = invisible().exec(word);
  if (hidden !== null) {
    const start = span.start + hidden.index;
    const place = { start, end: start + hidden[0].length };
    const code = (hidden[0].codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    return {
      span: place,
      message: `there is an invisible character here, U+${code}`,
      hint: 'remove it',
      fixes: replacement('Remove the invisible character', place, ''),
    };
  }
  const habit = HABITS.find(([pattern]) => pattern.test(word.slice(0, 200)));
  if (habit === undefined) {
    const message = `${quoted(word)} is not a name, a number or an operator`;
    return { span, message, hint: 'a name is a letter, then letters, digits, `-` and `_`' };
  }
  const [, message, hint] = habit;
  return { span, message, hint, isPythonHabit: true };
}
