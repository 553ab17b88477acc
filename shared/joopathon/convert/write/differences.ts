/** What differs from Python wherever it occurs, and so is told once for a program. */
export const DIFFERENCES = {
  printing: {
    message: 'bools, None and containers are written as `true`, `null` and `(lyst 1 2)`',
    hint: 'where the exact text matters, build it with join or format',
  },
  bools: {
    message: 'bools are not numbers: arithmetic on one is a TypeError, and `true` does not equal 1',
    hint: 'those that could be seen are wrapped in `int`; wrap any other that is counted',
  },
  sets: {
    message: 'a hashset keeps the order in which it was filled, and a Python set has its own order',
    hint: 'use `sorted` where the order matters',
  },
  enums: {
    message: 'a member of an enum is written as its bare name',
    hint: 'Python puts the name of its class before it',
  },
} as const;

export type Difference = keyof typeof DIFFERENCES;
