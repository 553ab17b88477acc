/** Object-heavy Python programs, or those in the folder BENCH_PYTHON, after `joop convert`. */
import { resolve } from 'node:path';
import { makeTemporaryFolder, removeFolder } from '../../support/folders';
import { JOOP, ROOT, timeProcess } from '../measure';
import { chooseRunners } from '../runners';
import { namesIn, printSpeeds, type Result, timeTwins } from '../twins';

const OUTSIDE = process.env.BENCH_PYTHON;
const SOURCES = resolve(OUTSIDE || `${ROOT}test/bench/objects`);

/** `raising` measures a single operation, so it says nothing of whole programs. */
const isApart = ({ name }: Result) => !OUTSIDE && name === 'raising';

export function run(): void {
  const runners = chooseRunners(['PyPy']);
  const names = namesIn(SOURCES, '.py');
  if (names.length === 0) throw new Error(`${SOURCES} has no .py file`);

  const folder = makeTemporaryFolder();
  const results: Result[] = [];
  const failures: string[] = [];
  for (const name of names) {
    const program = { name, stem: `${SOURCES}/${name}`, target: `${folder}/${name}` };
    try {
      timeProcess([...JOOP, 'convert', `${program.stem}.py`, '--output', program.target]);
      results.push(timeTwins(program, runners));
    } catch (error) {
      failures.push((error as Error).message);
    }
  }
  removeFolder(folder);

  const counted = results.filter((result) => !isApart(result));
  if (counted.length > 0) printSpeeds(runners, counted, results.filter(isApart));
  if (failures.length > 0) {
    throw new Error([`left out ${failures.length} of ${names.length}:`, ...failures].join('\n'));
  }
}
