import type { Io } from '../../world/io';
import { RetroError } from './retro-error';

/** By the numbers that `file:open` takes. */
export const MODES = ['read', 'replace', 'append', 'update'] as const;

export type Mode = (typeof MODES)[number];

export const END_OF_FILE = -1;

/** A file that is read and written by the byte. It is plain data, with the place that it is at. */
export class OpenFile {
  offset: number;
  /** Whether a read has met the end since the last move. */
  hasEnded = false;
  private file: number;
  private piece: Uint8Array = new Uint8Array();
  private pieceStart = 0;
  private mustUpdate: boolean;

  constructor(
    io: Io,
    readonly path: string,
    private readonly mode: Mode,
  ) {
    const opened = mode === 'read' ? io.openToRead(path) : io.openToWrite(path, mode);
    ({ file: this.file, offset: this.offset } = opened);
    this.mustUpdate = mode === 'replace';
  }

  clone(): OpenFile {
    return Object.assign(Object.create(OpenFile.prototype) as OpenFile, this);
  }

  peek(io: Io): number {
    if (this.mode !== 'read' && this.mode !== 'update') this.refuse('reading');
    const at = this.offset - this.pieceStart;
    if (at >= 0 && at < this.piece.length) return this.piece[at];
    this.piece = io.readFrom(this.file, this.offset);
    this.pieceStart = this.offset;
    return this.piece[0] ?? END_OF_FILE;
  }

  read(io: Io): number {
    const byte = this.peek(io);
    if (byte === END_OF_FILE) this.hasEnded = true;
    else this.offset++;
    return byte;
  }

  write(io: Io, data: string | Uint8Array): void {
    if (this.mode === 'read') this.refuse('writing');
    if (this.piece.length > 0) this.piece = new Uint8Array();
    this.offset = io.writeTo(this.file, this.offset, data);
  }

  seek(io: Io, offset: number): void {
    if (offset < 0) throw new RetroError(`a file has no offset ${offset}`);
    if (this.mode === 'append') return;
    // Only a file that is being updated keeps what lies after the place where it is written.
    if (this.mustUpdate) {
      io.closeFile(this.file);
      this.file = io.openToWrite(this.path, 'update').file;
      this.mustUpdate = false;
    }
    this.offset = offset;
    this.hasEnded = false;
  }

  flush(io: Io): void {
    if (this.mode !== 'read') io.flushFile(this.file);
  }

  close(io: Io): void {
    io.closeFile(this.file);
  }

  private refuse(use: string): never {
    throw new RetroError(`${this.path} is not open for ${use}`, '`file:R+` opens a file for both');
  }
}
