import type { Value } from '../../runtime/values';
import { FLOAT, isOnly, SMALL, type Kinds } from '../types/kinds';

/**
 * A value in the generated code. Its `code` has no effect, cannot throw, and gives the same result
 * until the statement ends, so it may be placed anywhere there, or dropped.
 */
export interface Operand {
  readonly code: string;
  readonly kinds: Kinds;
  /** Whether it is a float held as a bare double, so that 2.0 is a plain 2. */
  readonly isBare: boolean;
  /** Its value, if that is known while compiling. */
  readonly constant?: Value;
  /** Its items, if it is a tuple that has just been made of them. */
  readonly parts?: readonly Operand[];
}

export function boxed(code: string, kinds: Kinds): Operand {
  return { code, kinds, isBare: false };
}

export function bare(code: string): Operand {
  return { code, kinds: FLOAT, isBare: true };
}

/**
 * A number as source text, in parentheses so that a sign or a `.length` beside it keeps its meaning.
 * Nothing else of a program's constants is ever written out.
 */
export function literal(value: number): string {
  return Object.is(value, -0) ? '(-0)' : `(${value})`;
}

export function smallConstant({ constant }: Operand): number | null {
  return Number.isInteger(constant) ? (constant as number) : null;
}

export function isPlainNumber({ isBare, kinds }: Operand): boolean {
  return isBare || isOnly(kinds, SMALL);
}

/** A test that an operand is a JavaScript number; empty if that is sure. */
export function numberTest(operand: Operand): string {
  return isPlainNumber(operand) ? '' : `typeof ${operand.code} === 'number'`;
}

/** A test that a boxed operand is a small int; empty if that is sure. */
export function smallTest(operand: Operand): string {
  return operand.kinds & FLOAT ? `isInteger(${operand.code})` : numberTest(operand);
}

/** Joins tests, of which empty ones are sure. */
export function allOf(...tests: string[]): string {
  return tests.filter(Boolean).join(' && ') || 'true';
}
