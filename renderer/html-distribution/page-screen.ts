/** The screen of a packaged page's worker. Only the page of a program that needs it has this file. */
import { LiveScreen, type ScreenCalls } from '../../shared/stage/live-screen';
import type { StageUpdate } from '../../shared/stage/updates';
import { pause } from './pause';

export class PageScreen {
  readonly live: LiveScreen;
  readonly calls: ScreenCalls;
  /** Whether the run sets itself aside at a frame. If not it blocks, and hears no keys. */
  canRest = false;
  /** When the frame that the run rests for is due. */
  private due: number | null = null;
  private readonly alarm = new MessageChannel();

  constructor(post: (update: StageUpdate) => void, beforeWait: () => void) {
    this.live = new LiveScreen(post, () => performance.now());
    this.calls = this.live.callsWaitingWith((milliseconds) => {
      beforeWait();
      if (this.canRest) this.due = performance.now() + milliseconds;
      else pause(milliseconds);
    });
  }

  get wantsRest(): boolean {
    return this.due !== null;
  }

  /** A timer that is set from a timer takes at least 4 ms, so a message stands between them. */
  rest(goOn: () => void): void {
    const milliseconds = Math.ceil(this.due! - performance.now());
    this.due = null;
    this.alarm.port1.onmessage = goOn;
    setTimeout(() => this.alarm.port2.postMessage(null), milliseconds);
  }
}
