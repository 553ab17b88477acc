/**
 * Nothing can break off a thread's own read of a terminal or a pipe. So the main thread reads for
 * the program, which meanwhile waits in a way that Ctrl+C can end. A Windows console is
 * read so too, as only the main thread's stream decodes it.
 */
import type { Worker } from 'node:worker_threads';
import { systemError } from '../../../shared/world/file-errors';
import type { ThreadInterrupts } from './thread-interrupts';
import { endsConsoleInput } from './windows-console';
import { workerThreads } from './worker-threads';

/** Some bytes, none at the end, or the code of an error. */
type Answer = Uint8Array | string;

/** For the main thread. It touches the input only when the program asks for some. */
export function relayInput(thread: Worker, interrupts: ThreadInterrupts): void {
  let ending: Answer | undefined;
  let isWanted = false;
  let isStarted = false;
  const answer = (piece: Answer): void => {
    isWanted = false;
    thread.postMessage(piece);
    interrupts.wake();
  };
  const end = (last: Answer): void => {
    ending = last;
    if (isWanted) answer(last);
  };

  thread.on('message', () => {
    if (ending !== undefined) return answer(ending);
    isWanted = true;
    if (!isStarted) {
      process.stdin
        .on('data', (piece: Buffer) => {
          process.stdin.pause();
          if (endsConsoleInput(piece)) end(new Uint8Array());
          else answer(piece);
        })
        .on('end', () => end(new Uint8Array()))
        .on('error', ({ code }: NodeJS.ErrnoException) => end(code ?? 'EIO'));
    }
    isStarted = true;
    process.stdin.resume();
  });
}

/** For the program's thread. */
export class RelayedInput {
  /** A request outlasts a wait that was broken off. */
  private hasAsked = false;

  constructor(private readonly interrupts: ThreadInterrupts) {}

  read(): Uint8Array {
    const { parentPort, receiveMessageOnPort } = workerThreads();
    if (!this.hasAsked) parentPort!.postMessage(null);
    this.hasAsked = true;
    let answer: Answer | undefined;
    this.interrupts.wait(Infinity, () => {
      answer = receiveMessageOnPort(parentPort!)?.message as Answer | undefined;
      return answer !== undefined;
    });
    this.hasAsked = false;
    if (typeof answer === 'string') throw systemError(answer);
    return answer!;
  }
}
