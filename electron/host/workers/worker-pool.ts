import type { Spawner } from './spawner';
import { WorkerProcess } from './worker-process';

/** A spare starts late, so as not to compete with the window or the run that has just begun. */
const SPARE_DELAY_MILLISECONDS = 600;

/** Every use gets a fresh process. Those that should start at once are started beforehand. */
export class WorkerPool {
  private readonly spares = new Map<string, WorkerProcess | null>();
  private disposed = false;

  constructor(private readonly spawn: Spawner) {}

  /** From now on, one idle worker of this name stands ready. */
  keepWarm(name: string): void {
    if (!this.spares.has(name)) this.refill(name);
  }

  /** The caller owns the worker, and must see that it ends. */
  take<ToWorker, FromWorker>(name: string): WorkerProcess<ToWorker, FromWorker> {
    const spare = this.spares.get(name);
    if (spare) this.refill(name);
    const worker = spare?.isAlive ? spare : new WorkerProcess(this.spawn, name);
    return worker as WorkerProcess<ToWorker, FromWorker>;
  }

  dispose(): void {
    this.disposed = true;
    for (const spare of this.spares.values()) spare?.kill();
  }

  private refill(name: string): void {
    this.spares.set(name, null);
    setTimeout(() => {
      if (!this.disposed) this.spares.set(name, new WorkerProcess(this.spawn, name));
    }, SPARE_DELAY_MILLISECONDS).unref();
  }
}
