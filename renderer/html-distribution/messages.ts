/** What passes between a packaged page and the worker that runs its program. */
import type { Gesture } from '../../shared/stage/controls';
import type { StageUpdate } from '../../shared/stage/updates';
import type { DrawCommand } from '../../shared/world/draw-command';
import type { FileChange, StoredFile } from './file-store';

export type ToThread =
  | {
      readonly kind: 'start';
      readonly argv: readonly string[];
      readonly bytecode: Uint8Array;
      readonly files: readonly StoredFile[];
      /** Whether the page can show a canvas and charts. */
      readonly hasStage: boolean;
    }
  | { readonly kind: 'gesture'; readonly gesture: Gesture }
  /** The user has brought a file in, or deleted one. */
  | { readonly kind: 'file'; readonly change: FileChange }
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
      readonly changes: readonly FileChange[];
    }
  | { readonly kind: 'stage'; readonly update: StageUpdate }
  | { readonly kind: 'input-request' }
  | { readonly kind: 'end'; readonly exitCode: number; readonly report: string };
