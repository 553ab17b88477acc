import type { Gesture } from '../../shared/stage/controls';
import { Gallery, type StageUpdate } from '../../shared/stage/updates';
import { Speaker } from './speaker';

/** One run's pictures and sounds as a page has them. It lasts whether or not a view shows it. */
export class Show {
  readonly gallery = new Gallery();
  /** Grows when an image becomes ready, so that what was painted without it is painted again. */
  readyImages = 0;
  private readonly speaker = new Speaker();
  /** By their data URLs. */
  private readonly images = new Map<string, HTMLImageElement | null>();
  private readonly watchers = new Set<() => void>();

  constructor(
    /** Tells the program. */
    readonly send: (gesture: Gesture) => void,
  ) {}

  apply(update: StageUpdate): void {
    this.gallery.apply(update);
    for (const sound of update.sounds) this.speaker.play(sound, this.gallery.assets);
    this.changed();
  }

  turnTo(index: number): void {
    this.gallery.index = index;
    this.changed();
  }

  silence(): void {
    this.speaker.silence();
  }

  /** Gives a way to stop watching. */
  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  readonly imageOf = (asset: string): HTMLImageElement | null => {
    const url = this.gallery.assets.get(asset)!;
    if (!this.images.has(url)) this.load(url);
    return this.images.get(url)!;
  };

  /** As an image, an SVG file runs no script and fetches nothing. */
  private load(url: string): void {
    this.images.set(url, null);
    const image = new Image();
    image.onload = () => {
      this.images.set(url, image);
      this.readyImages++;
      this.changed();
    };
    image.src = url;
  }

  private changed(): void {
    for (const watcher of this.watchers) watcher();
  }
}
