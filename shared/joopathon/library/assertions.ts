/** `assert`, and the function by which the resolver makes the comparisons in its claim. */
import { isComparison } from '../code/families';
import { Op } from '../code/op';
import { EXCEPTION_CLASSES, fail, failWith } from '../runtime/exceptions';
import { FAILED_COMPARISON, FailedComparison } from '../runtime/failed-comparison';
import { BINARY } from '../runtime/operators';
import { andThen, type Later } from '../runtime/pending';
import { define } from '../runtime/rows';
import { isTrue } from '../runtime/truth';
import type { Value } from '../runtime/values';

function assert(claim: Value, message: Value = ''): Later<null> {
  if (claim === true) return null;
  if (claim instanceof FailedComparison) failWith(EXCEPTION_CLASSES.AssertionError, message, claim);
  return andThen(isTrue(claim), needTruth, message);
}

function needTruth(holds: boolean, message: Value): null {
  return holds ? null : fail('AssertionError', message);
}

function compare(left: Value, right: Value, op: Op, wanted: Value): Later<Value> {
  if (!isComparison(op)) return fail('TypeError', 'this is no comparison');
  const result = BINARY[op](left, right);
  if (result === wanted) return true;
  const shouldBeEqual = op === (wanted ? Op.Equal : Op.NotEqual);
  return andThen(andThen(result, isTrue), verdict, wanted, left, right, shouldBeEqual);
}

function verdict(
  holds: boolean,
  wanted: Value,
  left: Value,
  right: Value,
  shouldBeEqual: boolean,
): Value {
  return holds === wanted || new FailedComparison(left, right, shouldBeEqual);
}

export const ASSERT = define(
  '(assert ok [message])',
  'null',
  'pure',
  'Raises AssertionError unless ok is true.',
  assert,
);

/** No program can spell its name. `wanted` is false under a `not`. */
export const COMPARISON = define(
  '(<comparison> left right operator wanted)',
  ['bool', FAILED_COMPARISON],
  'pure',
  'Compares two values for an assert.',
  compare,
);
