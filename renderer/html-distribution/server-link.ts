/** The page's end of its talk with the server of a program's pictures. */
import {
  MOST_POSTED,
  VIEWER_PATH,
  type FromViewer,
  type ToViewer,
} from '../../shared/protocol/viewer';

export class ServerLink {
  private readonly address = VIEWER_PATH + location.search;
  private readonly events = new EventSource(this.address);
  private readonly waiting: FromViewer[] = [];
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

  send(message: FromViewer): void {
    if (!this.isOpen) return;
    this.waiting.push(message);
    if (!this.isPosting) void this.post();
  }

  /** One request at a time, so that no release overtakes its press. */
  private async post(): Promise<void> {
    this.isPosting = true;
    while (this.isOpen && this.waiting.length > 0) {
      const body = JSON.stringify(this.waiting.splice(0, MOST_POSTED));
      // It fails when the program has ended, of which the events tell.
      await fetch(`${this.address}&page=${this.id}`, { method: 'POST', body }).catch(() => {});
    }
    this.isPosting = false;
  }

  /** A browser may keep a page that was left, stream and all, for its Back button. */
  private leave(): void {
    if (this.isOpen) addEventListener('pageshow', () => location.reload());
    this.events.close();
  }
}
