import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Each file in `suites/` exports one of these as `run`, and prints its own tables. */
export type Suite = () => void | Promise<void>;

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const PROGRAMS = `${ROOT}test/bench/programs`;
export const JOOP = [process.execPath, `${ROOT}dist/cli/joop.cjs`];
export const PYTHON = '/usr/bin/python3';

/** How often a suite that races whole programs runs each of them. */
export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
if (!Number.isInteger(ROUNDS) || ROUNDS < 1) {
  throw new Error(`BENCH_ROUNDS must be a whole number from 1, not "${process.env.BENCH_ROUNDS}"`);
}

export interface Timed {
  seconds: number;
  output: string;
}

export function isInstalled(program: string): boolean {
  return spawnSync(program, ['-v'], { input: '' }).error === undefined;
}

/** Times a whole process. It must succeed, and print `expected` if that is given. */
export function timeProcess([program, ...args]: string[], expected?: string): Timed {
  const start = performance.now();
  const result = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - start) / 1000;
  const command = [program, ...args].join(' ');
  if (result.status !== 0) throw new Error(`${command} failed: ${result.error ?? result.stderr}`);
  if (expected !== undefined && result.stdout !== expected) {
    throw new Error(`${command} printed ${result.stdout.slice(0, 200)}, not ${expected}`);
  }
  return { seconds, output: result.stdout };
}

/** The median seconds of each command. They take turns, so that drift hits all alike. */
export function race(commands: string[][], rounds: number, expected?: string): number[] {
  const samples = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    commands.forEach((command, at) => samples[at].push(timeProcess(command, expected).seconds));
  }
  return samples.map(median);
}

/** Node cannot see a child's peak memory, and Python, which this needs anyway, can. */
const PEAK_KILOBYTES = `import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)`;

export function peakMegabytes(command: string[]): number {
  return Number(timeProcess([PYTHON, '-c', PEAK_KILOBYTES, ...command]).output) / 1024;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function ratio(value: number): string {
  return `${value.toFixed(2)}×`;
}

export function milliseconds(seconds: number): string {
  return `${(seconds * 1000).toFixed(0)} ms`;
}

/** Prints a Markdown table, whose first row is its head. */
export function printTable(title: string, rows: string[][]): void {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (cells: string[]) =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log([`\n${title}\n`, ...[rows[0], rule, ...rows.slice(1)].map(line)].join('\n'));
}
