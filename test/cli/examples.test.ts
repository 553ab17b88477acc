import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../build/paths.js';
import { joop, temporaryFolder } from '../support/joop';

const EXAMPLES = `${ROOT}/examples`;
const PROJECTS = readdirSync(EXAMPLES).filter((name) =>
  readdirSync(`${EXAMPLES}/${name}`).includes('main.jp'),
);

const WINNING_MOVES = 'east|take oil|west|north|take key|get matches|north|go up|light';

/** What each prints or draws. */
const EXPECTED: Record<string, { input?: string; output?: RegExp; drawing?: RegExp }> = {
  arena: { output: /(wins\.\n[^]*){3}is the champion of the arena!\n$/ },
  calculus: { output: /= \(\* 3 \(\*\* x 2\)\)\n[^]*1\.414213562373\n$/ },
  life: { output: /Generation 12: 17 cells/ },
  lighthouse: { input: WINNING_MOVES.replaceAll('|', '\n'), output: /You win!\n$/ },
  maze: { output: /^(█.{64}█\n){11}The shortest way takes \d+ steps\.\n$/ },
  orchard: { drawing: /<polygon[^]*saddlebrown[^]*<circle[^>]*pink/ },
  spirograph: { drawing: /(<path [^>]*>\n){1000}/ },
};

describe.each(PROJECTS)('the example %s', (name) => {
  const project = `${EXAMPLES}/${name}`;

  test.each(['compiled', 'machine'])('runs on the %s engine', (engine) => {
    const { input, output = /^$/, drawing = /<rect[^>]*>\n<\/svg>/ } = EXPECTED[name];
    const picture = `${temporaryFolder()}/picture.svg`;
    const result = joop(['run', project, '--engine', engine, '--drawing', picture], { input });
    expect(result).toEqual({ status: 0, stdout: expect.stringMatching(output), stderr: '' });
    expect(readFileSync(picture, 'utf8')).toMatch(drawing);
  });

  test('is formatted, has no warnings, and passes its tests', () => {
    for (const command of [['fmt', '--check'], ['check'], ['test']]) {
      expect(joop([...command, project])).toMatchObject({ status: 0, stderr: '' });
    }
  });
});
