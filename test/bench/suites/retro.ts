import { makeTemporaryFolder, removeFolder, writeFiles } from '../../support/folders';
import { JOOP, milliseconds, printTable, PROGRAMS, race, ratio, timeProcess } from '../measure';

const ROUNDS = 9;
const BARE_NODE = [process.execPath, '-e', '0'];

export function run(): void {
  const folder = makeTemporaryFolder();
  try {
    writeFiles(folder, { 'one.retro': '#1 n:put nl\n' });
    const programs = [
      ['start-up', `${folder}/one.retro`, '1\n', '2×'],
      ['fib30', `${PROGRAMS}/retro/fib30.retro`, '832040\n', '270 ms'],
      ['loop10m', `${PROGRAMS}/retro/loop10m.retro`, '30000000\n', '550 ms'],
    ];
    const rows = programs.map(([name, path, output, goal]) => {
      const command = [...JOOP, 'run', path];
      timeProcess(command, output);
      const [own, bare] = race([command, BARE_NODE], ROUNDS);
      return [name, milliseconds(own), milliseconds(bare), ratio(own / bare), goal];
    });
    printTable('RETRO, whole process', [
      ['program', 'time', 'node -e 0', 'ratio', 'goal'],
      ...rows,
    ]);
  } finally {
    removeFolder(folder);
  }
}
