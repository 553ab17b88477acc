/** Statements and clauses that start with the wrong word. */
import { closestMatch } from '../../../text/did-you-mean';
import { COMMENT_HINT, DOCSTRING_HINT } from '../invalid-tokens';
import { findKeyword, KEYWORDS } from '../lexer/keywords';
import { findOperator } from '../lexer/operators';
import { quoted, replacement } from '../problem';
import { Category, isNameToken, type Token } from '../lexer/token';
import { CLAUSE_OWNERS, FOREIGN_KEYWORDS, SECTION_WORDS } from './clues';
import type { Cursor } from './cursor';
import { definition } from './definitions';
import { expected, usageHint } from './unexpected';

/**
 * The keyword that the name in hand was meant to be, now reported; or the empty string. `def` and
 * `whlie` are good names for functions, so it takes a block after them to tell.
 */
export function mistakenKeyword(cursor: Cursor): string {
  if (!cursor.hasAhead((token) => opensBlock(cursor, token))) return '';
  const meant = meantKeyword(cursor.textOf(cursor.token));
  if (meant !== null) reportMistaken(cursor, meant);
  return meant ?? '';
}

function opensBlock(cursor: Cursor, token: Token): boolean {
  return token.word === 'do' || cursor.source.text[token.end - 1] === ':';
}

function meantKeyword(written: string): string | null {
  const candidates = KEYWORDS.filter(({ usage }) => usage.includes(' do (')).map(
    ({ word }) => word,
  );
  return FOREIGN_KEYWORDS.get(written) ?? closestMatch(written, candidates);
}

function reportMistaken(cursor: Cursor, meant: string): void {
  const written = cursor.textOf(cursor.token);
  const isForeign = FOREIGN_KEYWORDS.has(written);
  cursor.report({
    span: cursor.token,
    message: isForeign
      ? `Joopathon says \`${meant}\`, not \`${written}\``
      : `${quoted(written)} is not a keyword`,
    hint: isForeign ? usageHint(meant) : `did you mean \`${meant}\`?`,
    fixes: replacement(`Change to \`${meant}\``, cursor.token, meant),
    isPythonHabit: isForeign,
  });
}

/** Whether a clause starts here: with its keyword, with a misspelling, or after a needless `;`. */
export function atClause(cursor: Cursor, word: string): boolean {
  if (cursor.at(';') && cursor.peek(1).word === word) {
    const semicolon = cursor.advance();
    cursor.beginClause();
    cursor.report({
      span: cursor.token,
      message: `the \`;\` before this \`${word}\` ended the statement that it belongs to`,
      hint: `remove the \`;\`, as in \`do (…) ${word} …\``,
      related: [{ source: cursor.source, span: semicolon, message: 'the statement ends here' }],
      fixes: replacement('Remove the `;`', semicolon, ''),
    });
  }
  if (cursor.at(word)) {
    cursor.beginClause();
    return true;
  }
  if (!isNameToken(cursor.token) || meantKeyword(cursor.textOf(cursor.token)) !== word)
    return false;
  cursor.beginClause();
  return mistakenKeyword(cursor) === word;
}

/** Reports what stands where a statement should. */
export function notAStatement(cursor: Cursor, word: string): null {
  const { token: span } = cursor;
  const written = quoted(cursor.textOf(span));
  const role = findKeyword(word)?.role ?? findOperator(word)?.role;
  const owner = CLAUSE_OWNERS.get(word);
  if (role === 'definition') {
    const isImport = word === 'import' || word === 'from';
    cursor.report({
      span,
      message: `${written} cannot stand inside a block`,
      hint: isImport
        ? 'move it to the top of the file'
        : 'move it to the top level; a function inside another is a `(lambda (x) do (…))`',
    });
    definition(cursor, word);
  } else if (cursor.source.text[cursor.peek(1).start] === ':' && owner !== undefined) {
    const message = 'a colon does not open a block';
    cursor.report({ span: cursor.peek(1), message, hint: usageHint(word), isPythonHabit: true });
  } else if (owner !== undefined) {
    const message = `this ${written} belongs to no ${owner}`;
    const hint = 'it must follow the `)` of the block before it';
    cursor.report({ span, message, hint, isPythonHabit: true });
  } else if (SECTION_WORDS.includes(word) || (word === '(' && isSection(cursor))) {
    cursor.report({
      span,
      message: 'a declaration is not a statement',
      hint: 'it goes before the `do`: `defun (f) (var x) do (…)`; a script only needs `set x 1;`',
    });
  } else if (cursor.textOf(span) === '//') {
    cursor.report({
      span,
      message: '`//` divides, and does not start a comment',
      hint: COMMENT_HINT,
    });
  } else if (word === 'super') {
    const hint = 'to call an inherited method, write `: super (method argument…);`';
    cursor.report({ span, message: '`super` stands only after a `:`', hint, isPythonHabit: true });
  } else if (word === '(') {
    const message = 'a statement has no parentheses around it';
    const hint = 'write `f x;` for a call, or `? (…);` to evaluate and discard';
    cursor.report({ span, message, hint, isPythonHabit: true });
  } else if (span.category === Category.String && isAlone(cursor)) {
    const message = 'a string is not a statement, and there are no docstrings';
    cursor.report({ span, message, hint: `${DOCSTRING_HINT}; to show text, use \`println\`` });
  } else {
    const hint = 'to show a value, put `println` before it';
    expected(cursor, 'a statement', hint);
  }
  return null;
}

/** A triple quote reads as an empty string with another after it. */
function isAlone(cursor: Cursor): boolean {
  const next = cursor.peek(1);
  const isTriple = cursor.source.text.startsWith('"""', cursor.token.start);
  return isTriple || next.startsLine || next.category === Category.End || /^[;)]$/.test(next.word);
}

function isSection(cursor: Cursor): boolean {
  return SECTION_WORDS.includes(cursor.peek(1).word);
}
