import { writeFileSync } from 'node:fs';
import { makeTemporaryFolder, removeFolder } from '../../support/folders';
import { JOOP, milliseconds, printTable, PYTHON, race, ratio } from '../measure';

const NODE = [process.execPath, '-e', '0'];
const PRINTING = [PYTHON, '-I', '-c', 'for i in range(1000000): print("line", i)'];

const CASES = [
  ['one line', 'println "hello";', 'node -e 0', NODE, 41],
  ['one line with a function', 'defun (__main__) do ( println 1; );', 'node -e 0', NODE, 41],
  ['a million lines', 'for i in (range 1000000) do ( println "line" i; );', 'CPython', PRINTING, 7],
] as const;

export function run() {
  const folder = makeTemporaryFolder();
  const rows = CASES.map(([name, text, peerName, peer, rounds]) => {
    writeFileSync(`${folder}/main.jp`, text);
    const [ours, theirs] = race([[...JOOP, 'run', `${folder}/main.jp`], peer], rounds);
    return [name, milliseconds(ours), `${peerName}, ${milliseconds(theirs)}`, ratio(ours / theirs)];
  });
  removeFolder(folder);
  printTable('Start-up and printing', [['program', 'joop run', 'peer', 'ratio'], ...rows]);
}
