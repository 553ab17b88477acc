import { toStr, widthAt, type Str } from '../../runtime/strings';
import { TextFile } from './text-file';

/** A file that is read, whose text comes in pieces. No piece ends inside a line end. */
export abstract class TextReader extends TextFile {
  private piece = '';
  private at = 0;
  /** Whether every slice of the piece is a str as it stands. */
  private isNarrow = true;

  /** The empty string at the end. */
  protected abstract nextPiece(): string;

  /** The offset after the next line end, or else -1. */
  protected endOfLine(piece: string, from: number): number {
    return piece.indexOf('\n', from) + 1 || -1;
  }

  override next(): Str | undefined {
    const { piece, at } = this;
    const end = this.isNarrow && !this.isClosed ? this.endOfLine(piece, at) : -1;
    return end < 0 ? super.next() : piece.slice(at, (this.at = end));
  }

  override read(most: number): Str {
    return this.take(most, false);
  }

  override readLine(most: number): Str {
    return this.take(most, true);
  }

  protected dropPiece(): void {
    this.piece = '';
    this.at = 0;
  }

  /** Goes on with another piece, and gives what was left of the last. */
  protected exchangePiece(piece: string): string {
    const rest = this.piece.slice(this.at);
    this.piece = piece;
    this.at = 0;
    this.isNarrow = typeof toStr(piece) === 'string';
    return rest;
  }

  private take(most: number, isOneLine: boolean): Str {
    this.checkOpen();
    let text = '';
    for (let left = most; left > 0 && (this.at < this.piece.length || this.refill());) {
      const { piece, at } = this;
      const lineEnd = isOneLine ? this.endOfLine(piece, at) : -1;
      let end = lineEnd < 0 ? piece.length : lineEnd;
      if (left !== Infinity) {
        const limit = end;
        for (end = at; end < limit && left > 0; left--) end += widthAt(piece, end);
      }
      text += piece.slice(at, (this.at = end));
      if (end === lineEnd) break;
    }
    return toStr(text);
  }

  private refill(): boolean {
    this.exchangePiece(this.nextPiece());
    return this.piece !== '';
  }
}
