import { findKeyword } from '../lexer/keywords';
import { Category, isNameToken } from '../lexer/token';
import { isItem, type Item, type Statement, type SyntaxTree } from '../tree';
import { list, openBlock } from './blocks';
import type { Cursor } from './cursor';
import { definition } from './definitions';
import { mistakenKeyword } from './false-starts';
import { statement } from './statements';

type Entry = Item | Statement;

export function file(cursor: Cursor, mayBeModule = true): Pick<SyntaxTree, 'isModule' | 'body'> {
  const isModule = mayBeModule && cursor.at('do');
  const entry = entryReader(isModule);
  if (!isModule || openBlock(cursor) === null) return { isModule, body: list(cursor, entry) };
  const body = list(cursor, entry);
  const closer = cursor.advance();
  if (cursor.token.category === Category.End) return { isModule, body };

  cursor.beginStatement();
  cursor.report({
    span: cursor.token,
    message: 'nothing may follow the `)` that ends a module',
    hint: cursor.at(';') ? 'remove this `;`' : 'a file that starts with `do` is one `do (…)`',
    related: cursor.token.startsLine
      ? [{ source: cursor.source, span: closer, message: 'the module ends here' }]
      : undefined,
  });
  cursor.accept(';');
  return { isModule, body: cursor.at('while') ? body : body.concat(list(cursor, entry)) };
}

/** Reads the entries of the top level, and keeps the rules on their order. */
function entryReader(isModule: boolean): (cursor: Cursor) => Entry | null {
  let firstOther: Entry | null = null;
  let startUp: Entry | null = null;
  return (cursor) => {
    const { token: span, source } = cursor;
    const word = isNameToken(span) ? mistakenKeyword(cursor) : span.word;
    const isImport = word === 'import' || word === 'from';
    if (isImport && firstOther !== null) {
      const hint = `move it above line ${source.lineAt(firstOther.start)}`;
      cursor.report({ span, message: 'imports come before everything else', hint });
    }
    if (word === 'gdefun' && startUp !== null) {
      const first = { start: startUp.start, end: startUp.start + word.length };
      cursor.report({
        span,
        message: 'a file has only one `gdefun`',
        hint: 'merge the two',
        related: [{ source, span: first, message: 'the first is here' }],
      });
    }
    const isDefinition = findKeyword(word)?.role === 'definition';
    const found = isDefinition ? definition(cursor, word) : statement(cursor);
    if (found === null) return null;
    if (!isImport) firstOther ??= found;
    if (found.kind === 'gdefun') startUp ??= found;
    if (!isModule || isItem(found)) return found;
    cursor.report({
      span,
      message: 'a module holds only imports and definitions',
      hint: 'move this statement into `gdefun do (…)`, or into `defun (__main__) do (…)`',
    });
    return null;
  };
}
