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
} from './measure';

const ROUNDS = 3;

/** Races each NAME.jp in a folder of `test/bench` against its NAME.py, which must print the same. */
export function raceTwins(folderName: string): void {
  const folder = `${ROOT}test/bench/${folderName}`;
  const names = readdirSync(folder).flatMap((file) => /^(.*)\.jp$/.exec(file)?.[1] ?? []);
  const rows = names.map((name) => {
    const twin = [PYTHON, '-I', `${folder}/${name}.py`];
    const ours = [...JOOP, 'run', `${folder}/${name}.jp`];
    const [python, joop] = race([twin, ours], ROUNDS, timeProcess(twin).output);
    return { name, python, speed: python / joop };
  });
  printTable('Speed relative to CPython, whole process', [
    ['program', 'CPython', 'joop run'],
    ...rows.map(({ name, python, speed }) => [name, milliseconds(python), ratio(speed)]),
    ['geometric mean', '', ratio(geometricMean(rows.map(({ speed }) => speed)))],
  ]);
}
