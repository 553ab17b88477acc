import type { Gesture } from '../../../shared/stage/controls';
import type { StageUpdate } from '../../../shared/stage/updates';
import type { DrawCommand } from '../../../shared/world/draw-command';
import { failedWith, type RunOutcome, type Stream } from '../../../shared/protocol/run';
import { workerPath } from '../../product/paths';
import type { FromSupervisor, ToSupervisor, WorkerRecord } from './messages';
import type { Spawned, Spawner } from './spawner';
import { StreamDecoder } from './stream';

/** How long Stop waits for the last output before it kills the process without it. */
const STOP_MILLISECONDS = 300;
/** To sum up a long run takes its worker a while. */
const LAST_WORD_MILLISECONDS = 10_000;

const STOPPED: RunOutcome = { exitCode: null, failure: null };
const DIED = "The program's process ended abruptly. It was killed, or it ran out of memory.";

/** Called in the order in which the worker did these things. */
export interface WorkerListener<Message> {
  /** Whether `stop` asks the worker for one more message. */
  readonly wantsLastWord?: boolean;
  onMessage?(message: Message): void;
  onOutput?(text: string, stream: Stream): void;
  onDrawing?(commands: DrawCommand[]): void;
  onStage?(update: StageUpdate): void;
  onRewind?(written: number, drawn: number): void;
  onInputRequest?(): void;
  /** Follows each batch of the above. No more come until its promise, if any, is fulfilled. */
  onBatchEnd?(): Promise<void> | void;
  /** Comes once and last, however the worker ended. */
  onEnd(outcome: RunOutcome): void;
}

/** The host's end of the worker `NAME.worker.ts`, which has a process to itself. */
export class WorkerProcess<ToWorker = unknown, FromWorker = unknown> {
  private readonly process: Spawned;
  private readonly decoder = new StreamDecoder();
  private listener: WorkerListener<FromWorker> | null = null;
  private stopTimer: NodeJS.Timeout | undefined;
  private ended = false;

  constructor(spawn: Spawner, name: string) {
    this.process = spawn(workerPath('supervisor'), [name, String(process.pid)], {
      onMessage: (message) => this.receive(message),
      onExit: () => this.end(this.stopTimer ? STOPPED : failedWith(DIED)),
    });
  }

  get isAlive(): boolean {
    return !this.ended;
  }

  /** Call it before the first `send`. A worker says nothing until it has been sent something. */
  listen(listener: WorkerListener<FromWorker>): void {
    this.listener = listener;
  }

  send(message: ToWorker): void {
    this.post({ kind: 'message', message });
  }

  input(text: string): void {
    this.post({ kind: 'input', text });
  }

  endInput(): void {
    this.post({ kind: 'end-input' });
  }

  gesture(gesture: Gesture): void {
    this.post({ kind: 'gesture', gesture });
  }

  /** Ends the worker, once what it has already written has been delivered. */
  stop(): void {
    if (this.ended) return;
    // A second Stop does not wait for the last word.
    const wantsLastWord = this.stopTimer === undefined && this.listener?.wantsLastWord === true;
    this.post({ kind: 'stop', wantsLastWord });
    const patience = wantsLastWord ? LAST_WORD_MILLISECONDS : STOP_MILLISECONDS;
    this.stopTimer ??= setTimeout(() => this.kill(), patience);
  }

  /** Ends the worker now: `onEnd` is called before this returns. */
  kill(): void {
    this.end(STOPPED);
  }

  private post(message: ToSupervisor): void {
    if (!this.ended) this.process.send(message);
  }

  private receive({ chunk, end }: FromSupervisor): void {
    const commands: DrawCommand[] = [];
    const deliverDrawing = (): void => {
      if (commands.length > 0) this.listener?.onDrawing?.(commands.splice(0));
    };
    for (const item of this.decoder.decode(chunk)) {
      if (typeof item === 'string') {
        this.listener?.onOutput?.(item, 'stdout');
      } else if (item.kind === 'draw') {
        commands.push(item.command);
      } else {
        deliverDrawing();
        this.deliver(item);
      }
    }
    deliverDrawing();
    if (end?.lastWord) this.listener?.onMessage?.(end.lastWord as FromWorker);
    if (end) this.end(end.fault === null ? STOPPED : failedWith(end.fault));
    void Promise.resolve(this.listener?.onBatchEnd?.()).then(() => this.post({ kind: 'ready' }));
  }

  private deliver(record: Exclude<WorkerRecord, { kind: 'draw' }>): void {
    switch (record.kind) {
      case 'message':
        return this.listener?.onMessage?.(record.message as FromWorker);
      case 'error-output':
        return this.listener?.onOutput?.(record.text, 'stderr');
      case 'stage':
        return this.listener?.onStage?.(record.update);
      case 'rewind':
        return this.listener?.onRewind?.(record.written, record.drawn);
      case 'input-request':
        return this.listener?.onInputRequest?.();
      case 'finish':
        return this.end(record.outcome);
    }
  }

  private end(outcome: RunOutcome): void {
    if (this.ended) return;
    this.ended = true;
    clearTimeout(this.stopTimer);
    this.process.kill();
    const { listener } = this;
    this.listener = null;
    listener?.onEnd(outcome);
  }
}
