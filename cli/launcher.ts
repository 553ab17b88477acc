/** The `joop` command's first file. It decides in which thread a program runs. */
import { join } from 'node:path';
import { beforeEndingSignal } from '../electron/host/system/signals';
import type * as BriefRun from './brief-run';
import { chunkLoader } from './chunk-loader';
import { looksBrief } from './looks-brief';
import { plainRunOf } from './plain-run';
import type * as Findings from './profile-findings';
import { startProgramThread } from './program-thread';

const load = chunkLoader('main');
const words = process.argv.slice(2);

if (words[0] === 'run') {
  const plain = plainRunOf(words);
  if (plain && looksBrief(plain.target)) {
    (load('./brief-run.cjs') as typeof BriefRun).runAndExitIfBrief(plain);
  }
  startProgramThread(join(__dirname, 'thread.cjs'));
} else if (words[0] === 'profile') {
  const thread = startProgramThread(join(__dirname, 'thread.cjs'));
  beforeEndingSignal(() => (load('./profile-findings.cjs') as typeof Findings).deliverFor(thread));
} else {
  load('./main.cjs');
}
