import { writeFileSync } from 'node:fs';
import { makeTemporaryFolder, removeFolder } from '../../support/folders';
import { JOOP, milliseconds, printTable, PYTHON, race, ratio, timeProcess } from '../measure';

const NODE = [process.execPath, '-e', '0'];
const PRINTING = [PYTHON, '-I', '-c', 'for i in range(1000000): print("line", i)'];

const RECURSIVE = 'defun (down n) do ( if n do ( down (- n 1); ); ); down 3;';

const CASES = [
  ['one line', 'println "hello";', 'node -e 0', NODE, 41],
  ['one line with a function', 'defun (__main__) do ( println 1; );', 'node -e 0', NODE, 41],
  ['one line that needs a thread', RECURSIVE, 'node -e 0', NODE, 41],
  ['a million lines', 'for i in (range 1000000) do ( println "line" i; );', 'CPython', PRINTING, 7],
] as const;

export function run() {
  const folder = makeTemporaryFolder();
  const rows = CASES.map(([name, text, peerName, peer, rounds]) => {
    writeFileSync(`${folder}/main.jp`, text);
    const [ours, theirs] = race([[...JOOP, 'run', `${folder}/main.jp`], peer], rounds);
    return [name, milliseconds(ours), `${peerName}, ${milliseconds(theirs)}`, ratio(ours / theirs)];
  });
  const executables = CASES.slice(1, 3).map(([name, text]) => [
    name,
    ...raceExecutable(folder, text),
  ]);
  removeFolder(folder);
  printTable('Start-up and printing', [['program', 'joop run', 'peer', 'ratio'], ...rows]);
  printTable('Executables', [['program', 'executable', 'joop run', 'ratio'], ...executables]);
}

function raceExecutable(folder: string, text: string): string[] {
  const [source, executable] = [`${folder}/main.jp`, `${folder}/main.exe`];
  writeFileSync(source, text);
  timeProcess([...JOOP, 'dist', source, '--format', 'exe', '-o', executable]);
  const [ours, theirs] = race([[executable], [...JOOP, 'run', source]], 41);
  return [milliseconds(ours), milliseconds(theirs), ratio(ours / theirs)];
}
