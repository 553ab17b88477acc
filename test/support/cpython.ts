/** Runs the same cases in CPython and on both engines, and compares what they give. */
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect } from 'vitest';
import { ENGINES, linkText, runProgram } from './programs';

/** A float that JSON cannot spell: a whole one, an infinity or nan. */
export class Float {
  constructor(readonly value: number) {}
}

/** Arrays arrive as lists, objects as dicts, and whole numbers and bigints as ints. */
export type Case = readonly unknown[];

/**
 * The same function `run` in both languages, with whatever it imports. It takes a case's items as
 * its arguments, and gives what JSON can hold. Of an exception, the class's name is compared.
 */
export interface Twins {
  readonly python: string;
  readonly joopathon: string;
}

/** Seeded cases. FUZZ_RUNS gives another count, and FUZZ_SEED other cases. */
export function sampleCases<T extends Case>(arbitrary: fc.Arbitrary<T>, count: number): T[] {
  const { FUZZ_RUNS = count, FUZZ_SEED = 2026 } = process.env;
  return fc.sample(arbitrary, { seed: Number(FUZZ_SEED), numRuns: Number(FUZZ_RUNS) });
}

function encode(value: unknown): string {
  if (value instanceof Float) {
    const text = Object.is(value.value, -0) ? '-0' : String(value.value);
    return /^-?\d+$/.test(text) ? `${text}.0` : text;
  }
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) return `[${value.map(encode).join(',')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{${Object.entries(value).map(([key, item]) => `${encode(key)}:${encode(item)}`)}}`;
}

const PYTHON_DRIVER = `
import json as twin_json, warnings as twin_warnings
twin_warnings.simplefilter("ignore")
for twin_case in twin_json.loads(input()):
    try:
        print(twin_json.dumps(run(*twin_case)))
    except Exception as twin_error:
        print("raises", type(twin_error).__name__)
`;

function joopathonProgram(definitions: string, count: number): string {
  const args = Array.from({ length: count }, (_, at) => `(slice twin-case ${at})`).join(' ');
  return `import (as json twin-json);
${definitions}
for twin-case in (: twin-json (loads (input))) do (
  try do (
    println (: twin-json (dumps (run ${args})));
  ) except Exception as twin-error do (
    println "raises" (typeof twin-error);
  );
);`;
}

const linesOf = (output: string): string[] => output.split('\n').slice(0, -1);

/**
 * Every case has the same number of items. `differs` may excuse a case that the manual says is
 * different, given the line that we printed for it. Returns CPython's lines.
 */
export function expectLikeCPython<T extends Case>(
  twins: Twins,
  cases: readonly T[],
  differs: (each: T, ours: string) => boolean = () => false,
): string[] {
  const input = `${encode(cases)}\n`;
  const options = { input, encoding: 'utf8', maxBuffer: 2 ** 30 } as const;
  const script = twins.python + PYTHON_DRIVER;
  const expected = linesOf(execFileSync('python3', ['-X', 'utf8', '-c', script], options));
  expect(expected).toHaveLength(cases.length);
  // Twins that both failed at once, as by a misspelt name, would otherwise agree.
  expect(expected.some((line) => !line.startsWith('raises '))).toBe(true);

  const program = linkText(joopathonProgram(twins.joopathon, cases[0].length));
  for (const engine of ENGINES) {
    const { output, ...outcome } = runProgram(program, engine, input);
    const actual = linesOf(output);
    const differences = cases
      .map((each, at) => ({ each, python: expected[at], ours: actual[at] }))
      .filter(({ each, python, ours }) => ours !== python && !(ours && differs(each, ours)))
      .map(({ each, ...lines }) => ({ case: encode(each), ...lines }))
      .sort((a, b) => a.case.length - b.case.length);
    const ending = actual.length < cases.length ? `, then ${JSON.stringify(outcome)}` : '';
    const summary = `${engine}: ${differences.length} of ${cases.length} differ${ending}`;
    expect(differences.slice(0, 8), summary).toEqual([]);
  }
  return expected;
}
