import { RetroError } from './retro-error';

/** The characters of a string or the items of an array. */
export type Cells = Int32Array | readonly number[];

const REPLACEMENT = '\ufffd';
const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';

export function encode(text: string): number[] {
  const cells: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at)!;
    if (point > 0xffff) at++;
    cells.push(point);
  }
  return cells;
}

export function decodeCharacter(cell: number): string {
  const isCharacter = cell >= 0 && cell <= 0x10ffff && (cell < 0xd800 || cell > 0xdfff);
  return isCharacter ? String.fromCodePoint(cell) : REPLACEMENT;
}

export function decode(cells: Cells): string {
  let text = '';
  for (let at = 0; at < cells.length; at++) text += decodeCharacter(cells[at]);
  return text;
}

export function areEqual(a: Cells, b: Cells): boolean {
  return a.length === b.length && occursAt(a, b, 0);
}

export function occursAt(whole: Cells, part: Cells, start: number): boolean {
  for (let at = 0; at < part.length; at++) if (whole[start + at] !== part[at]) return false;
  return true;
}

export function indexOfPart(whole: Cells, part: Cells, from = 0): number {
  for (let at = from; at + part.length <= whole.length; at++) {
    if (occursAt(whole, part, at)) return at;
  }
  return -1;
}

export function joined(first: Cells, second: Cells): Int32Array {
  const cells = new Int32Array(first.length + second.length);
  cells.set(first);
  cells.set(second, first.length);
  return cells;
}

export function formatNumber(value: number, base: number): string {
  return value.toString(checkedBase(base)).toUpperCase();
}

/** Reads a sign and as many digits as there are. The value wraps as a cell does. */
export function readNumber(text: string, base: number): { value: number; isWhole: boolean } {
  const digits = DIGITS.slice(0, checkedBase(base));
  const start = text.startsWith('-') ? 1 : 0;
  let value = 0;
  let at = start;
  for (; at < text.length && digits.includes(text[at]); at++) {
    value = (Math.imul(value, base) + digits.indexOf(text[at])) | 0;
  }
  return { value: start === 1 ? -value | 0 : value, isWhole: at > start && at === text.length };
}

/** Reads the number of a token, which must hold nothing else. */
export function parseNumber(text: string, base: number): number {
  const { value, isWhole } = readNumber(text, base);
  if (isWhole) return value;
  const hint = /^-?\d*\.\d+$/.test(text)
    ? 'numbers are whole here; floats are left out'
    : `a number is an optional \`-\`, then digits from 0 to ${DIGITS[base - 1]}`;
  throw new RetroError(`malformed number \`${text}\``, hint);
}

function checkedBase(base: number): number {
  if (base >= 2 && base <= DIGITS.length) return base;
  throw new RetroError(`\`Base\` holds ${base}`, `it must be from 2 to ${DIGITS.length}`);
}
