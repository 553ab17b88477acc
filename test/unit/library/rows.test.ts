/** Compiled code trusts what a row says, so these hold every row to its word. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BUILT_IN_FUNCTION_NAMES } from '../../../shared/joopathon/catalog/built-in-names';
import { hyphenated } from '../../../shared/joopathon/catalog/spelling';
import {
  BUILT_IN_TYPES,
  BUILT_INS,
  libraryTypeOf,
} from '../../../shared/joopathon/library/built-ins';
import { allEntries } from '../../../shared/joopathon/library/library';
import { Machine } from '../../../shared/joopathon/machine/machine';
import { MachineRuntime } from '../../../shared/joopathon/machine/machine-runtime';
import { call } from '../../../shared/joopathon/runtime/calls';
import type { LibraryEntry, Result } from '../../../shared/joopathon/runtime/library-entry';
import { attempt, postpone, same, type Later } from '../../../shared/joopathon/runtime/pending';
import { preview } from '../../../shared/joopathon/runtime/preview';
import { typeName } from '../../../shared/joopathon/runtime/type-name';
import { Callback, type Builtin, type Value } from '../../../shared/joopathon/runtime/values';
import { protocolOf } from '../../../shared/joopathon/runtime/variants';
import { capturingIo, linkText } from '../../support/programs';

const RUNS = { seed: 2026, numRuns: Number(process.env.FUZZ_RUNS ?? 60) };

const SAMPLES = `0 1 2 -3 2.0 0.5 true null "" "a" "b a" "12" (lyst) (lyst 2 1) (lyst "a" "b") (tuple 1 2)
  (dict (: "a" 1)) (hashset (lyst 1)) (range 3) (cons 1 null) str (iter x for x in "ab")`;
const PROGRAM = linkText(`defun (samples) do ( return (lyst ${SAMPLES}); );`);

const METHODS = Object.values(BUILT_IN_TYPES).flatMap((type) =>
  type.members.all.map((entry) => ({ entry, receiver: type.name as string | null })),
);
const ROWS = [...allEntries().map((entry) => ({ entry, receiver: null })), ...METHODS];

/** Undefined if the work raises. */
function finish(runtime: MachineRuntime, work: () => Later<Value>): Value | undefined {
  const machine = new Machine(
    runtime,
    attempt(postpone(work), same<Value | undefined>, () => undefined),
  );
  machine.run();
  return machine.result;
}

function fits(value: Value, result: Result): boolean {
  if (typeof result !== 'string') return protocolOf(value)?.type.isKindOf(result) ?? false;
  if (result === 'small int') return Number.isSafeInteger(value);
  if (result === 'list of str') {
    return Array.isArray(value) && value.every((item) => fits(item, 'str'));
  }
  return result === 'any' || typeName(value) === result.replace(' of items', '');
}

function checkResult({ returns, usage }: LibraryEntry, value: Value) {
  const isAsDeclared = returns.some((result) => fits(value, result));
  expect(isAsDeclared, `${usage} gave ${preview(value)}`).toBe(true);
}

test('each function that keeps to itself gives what its row says, and a pure one changes nothing', () => {
  const runtime = new MachineRuntime(PROGRAM, capturingIo());
  let successes = 0;
  for (const { entry, receiver } of ROWS) {
    const { definition, effect, minArguments, maxArguments } = entry;
    if (definition.kind === 'constant') checkResult(entry, runtime.valueOfEntry(entry));
    const isCallable = definition.kind === 'function' || definition.kind === 'class';
    if (!isCallable || effect === 'acts' || effect === 'reads') continue;

    const counts = { minLength: minArguments, maxLength: Math.min(maxArguments, minArguments + 2) };
    for (const [first, picks] of fc.sample(
      fc.tuple(fc.nat(), fc.array(fc.nat(99), counts)),
      RUNS,
    )) {
      const samples = finish(runtime, () => call(runtime.closureOf(0), [])) as Value[];
      const receivers = samples.filter((each) => libraryTypeOf(each)?.name === receiver);
      const builtin = runtime.valueOfEntry(entry) as Builtin;
      const callee = receiver
        ? new Callback(receivers[first % receivers.length], builtin)
        : builtin;
      const args = picks.map((pick) => samples[pick % samples.length]);
      const before = preview(samples, 1000);
      const value = finish(runtime, () => call(callee, args));
      if (effect === 'pure') expect(preview(samples, 1000), entry.usage).toBe(before);
      if (value === undefined) continue;
      checkResult(entry, value);
      successes++;
    }
  }
  expect(successes).toBeGreaterThan(10 * RUNS.numRuns);
});

test('the lexer knows the name of each built-in function, and no other', () => {
  const names = BUILT_INS.all.filter(({ isException }) => !isException).map(({ name }) => name);
  expect(BUILT_IN_FUNCTION_NAMES.toSorted()).toEqual(names.toSorted());
});

test('functions and keyword arguments are written with hyphens, which the manual shows', () => {
  const names = ROWS.flatMap(({ entry }) =>
    entry.isCall ? [entry.name, ...entry.argumentNames] : [],
  );
  expect(names.filter((name) => name !== hyphenated(name))).toEqual([]);
});
