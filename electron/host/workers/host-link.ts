import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { Calls, Io } from '../../../shared/world/io';
import type { RunOutcome } from '../../../shared/protocol/run';
import { LiveScreen } from '../../../shared/stage/live-screen';
import { normalizeLineEnds } from '../../../shared/text/source';
import type { Nudge, ToWorker, WorkerRecord, WorkerSetup } from './messages';
import { Ring } from './ring';
import { encodeOutput, encodeRecord } from './stream';

const ERROR_PART = /.{1,16384}/gsu;

/** The part of `Io` that reaches the user. */
export type Terminal = Calls<'output' | 'drawing' | 'screen' | 'input'> & Pick<Io, 'sleep'>;

/** A worker's end of its `WorkerProcess`. Make one to a worker. Messages must be JSON. */
export class HostLink<FromHost = unknown, ToHost = unknown> {
  /**
   * Called for as long as a message is waiting while the program sleeps or waits for input. It
   * must `receive` that message, and may throw to break off the wait.
   */
  onInterrupt: (() => void) | null = null;

  readonly screen = new LiveScreen(
    (update) => this.writeNow({ kind: 'stage', update }),
    () => performance.now(),
  );

  readonly terminal: Terminal = {
    write: (text) => this.ring.write(encodeOutput(text), nudgeSoon),
    writeError: (text) => this.writeError(text),
    readLine: () => this.readLine(),
    draw: (command) => this.ring.write(encodeRecord({ kind: 'draw', command }), nudgeSoon),
    sleep: (seconds) => {
      this.screen.showStage();
      this.waitInterruptibly(() => false, seconds * 1000);
    },
    ...this.screen.callsWaitingWith((delay) => this.waitInterruptibly(() => false, delay)),
  };

  private readonly setup = workerData as WorkerSetup;
  private readonly ring = new Ring(this.setup.ring);
  private readonly messages: FromHost[] = [];
  private collected = 0;
  private input = '';
  private inputEnded = false;

  send(message: ToHost): void {
    this.writeNow({ kind: 'message', message });
  }

  /** Blocks until there is a message. */
  receive(): FromHost {
    while (!this.hasMessage()) this.waitForPost(Infinity);
    return this.messages.shift() as FromHost;
  }

  /** Whether `receive` would return at once. While nothing arrives, it costs one atomic load. */
  hasMessage(): boolean {
    while (Atomics.load(this.setup.posted, 0) !== this.collected) {
      this.collected++;
      this.accept(receiveMessageOnPort(this.setup.inbox)?.message as ToWorker);
    }
    return this.messages.length > 0;
  }

  /** For a worker that lives on the event loop and never blocks: use this and not `receive`. */
  listen(listener: (message: FromHost) => void): void {
    this.setup.inbox.on('message', (post: ToWorker) => {
      if (post.kind === 'message') listener(post.message as FromHost);
    });
  }

  /** Takes back all but so many UTF-16 units of the output, and so many drawing commands. */
  rewind(written: number, drawn: number): void {
    this.writeNow({ kind: 'rewind', written, drawn });
  }

  /** Reports how the run ended, and waits for the host to end this process. */
  finish(outcome: RunOutcome): never {
    this.screen.showStage();
    this.writeNow({ kind: 'finish', outcome });
    for (;;) this.receive();
  }

  /** A record is held until it is whole, so a long text goes in several. */
  private writeError(text: string): void {
    for (const part of text.match(ERROR_PART) ?? []) {
      this.ring.write(encodeRecord({ kind: 'error-output', text: part }), nudgeSoon);
    }
  }

  private writeNow(record: WorkerRecord): void {
    this.ring.write(encodeRecord(record), nudgeNow);
    nudgeNow();
  }

  private accept(post: ToWorker): void {
    if (post.kind === 'message') this.messages.push(post.message as FromHost);
    else if (post.kind === 'input') this.input += normalizeLineEnds(post.text);
    else if (post.kind === 'gesture') this.screen.panel.accept(post.gesture);
    else this.inputEnded = true;
  }

  private readLine(): string {
    const hasLine = (): boolean => this.inputEnded || this.input.includes('\n');
    this.hasMessage();
    if (!hasLine()) {
      this.screen.showStage();
      this.writeNow({ kind: 'input-request' });
      this.waitInterruptibly(hasLine, Infinity);
    }
    const line = this.input.slice(0, this.input.indexOf('\n') + 1 || undefined);
    this.input = this.input.slice(line.length);
    return line;
  }

  private waitInterruptibly(isDone: () => boolean, milliseconds: number): void {
    const deadline = performance.now() + milliseconds;
    for (;;) {
      while (this.hasMessage() && this.onInterrupt !== null) this.onInterrupt();
      const left = deadline - performance.now();
      if (isDone() || !(left > 0)) return;
      this.waitForPost(left);
    }
  }

  private waitForPost(milliseconds: number): void {
    Atomics.wait(this.setup.posted, 0, this.collected, milliseconds);
  }
}

function nudgeSoon(): void {
  parentPort?.postMessage('soon' satisfies Nudge);
}

function nudgeNow(): void {
  parentPort?.postMessage('now' satisfies Nudge);
}
