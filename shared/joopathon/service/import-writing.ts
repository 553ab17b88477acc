/** The text of imports: the parts of one that is there, and the path that reaches a file. */
import { moduleNameOf } from '../../project/module-files';
import { folderOf, isInside, relativePath } from '../../project/paths';
import type { Span } from '../../text/source';
import type { FromImport, Import, Name } from '../syntax/tree';
import { isName } from '../syntax/lexer/words';

/** The way to a module or a folder: from the project's root at level 0, else as in `(: 1 …)`. */
export interface ImportPath {
  readonly level: number;
  readonly names: readonly string[];
}

/** A module's path as imports see it, which is without its extension. */
export function withoutExtension(file: string): string {
  return `${folderOf(file).replace(/\/$/, '')}/${moduleNameOf(file)}`;
}

/** Null if the target lies outside the root, or a name on the way cannot be written. */
export function pathFromRoot(root: string, target: string): ImportPath | null {
  return isInside(root, target) ? checked(0, partsOfWay(root, target)) : null;
}

export function pathFromFile(importer: string, target: string): ImportPath | null {
  const parts = partsOfWay(folderOf(importer), target);
  const names = parts.filter((part) => part !== '..');
  return checked(1 + parts.length - names.length, names);
}

export function writePath({ level, names }: ImportPath): string {
  if (level === 0 && names.length === 1) return names[0];
  return `(: ${[...(level > 0 ? [level] : []), ...names].join(' ')})`;
}

function partsOfWay(from: string, to: string): string[] {
  return from === to ? [] : relativePath(from, to).normalize('NFC').split('/');
}

function checked(level: number, names: readonly string[]): ImportPath | null {
  return names.every(isName) ? { level, names } : null;
}

/** Each name that an import binds, with the text that asks for it. */
export function entriesOf(node: Import | FromImport, text: string): { name: Name; span: Span }[] {
  const entries =
    node.kind === 'import'
      ? node.modules.map(({ path, alias }) => ({ what: path, alias, last: path.names.at(-1) }))
      : (node.names === 'all' ? [] : node.names).map(({ name, alias }) => ({
          what: name,
          alias,
          last: name,
        }));
  return entries.flatMap(({ what, alias, last }) => {
    if (alias === null) return last ? [{ name: last, span: what }] : [];
    const span = {
      start: text.lastIndexOf('(', what.start - 1),
      end: text.indexOf(')', alias.end) + 1,
    };
    return [{ name: alias, span }];
  });
}
