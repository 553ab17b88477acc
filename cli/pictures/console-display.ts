/** The pictures of `joop repl`, whose own thread is free to serve them. */
import { pageScript } from '../../electron/host/packager/runtime-script';
import type { GatedServer } from '../../electron/host/server/gated-server';
import { writeError } from '../../electron/host/system/standard-streams';
import type { Gesture } from '../../shared/stage/controls';
import { Audience } from './audience';
import { wantsBrowser } from './browser-command';
import { addressNotice, failureNotice, type ToServer } from './messages';
import { servePictures } from './picture-site';

export class ConsoleDisplay {
  private readonly audience = new Audience('Console', (message) => {
    if (message.kind === 'gesture') this.tell(message.gesture);
    if (message.kind === 'left' || message.kind === 'visited')
      this.isUnseen = message.kind === 'left';
  });
  private server: Promise<GatedServer | void> | null = null;
  private isUnseen: boolean;

  constructor(
    isInteractive: boolean,
    private readonly tell: (gesture: Gesture) => void,
  ) {
    this.isUnseen = !isInteractive || !wantsBrowser('stage', isInteractive);
  }

  accept(message: ToServer): void {
    this.audience.accept(message);
    // A game that nobody sees must end.
    if (this.isUnseen) return message.kind === 'stage' ? this.tell({ kind: 'close' }) : undefined;
    this.server ??= servePictures(this.audience, pageScript('viewer', true)).then(
      (server) => (writeError(addressNotice(server.address)), server),
      (error: Error) => writeError(failureNotice(error.message)),
    );
  }

  close(): void {
    void this.server?.then((server) => server?.close());
  }
}
