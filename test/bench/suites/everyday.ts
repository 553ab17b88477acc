/** Ordinary programs that lean on the library and on containers, where CPython runs mostly C. */
import { readdirSync } from 'node:fs';
import {
  geometricMean,
  JOOP,
  milliseconds,
  printTable,
  PYTHON,
  race,
  ratio,
  ROOT,
  timeProcess,
} from '../measure';

const FOLDER = `${ROOT}test/bench/everyday`;
const ROUNDS = 3;

export function run(): void {
  const names = readdirSync(FOLDER).flatMap((file) => /^(.*)\.jp$/.exec(file)?.[1] ?? []);
  const rows = names.map((name) => {
    const twin = [PYTHON, '-I', `${FOLDER}/${name}.py`];
    const ours = [...JOOP, 'run', `${FOLDER}/${name}.jp`];
    const [python, joop] = race([twin, ours], ROUNDS, timeProcess(twin).output);
    return { name, python, speed: python / joop };
  });
  printTable('Speed relative to CPython, whole process', [
    ['program', 'CPython', 'joop run'],
    ...rows.map(({ name, python, speed }) => [name, milliseconds(python), ratio(speed)]),
    ['geometric mean', '', ratio(geometricMean(rows.map(({ speed }) => speed)))],
  ]);
}
