import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../build/paths.js';
import { JOOP, joop, temporaryFolder } from '../support/joop';

const EXAMPLES = `${ROOT}/examples`;
const PROJECTS = readdirSync(EXAMPLES).filter((name) =>
  readdirSync(`${EXAMPLES}/${name}`).includes('main.jp'),
);

const WINNING_MOVES = 'east|take oil|west|north|take key|get matches|north|go up|light';

/** What each prints or draws. */
const EXPECTED: Record<string, { input?: string; output?: RegExp; drawing?: RegExp }> = {
  arena: { output: /(wins\.\n[^]*){3}is the champion of the arena!\n$/ },
  bricks: { drawing: /Lives 3[^]*Space to serve/ },
  calculus: { output: /= \(\* 3 \(\*\* x 2\)\)\n[^]*1\.414213562373\n$/ },
  expenses: { output: /^usage: expenses [^]*March 2024\n {2}Home +850\.00 +77% █{23}\n/ },
  life: { output: /Generation 12: 17 cells/ },
  lighthouse: { input: WINNING_MOVES.replaceAll('|', '\n'), output: /You win!\n$/ },
  maze: { output: /^(█.{64}█\n){11}The shortest way takes \d+ steps\.\n$/ },
  orchard: { drawing: /<polygon[^]*saddlebrown[^]*<circle[^>]*pink/ },
  spirograph: { drawing: /(<path [^>]*>\n){1000}/ },
};

const homeAt = (folder: string) => ({ HOME: folder, USERPROFILE: folder });

describe.each(PROJECTS)('the example %s', (name) => {
  const project = `${EXAMPLES}/${name}`;

  test.each(['compiled', 'machine'])('runs on the %s engine', (engine) => {
    const { input, output = /^$/, drawing = /<rect[^>]*>\n<\/svg>/ } = EXPECTED[name];
    const picture = `${temporaryFolder()}/picture.svg`;
    const options = { input, cwd: project, env: homeAt(temporaryFolder()) };
    const result = joop(['run', '--engine', engine, '--drawing', picture], options);
    expect(result).toEqual({ status: 0, stdout: expect.stringMatching(output), stderr: '' });
    expect(readFileSync(picture, 'utf8')).toMatch(drawing);
  });

  test('is formatted, has no warnings, and passes its tests', () => {
    const home = temporaryFolder();
    for (const command of [['fmt', '--check'], ['check'], ['test']]) {
      const result = joop([...command, project], { env: homeAt(home) });
      expect(result).toMatchObject({ status: 0, stderr: '' });
    }
    expect(readdirSync(home)).toEqual([]);
  });
});

describe('the expense tracker', () => {
  const project = `${EXAMPLES}/expenses`;

  /** Each gives Node's arguments that start the tracker, after making it in a folder. */
  const FORMS: Record<string, (folder: string) => string[]> = {
    source: () => [JOOP, 'run', project, '--'],
    'a release build': (folder) => {
      joop(['build', project, '-o', `${folder}/out.jpbc`]);
      return [JOOP, 'run', `${folder}/out.jpbc`, '--'];
    },
    'a zip': (folder) => {
      joop(['dist', project, '--format', 'zip', '-o', `${folder}/out.zip`]);
      execFileSync('unzip', ['-q', 'out.zip'], { cwd: folder });
      return [`${folder}/Expenses.cjs`];
    },
  };

  test.each(Object.keys(FORMS))('as %s, keeps each row once in the home folder', (form) => {
    const sample = readFileSync(`${project}/sample.csv`, 'utf8');
    const fromSpreadsheet = Buffer.from(sample.replaceAll('\n', '\r\n'), 'latin1');
    const cwd = temporaryFolder({ 'bank.csv': fromSpreadsheet, 'bad.csv': 'Date;Payee\n' });
    const home = temporaryFolder();
    const start = FORMS[form](cwd);
    const expenses = (...words: string[]) => {
      const env = { ...process.env, ...homeAt(home) };
      return spawnSync(process.execPath, [...start, ...words], { cwd, env, encoding: 'utf8' });
    };

    expect(expenses('import', 'bank.csv').stdout).toBe('Imported 14 of 14 rows.\n');
    expect(expenses('import', `${project}/sample.csv`).stdout).toBe('Imported 0 of 14 rows.\n');
    expect(expenses('import', 'bad.csv')).toMatchObject({
      status: 1,
      stderr: 'expenses: the first line names no column for the amount\n',
    });
    expect(expenses('report', '--month', '2024-03').stdout).toMatch(
      /^March 2024\n[^]*Eating out +6\.80 [^]*Spent +1,109\.63\n +Received +2,150\.00\n$/,
    );
    expect(readdirSync(`${home}/.expenses`)).toEqual(['ledger.json']);
  });
});
