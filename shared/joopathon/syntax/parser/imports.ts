import { isNameToken, isNumberToken } from '../lexer/token';
import type { FromImport, Import, Name, Path } from '../tree';
import { isPresent, literal, name, names, path } from './atoms';
import type { Cursor } from './cursor';
import { entriesToEnd } from './doubts';
import { close, expected, usageHint } from './unexpected';

export function moduleImport(cursor: Cursor): Import {
  const { start } = cursor.advance();
  const modules = aliasedList(cursor, () => path(cursor, 'a module'))
    .map(([module, alias]) => ({ path: module, alias }))
    .filter((module) => module.path.names.every(isPresent));
  return { kind: 'import', start, end: cursor.end, modules };
}

export function fromImport(cursor: Cursor): FromImport | null {
  const { start } = cursor.advance();
  const { level, path: source } = importSource(cursor);
  if (!cursor.accept('import')) expected(cursor, '`import`', usageHint('from'));
  if (cursor.at('*')) {
    const message = 'there is no `import *`';
    cursor.report({ span: cursor.token, message, hint: 'write `import all`' });
  }
  const imported = cursor.accept('all')
    ? 'all'
    : aliasedList(cursor, () => name(cursor, 'a name to import'))
        .map(([original, alias]) => ({ name: original, alias }))
        .filter((entry) => isPresent(entry.name));
  if (!source.names.every(isPresent)) return null;
  return { kind: 'from', start, end: cursor.end, level, path: source, names: imported };
}

function importSource(cursor: Cursor): { level: number; path: Path } {
  if (!cursor.atForm(':')) return { level: 0, path: path(cursor, 'a module') };
  const { start } = cursor.advance();
  cursor.advance();
  const level = isNumberToken(cursor.token) ? folderLevel(cursor) : 0;
  const parts = level === 0 ? [name(cursor, 'a module'), ...names(cursor)] : names(cursor);
  return { level, path: { kind: 'path', start, end: close(cursor), names: parts } };
}

function folderLevel(cursor: Cursor): number {
  const found = literal(cursor);
  const { value } = found;
  if (typeof value === 'number' && Number.isInteger(value) && value >= 1) return value;
  const hint = "1 is this file's folder, and 2 the folder above it";
  cursor.report({ span: found, message: 'this number names no folder', hint });
  return 1;
}

/** One or more of `original` and `(as original alias)`. */
function aliasedList<T>(cursor: Cursor, original: () => T): [T, Name | null][] {
  function aliased(): [T, Name | null] {
    if (cursor.at('as')) {
      const hint = 'write `(as name alias)`';
      cursor.report({ span: cursor.token, message: '`as` comes first, just after a `(`', hint });
    }
    if (!cursor.atForm('as')) return [original(), null];
    cursor.advance();
    cursor.advance();
    const entry: [T, Name] = [original(), name(cursor, 'another name', usageHint('as'))];
    close(cursor, usageHint('as'));
    return entry;
  }
  return [aliased(), ...entriesToEnd(cursor, aliased, isNameToken)];
}
