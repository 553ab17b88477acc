/** Races programs against their twins in other languages, and prints the tables. */
import { readdirSync } from 'node:fs';
import {
  geometricMean,
  median,
  milliseconds,
  peakMegabytes,
  printTable,
  ratio,
  ROOT,
  ROUNDS,
  timeProcess,
} from './measure';
import { chooseRunners, commandOf, type Program, type Runner } from './runners';

export interface Result {
  name: string;
  /** The median of each runner, in the order of the runners. */
  seconds: number[];
}

export function namesIn(folder: string, extension: string): string[] {
  const files = readdirSync(folder).filter((file) => file.endsWith(extension));
  return files.map((file) => file.slice(0, -extension.length));
}

/** Each NAME.jp in a folder of `test/bench`. */
export function programsIn(folderName: string): Program[] {
  const folder = `${ROOT}test/bench/${folderName}`;
  return namesIn(folder, '.jp').map((name) => ({
    name,
    stem: `${folder}/${name}`,
    target: `${folder}/${name}.jp`,
  }));
}

/** Races the programs in CPython, `joop run` and those of the other runners that are chosen. */
export function raceTwins(programs: Program[], others: Runner[] = []): void {
  const runners = chooseRunners(others);
  const results = programs.map((program) => timeTwins(program, runners));
  printSpeeds(runners, results);
  if (runners.includes('JavaScript')) printDistances(programs, runners, results);
}

/** The runners take turns, so that drift hits all alike. The slow machine has only one. */
export function timeTwins(program: Program, runners: Runner[]): Result {
  const samples = runners.map((): number[] => []);
  let { expected } = program;
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, runner] of runners.entries()) {
      if (round > 0 && runner === 'machine') continue;
      const { seconds, output } = timeProcess(commandOf(runner, program), expected);
      samples[at].push(seconds);
      expected = output;
    }
  }
  return { name: program.name, seconds: samples.map(median) };
}

/** The results that are `apart` stand below the mean, and do not count in it. */
export function printSpeeds(runners: Runner[], results: Result[], apart: Result[] = []): void {
  const speeds = ({ seconds: [python, ...others] }: Result) => others.map((it) => python / it);
  const row = (result: Result) => [
    result.name,
    milliseconds(result.seconds[0]),
    ...speeds(result).map(ratio),
  ];
  const means = runners.slice(1).map((_, at) => geometricMean(results.map((it) => speeds(it)[at])));
  printTable('Speed relative to CPython, whole process', [
    ['program', ...runners],
    ...results.map(row),
    ['geometric mean', '', ...means.map(ratio)],
    ...apart.map(row),
  ]);
}

function printDistances(programs: Program[], runners: Runner[], results: Result[]): void {
  const pair: Runner[] = ['joop run', 'JavaScript'];
  const rows = programs.map((program, at) => {
    const [ours, theirs] = pair.map((runner) => results[at].seconds[runners.indexOf(runner)]);
    const peaks = pair.map((runner) => peakMegabytes(commandOf(runner, program)));
    return { name: program.name, time: ours / theirs, memory: peaks[0] / peaks[1], peaks };
  });
  const mean = (key: 'time' | 'memory') => ratio(geometricMean(rows.map((row) => row[key])));
  printTable('`joop run` as a multiple of JavaScript, so less is better', [
    ['program', 'time', 'peak memory', ...pair],
    ...rows.map(({ name, time, memory, peaks }) => [
      name,
      ratio(time),
      ratio(memory),
      ...peaks.map((size) => `${size.toFixed(0)} MB`),
    ]),
    ['geometric mean', mean('time'), mean('memory'), '', ''],
    ['target, at most', '', '1.5×', '', ''],
  ]);
}
