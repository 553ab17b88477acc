/** What passes between a packaged page and the worker that runs its program. */
import type { DrawCommand } from '../../shared/world/draw-command';

export type ToThread =
  | { readonly kind: 'start'; readonly name: string; readonly bytecode: Uint8Array }
  /** Answers `input-request`: a line with its `\n`, or the empty string at the end of the input. */
  | { readonly kind: 'line'; readonly text: string };

export interface Piece {
  readonly kind: 'output' | 'error';
  text: string;
}

export type FromThread =
  | {
      readonly kind: 'output';
      readonly pieces: readonly Piece[];
      readonly drawing: readonly DrawCommand[];
    }
  | { readonly kind: 'input-request' }
  | { readonly kind: 'end'; readonly exitCode: number; readonly report: string };
