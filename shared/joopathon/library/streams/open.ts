/** `open`, and the files that it gives. Each keeps its own place, so that it can be taken back. */
import { normalizeLineEnds } from '../../../text/source';
import type { OpenedFile, WriteMode } from '../../../world/effects';
import { leftOutMessage } from '../../catalog/left-out';
import { fail } from '../../runtime/exceptions';
import { define, withRuntime } from '../../runtime/rows';
import type { Runtime } from '../../runtime/runtime';
import { needInt, needString } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { orOsError } from '../../runtime/io-errors';
import { Transcoder } from './encodings';
import { FILE, TextFile, type FileFacts } from './text-file';
import { TextReader } from './text-reader';

const WRITE_MODES: Record<string, WriteMode> = { w: 'replace', a: 'append', x: 'create' };
const NEWLINES = ['', '\n', '\r', '\r\n'];
const ANY_LINE_END = /\r\n?|\n/g;

interface Opening extends OpenedFile {
  readonly runtime: Runtime;
  readonly transcoder: Transcoder;
  /** As in Python: null translates line ends, and the empty string leaves them all as they are. */
  readonly newline: string | null;
  readonly flushesLines: boolean;
}

function hasLoneReturn(text: string): boolean {
  for (let at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 2)) {
    if (text[at + 1] !== '\n') return true;
  }
  return false;
}

class FileReader extends TextReader {
  private offset = 0;
  /** A CR that ended the last piece, and may be half of a CRLF. */
  private heldBack = '';
  /** What ends each line of this piece; null if they differ. */
  private lineEnd: string | null = '\n';

  constructor(
    facts: FileFacts,
    private readonly opening: Opening,
  ) {
    super(facts);
  }

  override rewind(): void {
    this.checkOpen().dropPiece();
    this.offset = 0;
    this.heldBack = '';
    this.opening.transcoder.restart();
  }

  protected nextPiece(): string {
    const { runtime, file, transcoder, newline } = this.opening;
    for (;;) {
      const bytes = orOsError(() => runtime.io.readFrom(file, this.offset));
      let text = this.heldBack + transcoder.decode(bytes);
      this.offset += bytes.length;
      this.heldBack = bytes.length > 0 && text.endsWith('\r') ? '\r' : '';
      if (this.heldBack) text = text.slice(0, -1);
      if (text === '' && bytes.length > 0) continue;
      if (newline === null) return normalizeLineEnds(text);
      this.lineEnd = newline || (hasLoneReturn(text) ? null : '\n');
      return text;
    }
  }

  protected override endOfLine(piece: string, from: number): number {
    const { lineEnd } = this;
    if (lineEnd !== null) {
      const start = piece.indexOf(lineEnd, from);
      return start < 0 ? -1 : start + lineEnd.length;
    }
    ANY_LINE_END.lastIndex = from;
    return ANY_LINE_END.test(piece) ? ANY_LINE_END.lastIndex : -1;
  }

  protected override release(): void {
    this.dropPiece();
    orOsError(() => this.opening.runtime.io.closeFile(this.opening.file));
  }
}

class FileWriter extends TextFile {
  private offset: number;
  private readonly lineEnd: string;

  constructor(
    facts: FileFacts,
    private readonly opening: Opening,
  ) {
    super(facts);
    const { runtime, offset, newline, transcoder } = opening;
    this.offset = offset;
    this.lineEnd = newline === null && runtime.io.platform === 'win32' ? '\r\n' : newline || '\n';
    transcoder.isAtStart = offset === 0;
  }

  override write(text: string): void {
    const { runtime, file, transcoder, flushesLines } = this.checkOpen().opening;
    const lines = this.lineEnd === '\n' ? text : text.replaceAll('\n', this.lineEnd);
    const data = transcoder.encode(lines);
    this.offset = orOsError(() => runtime.io.writeTo(file, this.offset, data));
    if (flushesLines && /[\r\n]/.test(text)) this.flush();
  }

  override flush(): void {
    const { runtime, file } = this.checkOpen().opening;
    orOsError(() => runtime.io.flushFile(file));
  }

  protected override release(): void {
    orOsError(() => this.opening.runtime.io.closeFile(this.opening.file));
  }
}

/** `r`, `w`, `a` or `x`. */
function letterOf(mode: string): string {
  if (/^(t?[rwax]|[rwax]t)$/.test(mode)) return mode.replace('t', '');
  if (mode.includes('b')) fail('ValueError', leftOutMessage('a binary file'));
  if (mode.includes('+'))
    fail('ValueError', leftOutMessage('a file that is both read and written'));
  return fail('ValueError', `the mode must be "r", "w", "a" or "x", not "${mode}"`);
}

function optionalText(value: Value, subject: string): string | null {
  return value === null ? null : needString(value, subject);
}

function open(
  runtime: Runtime,
  path: Value,
  givenMode: Value = 'r',
  buffering: Value = -1,
  encoding: Value = null,
  errors: Value = null,
  givenNewline: Value = null,
): TextFile {
  const [name, mode] = [needString(path, 'the path'), needString(givenMode, 'the mode')];
  const letter = letterOf(mode);
  if (needInt(buffering, 'buffering') === 0) fail('ValueError', 'buffering cannot be 0 for text');
  const newline = optionalText(givenNewline, 'newline');
  if (newline !== null && !NEWLINES.includes(newline)) {
    fail('ValueError', 'newline must be null, "", "\\n", "\\r" or "\\r\\n"');
  }
  const handler = optionalText(errors, 'errors') ?? 'strict';
  const transcoder = new Transcoder(name, optionalText(encoding, 'the encoding'), handler);

  const { io } = runtime;
  const opened = orOsError(() =>
    letter === 'r' ? io.openToRead(name) : io.openToWrite(name, WRITE_MODES[letter]),
  );
  const facts = { name, mode, encoding: transcoder.given ?? 'utf-8', errors: handler };
  const opening = { ...opened, runtime, transcoder, newline, flushesLines: buffering === 1 };
  return letter === 'r' ? new FileReader(facts, opening) : new FileWriter(facts, opening);
}

export const OPEN = define(
  '(open file= [mode=] [buffering=] [encoding=] [errors=] [newline=])',
  FILE,
  'acts',
  'Opens a text file to read ("r"), write ("w"), append to ("a") or create ("x").',
  withRuntime(open),
);
