/**
 * Numbers are JavaScript numbers wherever that loses nothing, so that arithmetic rarely allocates.
 *
 *   an int within ±(2^53 − 1)     a number that is an integer, never −0
 *   any other int                 a bigint
 *   a float with a fraction       a number that is no integer; so are nan and the infinities
 *   a whole float, such as 2.0    a `WholeFloat`
 *
 * Each value has just one form. `toInt` and `toFloat` find it.
 */
import { replaceEach } from '../../text/text-builder';
import { escapeOf } from './escapes';

export type Int = number | bigint;
export type Float = number | WholeFloat;
export type Numeric = Int | Float;

/** What a literal can be. */
export type Scalar = Numeric | string | boolean | null;

export class WholeFloat {
  constructor(readonly value: number) {}
}

const LARGEST_SMALL_INT = BigInt(Number.MAX_SAFE_INTEGER);

export function toInt(value: bigint): Int {
  if (value <= LARGEST_SMALL_INT && value >= -LARGEST_SMALL_INT) return Number(value);
  return value;
}

export function toFloat(value: number): Float {
  return Number.isInteger(value) ? new WholeFloat(value) : value;
}

export function isSmallInt(value: unknown): value is number {
  return Number.isInteger(value);
}

export function isInt(value: unknown): value is Int {
  return Number.isInteger(value) || typeof value === 'bigint';
}

export function isFloat(value: unknown): value is Float {
  return typeof value === 'number' ? !Number.isInteger(value) : value instanceof WholeFloat;
}

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof WholeFloat;
}

const TRIPLES: string[] = new Array(1000);
const FRACTIONS: string[] = new Array(100);

/** The host remembers the text of each number that it converts, which keeps its collector busy. */
export function intText(value: Int): string {
  if (typeof value !== 'number' || value < 1000 || value >= 1e9) return `${value}`;
  const low = value % 1000;
  return intText((value / 1000) | 0) + (TRIPLES[low] ??= `${1000 + low}`.slice(1));
}

/** The shortest text that reads back as the same double, laid out as Python does. */
export function floatRepr(value: number): string {
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size >= 1e16 || size < 1e-4) return value.toExponential().replace(/e([+-])(\d)$/, 'e$10$2');
  if (Number.isInteger(value)) return `${intText(value)}.0`;
  // Prices and their like are common, and the host is slow to find their digits.
  const hundredths = Math.round(size * 100);
  if (size >= 1e7 || hundredths / 100 !== size) return String(value);
  const part = (hundredths | 0) % 100;
  const fraction = (FRACTIONS[part] ??= String(part / 100).slice(1));
  return (value < 0 ? '-' : '') + intText(size | 0) + fraction;
}

/** The string as a literal. */
export function stringRepr(text: string): string {
  // eslint-disable-next-line no-control-regex -- the control characters are what gets escaped
  const escaped = replaceEach(text, /[\\"}\x00-\x1f\x7f-\x9f]/g, escapeOf);
  return `"${escaped}"`;
}

export function scalarRepr(value: Scalar): string {
  if (typeof value === 'string') return stringRepr(value);
  if (value instanceof WholeFloat) return floatRepr(value.value);
  if (typeof value === 'number') return Number.isInteger(value) ? intText(value) : floatRepr(value);
  return String(value);
}
