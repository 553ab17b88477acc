/** How large a zip and a page are, beside those of the first release, which were all of one size. */
import { statSync } from 'node:fs';
import { makeTemporaryFolder, removeFolder, writeFiles } from '../../support/folders';
import { JOOP, printTable, ratio, timeProcess } from '../measure';

/** In KiB, for a program of one line. */
const FIRST_RELEASE = { zip: 107.9, html: 301.8 };

const FIRST_MODULES = `import files json math random sys time turtle;
  println (: files read) (: json dumps) (: math pi) (: random random) (: sys argv) (: time time) (: turtle forward);`;

const PROGRAMS = {
  'one line': 'println 1;',
  'classes and input': 'class A do (); defun (f) do ( println (A) (input); ); f;',
  'math and random': 'import math random; println (: math pi) (: random (random));',
  turtle: 'import turtle; : turtle (forward 1);',
  "all of the first release's modules": FIRST_MODULES,
  compile: 'println (compile 1);',
  'compile and those modules': `${FIRST_MODULES} println (compile 1);`,
};

/** A zip holds one engine, and a program with a loop or a function needs the larger one. */
const LOOP = 'for n in (range 2) do ( println n; );';

export function run(): void {
  const folder = makeTemporaryFolder();
  try {
    const sizeOf = (format: keyof typeof FIRST_RELEASE, program: string): string[] => {
      writeFiles(folder, { 'main.jp': program });
      timeProcess([...JOOP, 'dist', `${folder}/main.jp`, '--format', format]);
      const size = statSync(`${folder}/main.${format}`).size / 1024;
      return [size.toFixed(1), ratio(size / FIRST_RELEASE[format])];
    };
    const rows = Object.entries(PROGRAMS).map(([name, program]) => [
      name,
      ...sizeOf('zip', program),
      ...sizeOf('zip', program + LOOP),
      ...sizeOf('html', program),
    ]);
    printTable('Distributions, in KiB (goal: at most 1.10× the first release)', [
      ['program', 'zip', 'ratio', 'zip, with a loop', 'ratio', 'page', 'ratio'],
      ...rows,
    ]);
  } finally {
    removeFolder(folder);
  }
}
