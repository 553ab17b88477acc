/** Upper bounds on values, and on what the operators and a few built-ins make of them. */
import { Op } from '../../code/op';
import { isInt, type Scalar } from '../../code/scalars';

export interface Bound {
  /** The characters of its `str`, which also limits its memory and the time to walk it. */
  readonly size: number;
  /** Of the value, if it may be an int. */
  readonly magnitude: number;
  /** Its characters or items. */
  readonly length: number;
  readonly mayBeText: boolean;
  /** Of each item and key, if it may be a container. */
  readonly item: Bound | null;
}

/** `repr` writes a character as at most so many. */
const LONGEST_ESCAPE = 10;
/** The digits of the largest float, written out. */
const FLOAT_DIGITS = 310;

export const NOTHING = number(0, 0);
export const FLAG = number(5, 1);
export const FLOAT = number(24, 0);

function number(size: number, magnitude: number): Bound {
  return { size, magnitude, length: 0, mayBeText: false, item: null };
}

export function text(length: number): Bound {
  return { size: length, magnitude: 0, length, mayBeText: true, item: null };
}

export function container(length: number, item: Bound): Bound {
  const size = 10 + length * (reprSize(item) + 8);
  return { size, magnitude: 0, length, mayBeText: false, item };
}

export function boundOfScalar(value: Scalar): Bound {
  if (typeof value === 'string') return text(value.length);
  if (value === null || typeof value === 'boolean') return FLAG;
  if (!isInt(value)) return FLOAT;
  const magnitude = Math.abs(Number(value));
  return number(Math.log10(magnitude + 1) + 2, magnitude);
}

/** Of a value that may be either. */
export function join(a: Bound, b: Bound): Bound {
  return {
    size: Math.max(a.size, b.size),
    magnitude: Math.max(a.magnitude, b.magnitude),
    length: Math.max(a.length, b.length),
    mayBeText: a.mayBeText || b.mayBeText,
    item: a.item && b.item ? join(a.item, b.item) : (a.item ?? b.item),
  };
}

export function joinAll(bounds: readonly Bound[]): Bound {
  return bounds.reduce(join, NOTHING);
}

export function itemOf({ item, mayBeText }: Bound): Bound {
  return join(item ?? NOTHING, mayBeText ? text(2) : NOTHING);
}

export function nestingOf({ item }: Bound): number {
  return item ? 1 + nestingOf(item) : 0;
}

export function totalSize(bounds: readonly Bound[]): number {
  return bounds.reduce((total, { size }) => total + size, 0);
}

function reprSize({ size, mayBeText }: Bound): number {
  return mayBeText ? 2 + size * LONGEST_ESCAPE : size;
}

function isNumber({ mayBeText, item }: Bound): boolean {
  return !mayBeText && item === null;
}

/** An int of that magnitude has no more digits than this, and a float no more than its own. */
function arithmetic(magnitude: number): Bound {
  return number(Math.max(Math.log10(magnitude + 1) + 2, FLOAT.size), magnitude);
}

function add(a: Bound, b: Bound): Bound {
  const sum = arithmetic(a.magnitude + b.magnitude);
  if (isNumber(a) || isNumber(b)) return sum;
  return join(sum, { ...join(a, b), size: a.size + b.size, length: a.length + b.length });
}

function repeat(value: Bound, { magnitude }: Bound): Bound {
  if (isNumber(value)) return NOTHING;
  const times = Math.max(magnitude, 1);
  return { ...value, size: value.size * times, length: value.length * times };
}

/** A rule gives null where it knows no bound. */
export const OPERATORS: Partial<Record<Op, (a: Bound, b: Bound) => Bound | null>> = {
  [Op.Add]: add,
  [Op.Subtract]: add,
  [Op.Multiply]: (a, b) =>
    joinAll([arithmetic(a.magnitude * b.magnitude), repeat(a, b), repeat(b, a)]),
  [Op.Divide]: () => FLOAT,
  [Op.FloorDivide]: (a) => arithmetic(a.magnitude),
  // Of a string it is a format, whose widths may be anything.
  [Op.Modulo]: (a, b) => (a.mayBeText ? null : arithmetic(b.magnitude)),
  [Op.Power]: (a, b) => arithmetic(Math.max(a.magnitude, 1) ** b.magnitude),
  [Op.ShiftLeft]: (a, b) => arithmetic(a.magnitude * 2 ** b.magnitude),
  [Op.ShiftRight]: (a) => arithmetic(a.magnitude),
};

/** Null if a width may be large, or is taken from a value. */
export function formatted(format: string, values: readonly Bound[]): Bound | null {
  if (/\*|\d{3}/.test(format)) return null;
  const fields = format.split('%').length - 1;
  const widest = 2 * FLOAT_DIGITS + joinAll(values).size * LONGEST_ESCAPE;
  return text(format.length + fields * widest);
}

function chosen(args: readonly Bound[]): Bound {
  return args.length === 1 ? itemOf(args[0]) : joinAll(args);
}

function listed([items = NOTHING]: readonly Bound[]): Bound {
  return container(items.length, itemOf(items));
}

/** A float or a string may stand for an int of any magnitude, but only of so many digits. */
function converted(args: readonly Bound[]): Bound {
  return number(2 * totalSize(args) + FLOAT_DIGITS, Infinity);
}

/** The built-ins that give more than a bool or a float, by name. */
export const FUNCTIONS = new Map<string, (args: readonly Bound[]) => Bound | null>([
  ['abs', joinAll],
  ['exit', () => FLAG],
  ['int', converted],
  ['len', (args) => arithmetic(joinAll(args).length)],
  ['list', listed],
  ['max', chosen],
  ['min', chosen],
  ['repr', (args) => text(reprSize(joinAll(args)))],
  ['sorted', listed],
  ['str', (args) => text(totalSize(args))],
  ['round', (args) => ((args[1]?.magnitude ?? 0) < FLOAT_DIGITS ? converted(args) : null)],
  [
    'range',
    (args) => {
      const { magnitude } = joinAll(args);
      return container(args.length === 1 ? magnitude : 2 * magnitude, arithmetic(magnitude));
    },
  ],
  [
    'sum',
    ([items = NOTHING, start]) =>
      start ? null : arithmetic(items.length * itemOf(items).magnitude),
  ],
]);
