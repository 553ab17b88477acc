/** How a stage gets to whatever shows it: as the differences from what was sent before. */
import type { Backdrop } from './shapes';
import { Sheet, type Picture, type Sound } from './stage';

export interface PictureUpdate {
  readonly id: number;
  /** Given for a picture that starts afresh. Any other goes on from the one with the same id. */
  readonly backdrop?: Backdrop;
  /** The shapes to add, as JSON. */
  readonly shapes: string;
}

export interface StageUpdate {
  /** All that there are now. */
  readonly pictures: readonly PictureUpdate[];
  /** Those that are new, as paths and data URLs. */
  readonly assets: readonly (readonly [path: string, url: string])[];
  readonly sounds: readonly Sound[];
  /** How many frames the program has shown. */
  readonly frameCount: number;
}

export interface StageState {
  readonly pictures: readonly Picture[];
  readonly assets: ReadonlyMap<string, string>;
  readonly frameCount: number;
}

/** The sending end. */
export class UpdateWriter {
  private sent = new Map<Sheet, { readonly id: number; readonly count: number }>();
  private readonly sentAssets = new Map<string, string>();
  private sentFrameCount = 0;
  private lastId = 0;

  /** Null if there is nothing new. */
  next(state: StageState, sounds: readonly Sound[] = []): StageUpdate | null {
    const before = this.sent;
    this.sent = new Map();
    const pictures = state.pictures.map(({ sheet, count }): PictureUpdate => {
      const known = before.get(sheet);
      // A debugger that goes back takes shapes away.
      const goesOn = known !== undefined && known.count <= count;
      const id = goesOn ? known.id : ++this.lastId;
      this.sent.set(sheet, { id, count });
      return goesOn
        ? { id, shapes: sheet.json(known.count, count) }
        : { id, backdrop: sheet.backdrop, shapes: sheet.json(0, count) };
    });
    const assets = [...state.assets].filter(([path, url]) => this.sentAssets.get(path) !== url);
    for (const [path, url] of assets) this.sentAssets.set(path, url);

    const { frameCount } = state;
    const isNew =
      pictures.some(isChange) ||
      pictures.length !== before.size ||
      assets.length + sounds.length > 0 ||
      frameCount !== this.sentFrameCount;
    this.sentFrameCount = frameCount;
    return isNew ? { pictures, assets, sounds, frameCount } : null;
  }
}

function isChange({ backdrop, shapes }: PictureUpdate): boolean {
  return backdrop !== undefined || shapes !== '';
}

/** The receiving end: a copy of the stage. */
export class Gallery {
  sheets: readonly Sheet[] = [];
  readonly assets = new Map<string, string>();
  frameCount = 0;
  /** Which of the sheets is on show: the one that changed last, until the user turns to another. */
  index = 0;
  private ids: readonly number[] = [];

  get shown(): Sheet | null {
    return this.sheets[this.index] ?? null;
  }

  apply({ pictures, assets, frameCount }: StageUpdate): void {
    this.sheets = pictures.map(({ id, backdrop, shapes }) => {
      const sheet = backdrop ? new Sheet(backdrop) : this.sheets[this.ids.indexOf(id)];
      if (shapes !== '') sheet.addJson(shapes);
      return sheet;
    });
    this.ids = pictures.map(({ id }) => id);
    for (const [path, url] of assets) this.assets.set(path, url);
    this.frameCount = frameCount;
    const changed = pictures.findLastIndex(isChange);
    this.index = Math.max(0, changed >= 0 ? changed : Math.min(this.index, pictures.length - 1));
  }
}
