import type { Emit } from '../../../shared/protocol/contract';
import { HostError } from '../../../shared/protocol/contract';
import { RUN, type RunOutcome, type RunStarted } from '../../../shared/protocol/run';
import { STAGE } from '../../../shared/protocol/stage';
import type { WorkerPool } from '../workers/worker-pool';
import type { WorkerProcess } from '../workers/worker-process';

export interface RunPlan<FromWorker> extends Omit<RunStarted, 'runId'> {
  /** NAME, for `NAME.worker.ts`. */
  readonly worker: string;
  onMessage?(message: FromWorker): void;
  /** Stop asks the worker for one more message, which it gives through `offerLastWord`. */
  readonly wantsLastWord?: boolean;
  onEnd?(outcome: RunOutcome): void;
}

export interface Run<ToWorker = never, FromWorker = unknown> {
  readonly runId: number;
  readonly worker: WorkerProcess<ToWorker, FromWorker>;
}

/** One page's runs, one at a time, each wired to the Output and Drawing panes and to Stop. */
export class Runs {
  private current: Run | null = null;
  private lastId = 0;
  private disposed = false;
  private releaseBatch: (() => void) | null = null;

  constructor(
    private readonly workers: WorkerPool,
    private readonly emit: Emit,
  ) {}

  /** Ends the run before it. The new worker then waits for its first message. */
  begin<ToWorker, FromWorker>(plan: RunPlan<FromWorker>): Run<ToWorker, FromWorker> {
    if (this.disposed) throw new HostError('disconnected', 'The page has closed.');
    this.kill();
    const runId = ++this.lastId;
    const began = performance.now();
    const worker = this.workers.take<ToWorker, FromWorker>(plan.worker);
    worker.listen({
      wantsLastWord: plan.wantsLastWord,
      onMessage: (message) => plan.onMessage?.(message),
      onOutput: (text, stream) => this.emit(RUN.output, { runId, text, stream }),
      onDrawing: (commands) => this.emit(RUN.drawing, { runId, commands }),
      onStage: (update) => this.emit(STAGE.runUpdate, { runId, update }),
      onRewind: (written, drawn) => this.emit(RUN.rewound, { runId, written, drawn }),
      onInputRequest: () => this.emit(RUN.inputRequested, { runId }),
      onBatchEnd: () =>
        new Promise((resolve) => {
          this.releaseBatch = resolve;
          this.emit(RUN.batchSent, { runId });
        }),
      onEnd: (outcome) => {
        this.current = null;
        this.emit(RUN.ended, { runId, ...outcome, milliseconds: performance.now() - began });
        plan.onEnd?.(outcome);
      },
    });
    const run = { runId, worker };
    this.current = run;
    this.emit(RUN.started, { runId, mode: plan.mode, title: plan.title });
    return run;
  }

  /** Null for a run that is over, so that what is still on its way to that run is dropped. */
  workerOf(runId: number): Run['worker'] | null {
    return this.current?.runId === runId ? this.current.worker : null;
  }

  acknowledge(runId: number): void {
    if (this.current?.runId === runId) this.releaseBatch?.();
  }

  stop(): void {
    this.current?.worker.stop();
  }

  kill(): void {
    this.current?.worker.kill();
  }

  /** The page has gone, so nobody could stop a run that began after this. */
  dispose(): void {
    this.disposed = true;
    this.kill();
  }
}
