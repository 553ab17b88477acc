/** The worker of a packaged page: the byte-code reader, both engines and the library. */
import { BadBytecode } from '../../shared/joopathon/bytecode/format';
import { readBytecode } from '../../shared/joopathon/bytecode/read';
import { formatTraceback } from '../../shared/language/format-traceback';
import type { EngineName, Failure, Outcome } from '../../shared/language/language';
import { Journal, journalStart } from '../../shared/world/journal';
import { runnableOf } from '../../shared/joopathon/runnable';
import type { FromThread, ToThread } from './messages';
import { Outbox } from './outbox';
import { InputNeeded, pageIo } from './page-io';

/** A worker's stack is too small for deep recursion in compiled code. The machine needs none. */
class StackTooSmall {}

const post = (message: FromThread): void => postMessage(message);
const outbox = new Outbox(post);
let bytecode: Uint8Array;
let journal: Journal;
const typed: string[] = [];
let engine: EngineName = 'compiled';

function onStackOverflow(): never {
  throw new StackTooSmall();
}

function runFromStart(): Outcome {
  try {
    // Running may add to a program, so each attempt reads its own.
    const runnable = runnableOf(readBytecode(bytecode).program);
    const options = engine === 'compiled' ? { engine, onStackOverflow } : { engine };
    return runnable.run(journal.ioFrom(journalStart()), options);
  } catch (thrown) {
    if (!(thrown instanceof StackTooSmall)) throw thrown;
    engine = 'machine';
    return runFromStart();
  }
}

function attempt(): FromThread {
  try {
    const { exitCode, failure } = runFromStart();
    return { kind: 'end', exitCode, report: failure ? describe(failure) : '' };
  } catch (thrown) {
    if (thrown instanceof InputNeeded) return { kind: 'input-request' };
    const subject = thrown instanceof BadBytecode ? 'The program cannot run' : 'Internal error';
    return { kind: 'end', exitCode: 2, report: `${subject}: ${(thrown as Error).message}\n` };
  }
}

function describe(failure: Failure): string {
  if (failure.kind === 'exception') return formatTraceback(failure.traceback, (path) => path);
  return `${failure.kind === 'message' ? failure.message : failure.diagnostic.message}\n`;
}

addEventListener('message', ({ data }: MessageEvent<ToThread>) => {
  if (data.kind === 'start') {
    bytecode = data.bytecode;
    journal = new Journal(pageIo([data.name], outbox, typed));
  } else {
    typed.push(data.text);
  }
  const ending = attempt();
  outbox.flush();
  post(ending);
});
