/** The `joop` command's first file. It decides in which thread a program runs. */
import { join } from 'node:path';
import type * as BriefRun from './brief-run';
import { chunkLoader } from './chunk-loader';
import { looksBrief } from './looks-brief';
import { plainRunOf } from './plain-run';
import { startProgramThread } from './program-thread';

const load = chunkLoader('main');
const words = process.argv.slice(2);

if (words[0] === 'run') {
  const plain = plainRunOf(words);
  if (plain && looksBrief(plain.target)) {
    (load('./brief-run.cjs') as typeof BriefRun).runAndExitIfBrief(plain);
  }
  startProgramThread(join(__dirname, 'thread.cjs'));
} else {
  load('./main.cjs');
}
