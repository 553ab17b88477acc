/** Comprehensions beside the loops that they stand for, and generators beside CPython's. */
import {
  JOOP,
  milliseconds,
  peakMegabytes,
  printTable,
  PYTHON,
  race,
  ratio,
  ROOT,
  ROUNDS,
  timeProcess,
} from '../measure';

const STEM = `${ROOT}test/bench/iteration/workloads`;

const SIZES = {
  listing: 20_000_000,
  consuming: 20_000_000,
  pipeline: 6_000_000,
  delegating: 1_000_000,
  searching: 1_500_000,
};

/** Compiled code is so quick at these that starting up would hide a difference at CPython's sizes. */
const LOOP_SIZE = 100_000_000;

function ours(workload: string, size: number): string[] {
  return [...JOOP, 'run', `${STEM}.jp`, '--', workload, String(size)];
}

function raceAlike(peer: string[], command: string[]): [peerTime: string, speed: string] {
  const [theirs, own] = race([peer, command], ROUNDS, timeProcess(peer).output);
  return [milliseconds(theirs), ratio(theirs / own)];
}

export function run(): void {
  printTable('Speed relative to CPython, whole process', [
    ['workload', 'CPython', 'joop run'],
    ...Object.entries(SIZES).map(([name, size]) => [
      name,
      ...raceAlike([PYTHON, '-I', `${STEM}.py`, name, String(size)], ours(name, size)),
    ]),
  ]);
  printTable('Speed relative to the same work in loops', [
    ['workload', 'loops', 'comprehensions'],
    ...['listing', 'consuming'].map((name) => [
      name,
      ...raceAlike(ours(`${name}-loop`, LOOP_SIZE), ours(name, LOOP_SIZE)),
    ]),
  ]);
  const [short, long] = [1e6, 1e8].map((size) => peakMegabytes(ours('pipeline', size)));
  printTable('Peak memory of the pipeline', [
    ['1 million items', '100 million items', 'ratio'],
    [`${short.toFixed(0)} MB`, `${long.toFixed(0)} MB`, ratio(long / short)],
  ]);
}
