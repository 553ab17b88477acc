import type { DrawCommand } from '../../world/draw-command';
import type { Io } from '../../world/io';

/** A call of `Io` that the user sees. */
export type Showing =
  | { readonly call: 'write' | 'writeError'; readonly text: string }
  | { readonly call: 'draw'; readonly command: DrawCommand }
  | { readonly call: 'readLine' };

export const TRANSCRIPT_BYTES = 16 * 2 ** 20;

/**
 * What a program has shown, so that a jump forwards can show it again without running the program.
 * Once it is full, what comes later has to be replayed.
 */
export class Transcript {
  private readonly showings: Showing[] = [];
  private bytes = 0;

  constructor(private readonly mostBytes: number) {}

  get length(): number {
    return this.showings.length;
  }

  /** Takes it if it is the next that is not yet known. */
  note(index: number, showing: Showing): void {
    if (index !== this.showings.length || this.bytes + bytesOf(showing) > this.mostBytes) return;
    this.bytes += bytesOf(showing);
    this.showings.push(showing);
  }

  cutTo(length: number): void {
    for (const showing of this.showings.splice(length)) this.bytes -= bytesOf(showing);
  }

  play(start: number, end: number, io: Io): void {
    for (const showing of this.showings.slice(start, end)) {
      if (showing.call === 'draw') io.draw(showing.command);
      else if (showing.call === 'readLine') io.readLine();
      else io[showing.call](showing.text);
    }
  }
}

function bytesOf(showing: Showing): number {
  return 'text' in showing ? 100 + showing.text.length : 200;
}
