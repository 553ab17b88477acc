/**
 * The files that a program has open. One that it drops without closing is never collected, so two
 * rules stand in for that: only so many keep a descriptor, and whatever is held back is written
 * before any other use of a file.
 */
import { closeSync, fstatSync, ftruncateSync, openSync, readSync, writeSync } from 'node:fs';
import type { OpenedFile, WriteMode } from '../../../shared/world/effects';
import type { IoError } from '../../../shared/world/io';
import { refusalTo, systemError } from '../../../shared/world/file-errors';

type Mode = WriteMode | 'read';

const PIECE_BYTES = 65_536;
const MOST_DESCRIPTORS = 128;
const MOST_BYTES_PER_UNIT = 3;

/** How a file is opened at first, and how again if it has had to give up its descriptor. */
const FLAGS: Record<Mode, readonly [first: string, again: string]> = {
  read: ['r', 'r'],
  replace: ['w', 'r+'],
  create: ['wx', 'r+'],
  append: ['a', 'a'],
  update: ['r+', 'r+'],
};

class OpenFile {
  descriptor: number | null;
  /** A pipe or a device has no places, and cannot be opened again. */
  readonly isPlain: boolean;
  /** The offset after the last write, which may still be held, or else after the last read of a pipe. */
  end = 0;
  held: Buffer | null = null;
  heldLength = 0;
  /** Why a write failed that the program was not waiting for. */
  failure: unknown = null;

  constructor(
    readonly name: string,
    readonly path: string,
    readonly mode: Mode,
  ) {
    this.descriptor = openSync(path, FLAGS[mode][0]);
    const stats = fstatSync(this.descriptor);
    if (stats.isDirectory()) {
      closeSync(this.descriptor);
      throw systemError('EISDIR');
    }
    this.isPlain = stats.isFile();
    if (mode === 'append') this.end = stats.size;
  }
}

export class OpenFiles {
  private readonly files = new Map<number, OpenFile>();
  /** Those that have a descriptor, oldest first. */
  private readonly active = new Set<OpenFile>();
  private readonly holding = new Set<OpenFile>();
  private lastNumber = 0;

  /** A buffered run is never taken back, so it also forgets the files that are closed. */
  constructor(private readonly isBuffered: boolean) {}

  /** `name` is the path as the program gave it. */
  open(name: string, path: string, mode: Mode): OpenedFile {
    const file = new OpenFile(name, path, mode);
    this.activate(file);
    this.files.set(++this.lastNumber, file);
    return { file: this.lastNumber, offset: file.end };
  }

  read(number: number, offset: number): Uint8Array {
    const file = this.files.get(number)!;
    this.flushAll();
    try {
      if (!file.isPlain && offset !== file.end) throw new Error('it can only be read in order');
      const bytes = Buffer.allocUnsafeSlow(PIECE_BYTES);
      const place = file.isPlain ? offset : null;
      const count = readSync(this.descriptorOf(file), bytes, 0, PIECE_BYTES, place);
      if (!file.isPlain) file.end += count;
      // A piece that is kept should not hold on to a whole buffer.
      return count === PIECE_BYTES ? bytes : new Uint8Array(bytes.subarray(0, count));
    } catch (error) {
      throw refusalTo(`read ${file.name}`, error);
    }
  }

  write(number: number, offset: number, data: string | Uint8Array): number {
    const file = this.files.get(number)!;
    if (offset !== file.end) this.moveTo(file, offset);
    const mostBytes = data.length * MOST_BYTES_PER_UNIT;
    if (file.heldLength + mostBytes > PIECE_BYTES) this.flush(number);
    if (!this.isBuffered || mostBytes > PIECE_BYTES) {
      const bytes = typeof data === 'string' ? Buffer.from(data) : data;
      this.send(file, bytes, offset);
      return (file.end += bytes.length);
    }

    if (file.heldLength === 0) {
      this.descriptorOf(file);
      this.holding.add(file);
    }
    const held = (file.held ??= Buffer.allocUnsafeSlow(PIECE_BYTES));
    let count = data.length;
    if (typeof data === 'string') count = held.write(data, file.heldLength);
    else held.set(data, file.heldLength);
    file.heldLength += count;
    return (file.end += count);
  }

  flush(number: number): void {
    const file = this.files.get(number)!;
    this.sendHeld(file);
    const { failure } = file;
    file.failure = null;
    if (failure !== null) throw failure;
  }

  close(number: number): void {
    try {
      this.flush(number);
    } finally {
      this.release(this.files.get(number)!);
      if (this.isBuffered) this.files.delete(number);
    }
  }

  /** A failure waits for the next flush of its own file. */
  flushAll(): void {
    for (const file of this.holding) this.sendHeld(file);
  }

  /** Gives the first failure that the program has not been told of. */
  finish(): IoError | undefined {
    this.flushAll();
    return [...this.files.values()].find(({ failure }) => failure)?.failure as IoError | undefined;
  }

  /** Unless the file is being updated, the run has been taken back and now takes another course. */
  private moveTo(file: OpenFile, offset: number): void {
    this.sendHeld(file);
    try {
      const descriptor = this.descriptorOf(file);
      const isAllItsOwn = file.isPlain && fstatSync(descriptor).size === file.end;
      if (file.mode !== 'update' && isAllItsOwn) ftruncateSync(descriptor, offset);
    } catch (error) {
      throw refusalTo(`write ${file.name}`, error);
    }
    file.end = offset;
  }

  private sendHeld(file: OpenFile): void {
    const { held, heldLength } = file;
    this.holding.delete(file);
    file.heldLength = 0;
    try {
      if (heldLength > 0) this.send(file, held!.subarray(0, heldLength), file.end - heldLength);
    } catch (error) {
      file.failure ??= error;
    }
  }

  private send(file: OpenFile, bytes: Uint8Array, offset: number): void {
    const hasPlace = file.isPlain && file.mode !== 'append';
    try {
      for (let done = 0; done < bytes.length;) {
        const place = hasPlace ? offset + done : null;
        done += writeSync(this.descriptorOf(file), bytes, done, bytes.length - done, place);
      }
    } catch (error) {
      throw refusalTo(`write ${file.name}`, error);
    }
  }

  private descriptorOf(file: OpenFile): number {
    if (file.descriptor !== null) return file.descriptor;
    try {
      file.descriptor = openSync(file.path, FLAGS[file.mode][1]);
    } catch (error) {
      throw refusalTo(`open ${file.name} again`, error);
    }
    this.activate(file);
    return file.descriptor;
  }

  private activate(file: OpenFile): void {
    for (const oldest of this.active) {
      if (this.active.size < MOST_DESCRIPTORS) break;
      if (oldest.isPlain) this.release(oldest);
    }
    this.active.add(file);
  }

  private release(file: OpenFile): void {
    this.sendHeld(file);
    if (file.descriptor !== null) closeSync(file.descriptor);
    file.descriptor = file.held = null;
    this.active.delete(file);
  }
}
