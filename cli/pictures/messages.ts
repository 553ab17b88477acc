/** What passes between a program's thread and the thread that serves its pictures. */
import type { MessagePort } from 'node:worker_threads';
import type { Gesture } from '../../shared/stage/controls';
import type { StageUpdate } from '../../shared/stage/updates';
import type { DrawCommand } from '../../shared/world/draw-command';

export interface ServerSetup {
  /** The program's. */
  readonly name: string;
  readonly port: MessagePort;
  /** That of the `ThreadInterrupts` on which the program waits. */
  readonly wakings: SharedArrayBuffer;
}

export type ToServer =
  | { readonly kind: 'stage'; readonly update: StageUpdate }
  | { readonly kind: 'draw'; readonly command: DrawCommand }
  | { readonly kind: 'end' };

export type FromServer =
  | { readonly kind: 'listening'; readonly address: string }
  | { readonly kind: 'failed'; readonly reason: string }
  | { readonly kind: 'gesture'; readonly gesture: Gesture }
  /** A page has connected; the last has gone; a page has the last picture. */
  | { readonly kind: 'visited' | 'left' | 'delivered' };

export function addressNotice(address: string): string {
  return `The picture is at ${address}\n`;
}

export function failureNotice(reason: string): string {
  return `The picture cannot be shown: ${reason}\n`;
}
