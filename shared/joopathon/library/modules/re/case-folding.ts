/**
 * Which characters are alike when case is ignored. The host's own flag would hold for a whole
 * pattern, and has another rule: it keeps `İ` and `ı` apart from `i`.
 */
import type { Range } from './tree';

const LAST_CASED = 0x1e943;
const ASCII_FAMILIES = Array.from('abcdefghijklmnopqrstuvwxyz', (letter) =>
  codesOf(letter + letter.toUpperCase()),
);

/** The only families with members both within ASCII and beyond it. */
const MIXED_FAMILIES = ['iIİı', 'kK\u212a', 'sSſ'].map(codesOf);
const FAMILIES_OF_ASCII = [...ASCII_FAMILIES, ...MIXED_FAMILIES];

let everyFamily: number[][] | null = null;

function codesOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0)!);
}

/** Always one character, where the host's may be two. */
export function lowerCase(code: number, isAscii: boolean): number {
  return isAscii && code > 0x7f ? code : String.fromCodePoint(code).toLowerCase().codePointAt(0)!;
}

/** Two characters are alike if their lower cases have the same upper case. */
function findFamilies(): number[][] {
  const families = new Map<string, number[]>();
  const changes = new RegExp('\\p{Changes_When_Casemapped}', 'u');
  for (let code = 0; code <= LAST_CASED; code++) {
    if (!changes.test(String.fromCodePoint(code))) continue;
    const key = String.fromCodePoint(lowerCase(code, false)).toUpperCase();
    families.set(key, [...(families.get(key) ?? []), code]);
  }
  return [...families.values()];
}

function familiesFor(ranges: readonly Range[], isAscii: boolean): readonly number[][] {
  if (isAscii) return ASCII_FAMILIES;
  if (ranges.every(([, last]) => last <= 0x7f)) return FAMILIES_OF_ASCII;
  return (everyFamily ??= findFamilies());
}

export function withEveryCase(ranges: readonly Range[], isAscii: boolean): Range[] {
  const has = (code: number): boolean =>
    ranges.some(([first, last]) => first <= code && code <= last);
  const others = familiesFor(ranges, isAscii)
    .filter((family) => family.some(has))
    .flat()
    .filter((code) => !has(code));
  return [...ranges, ...others.map((code): Range => [code, code])];
}
