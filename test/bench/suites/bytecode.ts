/** How large release files are beside their source and CPython's, and how soon they start. */
import { execFileSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { makeTemporaryFolder, removeFolder, writeFiles } from '../../support/folders';
import {
  JOOP,
  milliseconds,
  printTable,
  PROGRAMS,
  PYTHON,
  race,
  ratio,
  timeProcess,
} from '../measure';

/** With a bare file name inside it, so that the size does not depend on this folder's path. */
const COMPILE_PYTHON = 'import py_compile, sys; py_compile.compile(*sys.argv[1:4], doraise=True)';
const LARGE_FUNCTION_COUNT = 2000;
const ROUNDS = 7;

export function run(): void {
  const folder = makeTemporaryFolder();
  try {
    compareSizes(folder);
    compareStarts(folder);
  } finally {
    removeFolder(folder);
  }
}

function compareSizes(folder: string): void {
  const names = readdirSync(PROGRAMS).flatMap((file) => /^(.*)\.jp$/.exec(file)?.[1] ?? []);
  const rows = names.map((name) => {
    const [source, built, pyc] = [`${PROGRAMS}/${name}.jp`, `${folder}/a.jpbc`, `${folder}/a.pyc`];
    timeProcess([...JOOP, 'build', source, '-o', built]);
    execFileSync(PYTHON, ['-c', COMPILE_PYTHON, `${PROGRAMS}/${name}.py`, pyc, `${name}.py`]);
    const sizes = [built, source, pyc].map((path) => statSync(path).size);
    return { name, sizes, shares: [sizes[0] / sizes[1], sizes[0] / sizes[2]] };
  });
  const means = [0, 1].map(
    (at) => rows.reduce((sum, row) => sum + row.shares[at], 0) / rows.length,
  );
  printTable('Release byte code, in bytes (goals: under 0.50× the source, under 0.33× the .pyc)', [
    ['program', '.jpbc', 'source', '.pyc', 'of source', 'of .pyc'],
    ...rows.map(({ name, sizes, shares }) => [name, ...sizes.map(String), ...shares.map(ratio)]),
    ['mean', '', '', '', ...means.map(ratio)],
  ]);
}

function compareStarts(folder: string): void {
  const functions = Array.from(
    { length: LARGE_FUNCTION_COUNT },
    (_, at) => `defun (f${at} n) do (\n  if (> n ${at}) do (\n    return (* n 2);\n  );\n);\n`,
  );
  writeFiles(folder, {
    'hello.jp': 'println 2;',
    'large.jp': `${functions.join('')}println (f0 1);`,
  });
  const rows = ['hello', 'large'].map((name) => {
    const files = [`${folder}/${name}.jp`, `${folder}/${name}.jpbc`];
    timeProcess([...JOOP, 'build', files[0]]);
    const commands = files.map((file) => [...JOOP, 'run', file]);
    const [source, built] = race(commands, ROUNDS, '2\n');
    return [name, milliseconds(source), milliseconds(built), ratio(built / source)];
  });
  printTable(`Start to exit (large has ${5 * LARGE_FUNCTION_COUNT} lines)`, [
    ['program', 'from source', 'from byte code', 'ratio'],
    ...rows,
  ]);
}
