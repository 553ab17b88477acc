import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { absolutePath } from '../../electron/host/system/disk';

export const CONFORMANCE = absolutePath(`${import.meta.dirname}/../conformance`);

function textOf(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}

/** Each program of `run/`, with its input and what it prints. */
export const RUN_CASES = readdirSync(`${CONFORMANCE}/run`)
  .filter((file) => !/\.(out|in)$/.test(file))
  .map((file) => {
    const name = file.replace(/\.jp$/, '');
    const stem = `${CONFORMANCE}/run/${name === file ? `${name}/main` : name}`;
    return {
      name,
      entry: `${stem}.jp`,
      input: textOf(`${stem}.in`),
      output: textOf(`${stem}.out`),
    };
  });

/** Each program of `errors/`, with its fault (`compile`, or an exception) and the marked line. */
export const ERROR_CASES = readdirSync(`${CONFORMANCE}/errors`).map((file) => {
  const entry = `${CONFORMANCE}/errors/${file}`;
  const lines = textOf(entry).split('\n');
  const at = lines.findIndex((line) => line.includes('# error:'));
  const fault = lines[at].split('# error:')[1].trim();
  return { name: file.replace(/\.jp$/, ''), entry, fault, line: at + 1 };
});

/** Each program that compiles, whether it ends well or raises. */
export const RUNNABLE_CASES = [
  ...RUN_CASES,
  ...ERROR_CASES.filter(({ fault }) => fault !== 'compile').map((each) => ({ ...each, input: '' })),
];
