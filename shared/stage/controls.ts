/** The keys and the pointer, on their way from whatever shows a canvas to the program. */

/** What the user has just done. A key has its place on the keyboard, `code`, and its meaning. */
export type Gesture =
  | { readonly kind: 'press' | 'release'; readonly key: string; readonly code: string }
  /** In the canvas's coordinates. `buttons` is the web's mask of those that are down. */
  | { readonly kind: 'pointer'; readonly x: number; readonly y: number; readonly buttons: number }
  /** The canvas has lost the focus, and would not hear of a release. */
  | { readonly kind: 'leave' }
  | { readonly kind: 'close' };

export interface ControlEvent {
  readonly kind: 'press' | 'release' | 'click';
  /** For a click, the button's name. */
  readonly key: string;
  readonly x: number;
  readonly y: number;
}

/** What a program knows of its user for the length of one frame. */
export interface Controls {
  /** Each by both of its names, with letters in lower case. */
  readonly keys: readonly string[];
  readonly x: number;
  readonly y: number;
  readonly buttons: readonly string[];
  readonly events: readonly ControlEvent[];
  readonly isClosed: boolean;
}

export const AT_REST: Controls = { keys: [], x: 0, y: 0, buttons: [], events: [], isClosed: false };
export const CLOSED: Controls = { ...AT_REST, isClosed: true };

/** In the order of their bits. */
const BUTTONS = ['left', 'right', 'middle'];
/** Of the events that come while a program takes none, only so many of the last are kept. */
const MOST_EVENTS = 256;

function buttonsIn(mask: number): string[] {
  return BUTTONS.filter((_, bit) => mask & (1 << bit));
}

/** Shift and Caps Lock must not make a key another. */
export function foldKey(key: string): string {
  return key.length === 1 ? key.toLowerCase() : key;
}

/** Gathers gestures between frames. */
export class ControlPanel {
  /** The meaning of each key that is held, by its code. */
  private readonly held = new Map<string, string>();
  /** A tap that is over before the next frame still counts as down for that frame. */
  private readonly tapped = new Map<string, string>();
  private clicked = 0;
  private pointer = { x: 0, y: 0, buttons: 0 };
  private events: ControlEvent[] = [];
  private isClosed = false;
  /** The last answer, for as long as it holds. A history then keeps it only once. */
  private unchanged: Controls | null = AT_REST;

  accept(gesture: Gesture): void {
    this.unchanged = null;
    switch (gesture.kind) {
      case 'press':
        return this.press(gesture.code, gesture.key);
      case 'release':
        return this.release(gesture.code);
      case 'pointer':
        return this.point(gesture.x, gesture.y, gesture.buttons);
      case 'leave':
        this.pointer.buttons = 0;
        return [...this.held.keys()].forEach((code) => this.release(code));
      case 'close':
        this.isClosed = true;
    }
  }

  take(): Controls {
    if (this.unchanged) return this.unchanged;
    const { pointer, events, isClosed } = this;
    const controls: Controls = {
      keys: [...new Map([...this.tapped, ...this.held])].flat().map(foldKey),
      x: pointer.x,
      y: pointer.y,
      buttons: buttonsIn(pointer.buttons | this.clicked),
      events,
      isClosed,
    };
    if (events.length === 0 && !isClosed) this.unchanged = controls;
    this.tapped.clear();
    this.clicked = 0;
    this.events = [];
    this.isClosed = false;
    return controls;
  }

  private press(code: string, key: string): void {
    if (this.held.has(code)) return;
    this.held.set(code, key);
    this.tapped.set(code, key);
    this.note('press', key);
  }

  private release(code: string): void {
    const key = this.held.get(code);
    if (key === undefined) return;
    this.held.delete(code);
    this.note('release', key);
  }

  private point(x: number, y: number, buttons: number): void {
    const pressed = buttons & ~this.pointer.buttons;
    this.pointer = { x, y, buttons };
    this.clicked |= pressed;
    for (const button of buttonsIn(pressed)) this.note('click', button);
  }

  private note(kind: ControlEvent['kind'], key: string): void {
    const { x, y } = this.pointer;
    if (this.events.push({ kind, key, x, y }) > MOST_EVENTS) this.events.shift();
  }
}
