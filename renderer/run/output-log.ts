import type { Stream } from '../../shared/protocol/run';
import { isLowSurrogate, type Position } from '../../shared/text/source';

export type FilePlace = Position & { readonly path: string };

export interface Link extends FilePlace {
  /** Goes there, after any edits since. Without it, the place is taken as it stands. */
  readonly open?: (focus: boolean) => Promise<void>;
}

export interface OutputPiece {
  /** The program writes to a stream, the user `input` and a logpoint `log`; the IDE says the rest. */
  readonly kind: Stream | 'log' | 'input' | 'error' | 'note';
  readonly text: string;
  /** Makes it a link. */
  readonly place?: Link;
}

/** Some whole lines. A block is replaced, never changed, so the pane redraws only what is new. */
export interface OutputBlock {
  readonly id: number;
  readonly pieces: readonly OutputPiece[];
  readonly length: number;
  readonly lines: number;
}

export interface OutputLimits {
  /** In UTF-16 units. A line longer than a block is broken. */
  readonly blockLength: number;
  readonly length: number;
  readonly lines: number;
}

const LIMITS: OutputLimits = { blockLength: 2048, length: 500_000, lines: 10_000 };
const BLOCKS_IN_LINE_LIMIT = 50;

function isWritten({ kind }: OutputPiece): boolean {
  return kind === 'stdout' || kind === 'stderr' || kind === 'log';
}

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The tail of a run's output, within fixed limits. */
export class OutputLog {
  blocks: OutputBlock[] = [];
  /** What has gone from the start. */
  dropped = { length: 0, lines: 0 };
  /** How much the program and its logpoints have written, dropped or not. */
  private written = 0;
  private nextId = 0;

  constructor(private readonly limits = LIMITS) {}

  get isAtLineStart(): boolean {
    return this.blocks.at(-1)?.pieces.at(-1)?.text.endsWith('\n') ?? true;
  }

  append(piece: OutputPiece): void {
    if (isWritten(piece)) this.written += piece.text.length;
    for (let rest = piece.text; rest !== '';) {
      const block = this.takeOpenBlock();
      const text = rest.slice(0, this.fit(block, rest));
      rest = rest.slice(text.length);
      const last = block.pieces.at(-1);
      const joins = last?.kind === piece.kind && !last.place && !piece.place;
      const pieces = joins
        ? block.pieces.with(-1, { ...last, text: last.text + text })
        : [...block.pieces, { ...piece, text }];
      this.put(block.id, pieces);
    }
    this.dropOldest();
  }

  /** Goes back to when the program had written so much. What was said or typed since goes too. */
  cutTo(written: number): void {
    for (let block = this.blocks.pop(); block; block = this.blocks.pop()) {
      const pieces = [...block.pieces];
      for (let last = pieces.pop(); last; last = pieces.pop()) {
        if (!isWritten(last)) continue;
        const kept = last.text.slice(0, Math.max(0, last.text.length - (this.written - written)));
        this.written -= last.text.length - kept.length;
        if (kept !== '') return this.put(block.id, [...pieces, { ...last, text: kept }]);
      }
    }
    this.written = written;
    if (written === 0) this.dropped = { length: 0, lines: 0 };
  }

  /** Empties the log, but goes on counting what the program writes. */
  clear(): void {
    this.blocks = [];
    this.dropped = { length: 0, lines: 0 };
  }

  private put(id: number, pieces: readonly OutputPiece[]): void {
    const length = pieces.reduce((sum, { text }) => sum + text.length, 0);
    const lines = pieces.reduce((sum, { text }) => sum + countLines(text), 0);
    this.blocks.push({ id, pieces, length, lines });
  }

  /** A block ends at the first line end past half its room, or else where the room ends. */
  private takeOpenBlock(): OutputBlock {
    const last = this.blocks.at(-1);
    const isFull =
      !last ||
      last.length >= this.limits.blockLength ||
      (this.isAtLineStart && this.isHalfFull(last.length, last.lines));
    if (isFull) return { id: this.nextId++, pieces: [], length: 0, lines: 0 };
    this.blocks.pop();
    return last;
  }

  private isHalfFull(length: number, lines: number): boolean {
    const { limits } = this;
    return length >= limits.blockLength / 2 || lines >= limits.lines / BLOCKS_IN_LINE_LIMIT;
  }

  /** How much of a text goes into a block. */
  private fit(block: OutputBlock, text: string): number {
    const room = this.limits.blockLength - block.length;
    const head = text.slice(0, room);
    let { lines } = block;
    for (let at = head.indexOf('\n'); at >= 0; at = head.indexOf('\n', at + 1)) {
      if (this.isHalfFull(block.length + at + 1, ++lines)) return at + 1;
    }
    return isLowSurrogate(text.charCodeAt(room)) ? room + 1 : room;
  }

  private dropOldest(): void {
    let length = this.blocks.reduce((sum, block) => sum + block.length, 0);
    let lines = this.blocks.reduce((sum, block) => sum + block.lines, 0);
    let count = 0;
    while (length > this.limits.length || lines > this.limits.lines) {
      const block = this.blocks[count++];
      length -= block.length;
      lines -= block.lines;
      this.dropped = {
        length: this.dropped.length + block.length,
        lines: this.dropped.lines + block.lines,
      };
    }
    this.blocks.splice(0, count);
  }
}
