/** What passes between the server of a program's pictures and the page that shows them. */
import type { Gesture } from '../stage/controls';
import type { StageUpdate } from '../stage/updates';
import type { DrawCommand } from '../world/draw-command';

/** A page gets its events from here, and posts its messages here as a list. */
export const VIEWER_PATH = '/pictures';
/** The most messages in one list. */
export const MOST_POSTED = 64;

/** The next is sent only once the page is `ready`, so a slow page skips frames and never lags. */
export interface ToViewer {
  readonly name: string;
  readonly update: StageUpdate | null;
  readonly drawing: readonly DrawCommand[];
  readonly hasEnded: boolean;
}

export type FromViewer = Gesture | { readonly kind: 'ready' };
