import { leftOutMessage } from '../../catalog/left-out';
import { Cursor } from '../../runtime/cursor';
import { EXCEPTION_CLASSES, fail, failWith } from '../../runtime/exceptions';
import { iterate } from '../../runtime/iteration';
import { LibraryType } from '../../runtime/library-type';
import { checkItemCount } from '../../runtime/limits';
import type { Later } from '../../runtime/pending';
import { atomRepr } from '../../runtime/repr';
import { define, exceptionClass, property } from '../../runtime/rows';
import { textOf, toStr, type Str } from '../../runtime/strings';
import { needInt, needStr } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { Walk } from '../../runtime/walk';

const UNSUPPORTED_OPERATION = exceptionClass('UnsupportedOperation', EXCEPTION_CLASSES.OSError);
// As in Python, it is the one exception with two bases.
(UNSUPPORTED_OPERATION.ancestors as Set<unknown>).add(EXCEPTION_CLASSES.ValueError);

export interface FileFacts {
  readonly name: string;
  readonly mode: string;
  readonly encoding: string;
  readonly errors: string;
}

/** An open file or a standard stream. A subclass overrides either reading or writing. */
export abstract class TextFile extends Cursor {
  isClosed = false;

  constructor(readonly facts: FileFacts) {
    super();
  }

  override get type(): LibraryType {
    return FILE;
  }

  override get typeName(): string {
    return FILE.name;
  }

  override show(): string {
    const state = this.isClosed ? 'closed' : `mode ${atomRepr(this.facts.mode)}`;
    return `<file ${atomRepr(toStr(this.facts.name))}, ${state}>`;
  }

  override enter(): this {
    return this.checkOpen();
  }

  override exit(): null {
    return this.close();
  }

  next(): Str | undefined {
    return this.readLine(Infinity) || undefined;
  }

  /** A count is in code points. */
  read(most: number): Str;
  read(): Str {
    return this.refuse('reading');
  }

  readLine(most: number): Str;
  readLine(): Str {
    return this.refuse('reading');
  }

  write(text: string): void;
  write(): void {
    this.refuse('writing');
  }

  /** Goes back to the start. */
  rewind(): void {
    this.checkOpen();
    failWith(UNSUPPORTED_OPERATION, leftOutMessage(`a seek in ${this.facts.name}`));
  }

  flush(): void {
    this.checkOpen();
  }

  close(): null {
    if (this.isClosed) return null;
    this.isClosed = true;
    this.release();
    return null;
  }

  checkOpen(): this {
    return this.isClosed ? fail('ValueError', `${this.facts.name} has been closed`) : this;
  }

  protected release(): void {}

  private refuse(use: string): never {
    this.checkOpen();
    return failWith(UNSUPPORTED_OPERATION, `${this.facts.name} is not open for ${use}`);
  }
}

/** Null and negative numbers set no limit. */
function limitOf(size: Value = null): number {
  const count = size === null ? -1 : Number(needInt(size, 'the size'));
  return count < 0 ? Infinity : count;
}

function readLines(file: TextFile, hint?: Value): Str[] {
  const lines: Str[] = [];
  for (let left = limitOf(hint) || Infinity, line; left >= 0 && (line = file.next());) {
    checkItemCount(lines.push(line));
    left -= line.length;
  }
  return lines;
}

function write(file: TextFile, value: Value): number {
  const text = needStr(value, 'what is written');
  file.write(textOf(text));
  return text.length;
}

class LineWriting extends Walk<number, null> {
  constructor(
    private readonly file: TextFile,
    lines: Value,
  ) {
    super(iterate(lines));
  }

  ask(line: Value): number {
    return write(this.file, line);
  }

  take(): boolean {
    return true;
  }

  finish(): Later<null> {
    return null;
  }
}

function flush(file: TextFile): null {
  file.flush();
  return null;
}

function seek(file: TextFile, offset: Value): number {
  if (needInt(offset, 'the offset') !== 0)
    fail('ValueError', leftOutMessage('a seek to anywhere but 0'));
  file.rewind();
  return 0;
}

const isForReading = (file: TextFile): boolean => file.checkOpen().facts.mode.includes('r');

export const FILE: LibraryType = new LibraryType('file', {
  objects: TextFile,
  isOpen: true,
  members: () => [
    define(
      '(read [size])',
      'str',
      'acts',
      'The rest of the text, or at most so many characters.',
      (file: TextFile, size?: Value) => file.read(limitOf(size)),
    ),
    define(
      '(readline [size])',
      'str',
      'acts',
      'The next line, with its end. It is empty at the end of the file.',
      (file: TextFile, size?: Value) => file.readLine(limitOf(size)),
    ),
    define('(readlines [size])', 'list of str', 'acts', 'The remaining lines.', readLines),
    define('(write text)', 'small int', 'acts', 'Writes a str, and gives its length.', write),
    define(
      '(writelines strings)',
      'null',
      'acts',
      'Writes each str, and adds no line ends.',
      (file: TextFile, lines: Value) => new LineWriting(file.checkOpen(), lines),
    ),
    define('(seek offset)', 'small int', 'acts', 'With 0, reads from the start again.', seek),
    define('(flush)', 'null', 'acts', 'Passes on what has been written.', flush),
    define('(close)', 'null', 'acts', 'Flushes it, and ends its use.', (file: TextFile) =>
      file.close(),
    ),
    define('(readable)', 'bool', 'pure', 'Whether it is open for reading.', isForReading),
    define(
      '(writable)',
      'bool',
      'pure',
      'Whether it is open for writing.',
      (file: TextFile) => !isForReading(file),
    ),
    property('closed', 'bool', 'Whether it has been closed.', (file: TextFile) => file.isClosed),
    ...(['name', 'mode', 'encoding', 'errors'] as const).map((fact) =>
      property(fact, 'str', `The ${fact} that it was opened with.`, (file: TextFile) =>
        toStr(file.facts[fact]),
      ),
    ),
  ],
});
