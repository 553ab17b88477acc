import { fail } from '../../../runtime/exceptions';
import { preview } from '../../../runtime/preview';

/** Python refuses its own keywords, and `rename` must replace the same names as there. */
const REFUSED =
  `False None True and as assert async await break class continue def del elif else except
  finally for from global if import in is lambda nonlocal not or pass raise return try while with yield`.split(
    /\s+/,
  );

function isName(text: string): boolean {
  const parts = /^[\p{L}_][\p{L}\p{Nd}\p{M}_-]*$/u.test(text) ? text.split('-') : [''];
  return !parts.includes('') && !REFUSED.includes(text);
}

export function checkTypeName(name: string): void {
  if (!isName(name)) fail('ValueError', `${preview(name)} cannot be the name of a class`);
}

/** A name that will not do is an error, unless it may be replaced by its position. */
export function fieldNames(given: readonly string[], mayRename: boolean): string[] {
  const seen = new Set<string>();
  return given.map((name, at) => {
    const isRepeated = seen.has(name);
    seen.add(name);
    if (isName(name) && !name.startsWith('_') && !isRepeated) return name;
    if (mayRename) return `_${at}`;
    const reason = isRepeated ? 'names two fields' : 'cannot be the name of a field';
    return fail('ValueError', `${preview(name)} ${reason}; (= rename true) replaces such names`);
  });
}
