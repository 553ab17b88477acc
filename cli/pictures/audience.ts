import type { FromViewer, ToViewer } from '../../shared/protocol/viewer';
import { whole, type Sound } from '../../shared/stage/stage';
import { Gallery, UpdateWriter } from '../../shared/stage/updates';
import type { DrawCommand } from '../../shared/world/draw-command';
import type { FromServer, ToServer } from './messages';

/** A page that is being reloaded comes back within this time. */
const RELOAD_MILLISECONDS = 1500;
const MOST_WAITING_SOUNDS = 16;

/** Through which the audience learns what one page does. */
export interface Link {
  hear(message: FromViewer): void;
  close(): void;
}

/** One page, and how much it has been sent. */
interface Viewer {
  send(message: ToViewer): void;
  readonly writer: UpdateWriter;
  sounds: Sound[];
  drawing: readonly DrawCommand[];
  drawn: number;
  isReady: boolean;
  knowsOfEnd: boolean;
}

/** Keeps a copy of what the program shows, so that a page may come, lag or reload at any time. */
export class Audience {
  private readonly viewers = new Set<Viewer>();
  private readonly gallery = new Gallery();
  /** From the last `clear` on. */
  private drawing: DrawCommand[] = [];
  private hasEnded = false;
  private leaving: NodeJS.Timeout | undefined;

  constructor(
    private readonly name: string,
    private readonly tell: (message: FromServer) => void,
  ) {}

  accept(message: ToServer): void {
    if (message.kind === 'stage') this.gallery.apply(message.update);
    else if (message.kind === 'end') this.hasEnded = true;
    else if (message.command.kind === 'clear') this.drawing = [message.command];
    else this.drawing.push(message.command);
    const sounds = message.kind === 'stage' ? message.update.sounds : [];
    for (const viewer of this.viewers) {
      if (viewer.sounds.length < MOST_WAITING_SOUNDS) viewer.sounds.push(...sounds);
      this.sendTo(viewer);
    }
  }

  admit(send: Viewer['send']): Link {
    const viewer: Viewer = {
      send,
      writer: new UpdateWriter(),
      sounds: [],
      drawing: [],
      drawn: 0,
      isReady: true,
      knowsOfEnd: false,
    };
    clearTimeout(this.leaving);
    this.viewers.add(viewer);
    this.tell({ kind: 'visited' });
    this.sendTo(viewer);
    return { hear: (message) => this.hear(viewer, message), close: () => this.dismiss(viewer) };
  }

  private dismiss(viewer: Viewer): void {
    this.viewers.delete(viewer);
    this.tell({ kind: 'gesture', gesture: { kind: 'leave' } });
    if (this.viewers.size > 0) return;
    this.leaving = setTimeout(() => this.tell({ kind: 'left' }), RELOAD_MILLISECONDS).unref();
  }

  private hear(viewer: Viewer, message: FromViewer): void {
    if (message.kind !== 'ready') return this.tell({ kind: 'gesture', gesture: message });
    viewer.isReady = true;
    if (viewer.knowsOfEnd) this.tell({ kind: 'delivered' });
    else this.sendTo(viewer);
  }

  private sendTo(viewer: Viewer): void {
    if (!viewer.isReady) return;
    const { name, gallery, hasEnded } = this;
    const { sheets, assets, frameCount } = gallery;
    const state = { pictures: sheets.map(whole), assets, frameCount };
    const update = viewer.writer.next(state, viewer.sounds.splice(0));
    const drawing = this.drawing.slice(viewer.drawing === this.drawing ? viewer.drawn : 0);
    if (update === null && drawing.length === 0 && !hasEnded) return;
    viewer.drawing = this.drawing;
    viewer.drawn = this.drawing.length;
    viewer.isReady = false;
    viewer.knowsOfEnd = hasEnded;
    viewer.send({ name, update, drawing, hasEnded });
  }
}
