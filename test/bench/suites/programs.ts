import { readFileSync } from 'node:fs';
import {
  geometricMean,
  isInstalled,
  JOOP,
  median,
  milliseconds,
  peakMegabytes,
  printTable,
  PROGRAMS,
  PYTHON,
  ratio,
  timeProcess,
} from '../measure';

const ROUNDS = 3;

const OURS = 'joop run';
const MACHINE = 'machine';
const JAVASCRIPT = 'JavaScript';

const RUNNERS: Record<string, (stem: string) => string[]> = {
  CPython: (stem) => [PYTHON, `${stem}.py`],
  [OURS]: (stem) => [...JOOP, 'run', `${stem}.jp`, '--'],
  [MACHINE]: (stem) => [...JOOP, 'run', `${stem}.jp`, '--engine', 'machine', '--'],
  'Lua 5.4': (stem) => ['lua5.4', `${stem}.lua`],
  PyPy: (stem) => ['pypy3', `${stem}.py`],
  [JAVASCRIPT]: (stem) => [process.execPath, `${stem}.js`],
  LuaJIT: (stem) => ['luajit', `${stem}.lua`],
};

export function run() {
  const names = Object.keys(RUNNERS).filter((name) => isInstalled(RUNNERS[name]('')[0]));
  if (names[0] !== 'CPython') throw new Error(`${PYTHON} is needed, as the peer`);
  const sizes = readFileSync(`${PROGRAMS}/sizes.tsv`, 'utf8').trim().split('\n').slice(1);

  const rows = sizes.map((line) => {
    const [program, , size] = line.split('\t');
    const command = (name: string) => [...RUNNERS[name](`${PROGRAMS}/${program}`), size];
    const expected = readFileSync(`${PROGRAMS}/${program}.full.out`, 'utf8');
    const samples = names.map((): number[] => []);
    for (let round = 0; round < ROUNDS; round++) {
      names.forEach((name, at) => {
        if (round === 0 || name !== MACHINE)
          samples[at].push(timeProcess(command(name), expected).seconds);
      });
    }
    const [python, ...others] = samples.map(median);
    const memory = [OURS, JAVASCRIPT].map((name) => peakMegabytes(command(name)));
    return { program, python, speeds: others.map((seconds) => python / seconds), memory };
  });

  const means = names.slice(1).map((_, at) => geometricMean(rows.map(({ speeds }) => speeds[at])));
  printTable('Speed relative to CPython, whole process', [
    ['program', ...names],
    ...rows.map(({ program, python, speeds }) => [
      program,
      milliseconds(python),
      ...speeds.map(ratio),
    ]),
    ['geometric mean', '', ...means.map(ratio)],
  ]);
  printTable('Peak memory', [
    ['program', OURS, JAVASCRIPT, 'ratio'],
    ...rows.map(({ program, memory }) => [
      program,
      ...memory.map((size) => `${size.toFixed(0)} MB`),
      ratio(memory[0] / memory[1]),
    ]),
  ]);
}
