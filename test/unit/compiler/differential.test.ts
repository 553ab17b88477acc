import { describe, expect, test } from 'vitest';
import { inPrefixOrder } from '../../../shared/joopathon/bytecode/prefix-order';
import { SYSTEM_METHODS } from '../../../shared/joopathon/catalog/system-methods';
import { Op } from '../../../shared/joopathon/code/op';
import type { Program } from '../../../shared/joopathon/code/program';
import { runnableOf } from '../../../shared/joopathon/runnable';
import type { LibraryEntry } from '../../../shared/joopathon/runtime/library-entry';
import { KEYWORDS } from '../../../shared/joopathon/syntax/lexer/keywords';
import type { EngineName } from '../../../shared/language/language';
import { linkText } from '../../support/programs';
import { CALLABLES, type Callable } from './fuzz/callables';
import { markOf } from './fuzz/classes';
import { APPENDED, WIDE_CHARACTER } from './fuzz/constants';
import { operatorProgram } from './fuzz/operators';
import { programCalling, randomProgram, SUCCESS } from './fuzz/random-program';
import { imaginaryWorld } from './fuzz/world';

/** Set FUZZ_RUNS for a long run, and FUZZ_SEED to start it elsewhere. */
const RUNS = Number(process.env.FUZZ_RUNS ?? 150);
const FIRST_SEED = Number(process.env.FUZZ_SEED ?? 1);
const seeds = (count: number) => Array.from({ length: count }, (_, at) => FIRST_SEED + at);

function run(program: Program, engine: EngineName, character?: string) {
  const { io, seen } = imaginaryWorld(character);
  const outcome = runnableOf(program).run(io, { engine });
  return { ...outcome, log: seen.log };
}

/** These show the code of a character, so a program that has them can tell one from another. */
const SHOWS_CODES = /\b(ord|dumps?|seed|Random|hash|maketrans)\b/;
const NARROW_CHARACTER = '☺';
/** The same as `APPENDED`, in one piece. */
const JOINED = '(: "" (join (lyst (* "ab" 2100) "c")))';

/** Both engines share the runtime, so its two forms of string are checked against each other. */
function expectSameWithPlainStrings(text: string, expected: string, seed: number): void {
  if (SHOWS_CODES.test(text)) return;
  const plain = text.replaceAll(WIDE_CHARACTER, NARROW_CHARACTER).replaceAll(APPENDED, JOINED);
  const { log } = run(linkText(plain), 'machine', NARROW_CHARACTER);
  expect(log.replaceAll(NARROW_CHARACTER, WIDE_CHARACTER), `seed ${seed}`).toBe(expected);
}

/** Gives the program, and what it printed. */
function check(text: string, seed: number): { program: Program; log: string } {
  const program = linkText(text);
  const expected = run(program, 'machine');
  expect(run(program, 'compiled'), `seed ${seed}`).toEqual(expected);
  expectSameWithPlainStrings(text, expected.log, seed);
  return { program, log: expected.log };
}

/** Whether a row allows a result of which `typeof` says this. */
function allows({ returns }: LibraryEntry, type: string): boolean {
  return returns.some(
    (result) =>
      typeof result !== 'string' ||
      result === 'any' ||
      result.replace(/^small | of.*/, '') === type,
  );
}

describe('random programs', { timeout: RUNS * 1000 }, () => {
  const unseen = {
    operators: new Set(Object.keys(Op).filter((key) => Number.isNaN(Number(key)))),
    keywords: new Set(KEYWORDS.map(({ word }) => word)),
    systemMethods: new Set(SYSTEM_METHODS.keys()),
  };

  test('do the same on both engines, and between them use all of the language', () => {
    let printed = 0;
    for (const seed of seeds(RUNS)) {
      const text = seed % 3 === 0 ? operatorProgram(seed) : randomProgram(seed);
      const { program, log } = check(text, seed);
      printed += log.split('\n').length;

      for (const { body } of program.functions)
        inPrefixOrder(body, ({ op }) => unseen.operators.delete(Op[op]));
      for (const word of text.split(/[\s();]+/)) unseen.keywords.delete(word);
      for (const name of unseen.systemMethods)
        if (log.includes(markOf(name))) unseen.systemMethods.delete(name);
    }
    expect(printed / RUNS).toBeGreaterThan(8);
    expect(Object.values(unseen).flatMap((names) => [...names])).toEqual([]);
  });
});

const NEVER_RETURNING = [
  'exit',
  'ArgumentParser.error',
  'ArgumentParser.exit',
  'Counter.fromkeys',
  're.Pattern',
  're.Match',
];

function resultTypes(callable: Callable, seed: number): string[] {
  const { log } = check(programCalling(callable, seed), seed);
  return log
    .split(`\n${SUCCESS} `)
    .slice(1)
    .map((line) => line.split(' ')[0]);
}

describe('the library does the same on both engines', { timeout: RUNS * 1000 }, () => {
  test.each(CALLABLES)('$title', (callable) => {
    const types = seeds(Math.ceil(RUNS / 150)).flatMap((seed) => resultTypes(callable, seed));
    // A function that is hard to please gets more tries.
    for (let seed = 1; types.length === 0 && seed <= 20; seed++)
      types.push(...resultTypes(callable, -seed));
    expect(types.length > 0, 'whether any call succeeds').toBe(
      !NEVER_RETURNING.includes(callable.title),
    );
    expect(types.filter((type) => !allows(callable.entry, type))).toEqual([]);
  });
});
