/** What `joop profile` costs beside `joop run`. */
import {
  geometricMean,
  JOOP,
  milliseconds,
  printTable,
  race,
  ratio,
  ROOT,
  ROUNDS,
  timeProcess,
} from '../measure';

/** Tight loops, deep calls and allocation, and then programs that lean on the library. */
const PROGRAMS = [
  ['programs/fib', '39'],
  ['programs/nbody', '1500000'],
  ['programs/binarytrees', '17'],
  ['everyday/records'],
  ['everyday/dijkstra'],
  ['everyday/interp'],
  ['everyday/rle'],
];

export function run(): void {
  const rows = PROGRAMS.map(([name, ...args]) => {
    const commands = ['run', 'profile'].map((command) => [
      ...JOOP,
      command,
      `${ROOT}test/bench/${name}.jp`,
      '--',
      ...args,
    ]);
    const [plain, profiled] = race(commands, ROUNDS, timeProcess(commands[0]).output);
    return { name, plain, cost: profiled / plain };
  });
  printTable('The time of a profiled run relative to a plain one, whole process', [
    ['program', 'joop run', 'joop profile'],
    ...rows.map(({ name, plain, cost }) => [name, milliseconds(plain), ratio(cost)]),
    ['geometric mean', '', ratio(geometricMean(rows.map(({ cost }) => cost)))],
  ]);
}
