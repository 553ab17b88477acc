import { expect, test } from 'vitest';
import { linkText, runProgram } from '../../support/programs';
import { randomProgram } from './random-program';

/** Set FUZZ_RUNS for a long run. */
const RUNS = Number(process.env.FUZZ_RUNS ?? 300);

test('random programs do the same on both engines', { timeout: RUNS * 1000 }, () => {
  let printed = 0;
  for (let seed = 1; seed <= RUNS; seed++) {
    const program = linkText(randomProgram(seed));
    const expected = runProgram(program, 'machine');
    expect(runProgram(program, 'compiled'), `seed ${seed}`).toEqual(expected);
    printed += expected.output.split('\n').length;
  }
  expect(printed / RUNS).toBeGreaterThan(8);
});
