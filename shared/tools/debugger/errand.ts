import type { Environment } from './environment';

const QUIET_MILLISECONDS = 200;
const REPORT_MILLISECONDS = 100;

/** Breaks off a move through the history. The run stands at some step on the way. */
export class Cancelled extends Error {}

/** A move through the history, which tells of its progress once it is slow and can be cancelled. */
export class Errand {
  private isUnderWay = false;
  private isCancelled = false;
  private hasReported = false;
  private nextReport = 0;
  private done = 0;

  constructor(private readonly environment: Environment) {}

  begin(): void {
    this.isUnderWay = true;
    this.isCancelled = this.hasReported = false;
    this.nextReport = this.environment.now() + QUIET_MILLISECONDS;
    this.done = 0;
  }

  cancel(): void {
    this.isCancelled = true;
  }

  /** `done` goes from 0 to 1. */
  poll(done: number): void {
    if (!this.isUnderWay) return;
    const { environment } = this;
    this.done = Math.max(this.done, done);
    if (environment.now() >= this.nextReport) {
      this.hasReported = true;
      this.nextReport = environment.now() + REPORT_MILLISECONDS;
      environment.showProgress(this.done);
    }
    environment.poll();
    if (this.isCancelled) throw new Cancelled();
  }

  end(): void {
    if (this.isUnderWay && this.hasReported) this.environment.showProgress(null);
    this.isUnderWay = false;
  }
}
