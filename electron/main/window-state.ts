import type { Rectangle } from 'electron';
import * as v from 'valibot';

export const WINDOW_FILE = 'window.json';
export const SMALLEST = { width: 720, height: 480 };
const USUAL = { width: 1280, height: 800 };

/** So much of the title bar must be on a screen for the user to take hold of it. */
const GRIP = { width: 120, height: 30 };

const COORDINATE = v.pipe(v.number(), v.integer(), v.minValue(-100_000), v.maxValue(100_000));
const BOUNDS = v.object({ x: COORDINATE, y: COORDINATE, width: COORDINATE, height: COORDINATE });

export const WINDOW_STATE = v.object({
  bounds: v.fallback(v.nullable(BOUNDS), null),
  maximized: v.fallback(v.boolean(), false),
  theme: v.fallback(v.picklist(['system', 'light', 'dark']), 'system'),
  zoom: v.fallback(v.pipe(v.number(), v.minValue(0.25), v.maxValue(5)), 1),
});

export interface Placement {
  /** With no `x` and `y`, the window is centred. */
  readonly bounds: Partial<Rectangle>;
  readonly wasOffScreen: boolean;
}

/** Where the window was, if one of the screens still shows that place. */
export function placeWindow(saved: Rectangle | null, screens: readonly Rectangle[]): Placement {
  if (saved === null) return { bounds: USUAL, wasOffScreen: false };
  const screen = screens.find((each) => showsTitleBar(each, saved));
  if (screen === undefined) return { bounds: USUAL, wasOffScreen: true };
  const width = Math.max(SMALLEST.width, Math.min(saved.width, screen.width));
  const height = Math.max(SMALLEST.height, Math.min(saved.height, screen.height));
  return { bounds: { ...saved, width, height }, wasOffScreen: false };
}

function showsTitleBar(screen: Rectangle, window: Rectangle): boolean {
  const left = Math.max(screen.x, window.x);
  const right = Math.min(screen.x + screen.width, window.x + window.width);
  const below = window.y - screen.y;
  return (
    right - left >= GRIP.width && below >= -GRIP.height && below <= screen.height - GRIP.height
  );
}
