import type { DebugProtocol } from '@vscode/debugprotocol';

/** Tells a client how a slow move through the history is getting on. */
export class MoveProgress {
  /** A client says at the start whether it takes these events. */
  isWanted = false;
  /** Null while nothing is being reported. */
  id: string | null = null;
  private count = 0;

  constructor(private readonly sendEvent: (event: string, body: object) => void) {}

  /** `done` goes from 0 to 1, and is then null. */
  show(done: number | null): void {
    if (!this.isWanted) return;
    const percentage = Math.round(100 * (done ?? 1));
    if (this.id === null) {
      this.id = `move ${++this.count}`;
      const start: DebugProtocol.ProgressStartEvent['body'] = {
        progressId: this.id,
        title: 'Replaying',
        cancellable: true,
        percentage,
      };
      this.sendEvent('progressStart', start);
    } else if (done !== null) {
      this.sendEvent('progressUpdate', { progressId: this.id, percentage });
    } else {
      this.sendEvent('progressEnd', { progressId: this.id });
      this.id = null;
    }
  }
}
