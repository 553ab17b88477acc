/** The page's end of its talk with the server of a program's pictures. */
import {
  MOST_POSTED,
  VIEWER_PATH,
  type FromViewer,
  type ToViewer,
} from '../../shared/protocol/viewer';
import type { Gesture } from '../../shared/stage/controls';

export class ServerLink {
  private readonly address = VIEWER_PATH + location.search;
  private readonly events = new EventSource(this.address);
  private readonly waiting: Gesture[] = [];
  private isPosting = false;
  /** By which the server knows this page. Each event has it. */
  private id = '';

  constructor(onMessage: (message: ToViewer) => void, onEnd: () => void) {
    this.events.onmessage = ({ data, lastEventId }: MessageEvent<string>) => {
      this.id = lastEventId;
      onMessage(JSON.parse(data) as ToViewer);
    };
    this.events.onerror = () => {
      // Else the browser would show the token to whatever has the port next.
      this.events.close();
      onEnd();
    };
    addEventListener('pagehide', () => this.leave());
  }

  private get isOpen(): boolean {
    return this.events.readyState === EventSource.OPEN;
  }

  /** Asks for the next message. It goes by itself, so that no key waits behind it. */
  sayReady(): void {
    void this.post([{ kind: 'ready' }]);
  }

  /** One request at a time, so that no release overtakes its press. */
  async send(gesture: Gesture): Promise<void> {
    this.waiting.push(gesture);
    if (this.isPosting) return;
    this.isPosting = true;
    while (this.waiting.length > 0) await this.post(this.waiting.splice(0, MOST_POSTED));
    this.isPosting = false;
  }

  private async post(messages: readonly FromViewer[]): Promise<void> {
    if (!this.isOpen) return;
    const body = JSON.stringify(messages);
    // It fails when the program has ended, of which the events tell.
    await fetch(`${this.address}&page=${this.id}`, { method: 'POST', body }).catch(() => {});
  }

  /** A browser may keep a page that was left, stream and all, for its Back button. */
  private leave(): void {
    if (this.isOpen) addEventListener('pageshow', () => location.reload());
    this.events.close();
  }
}
