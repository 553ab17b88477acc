import { UTF_8, WINDOWS_1252 } from '../../text/codecs';
import { IoError } from '../../world/io';
import { MEMORY_SIZE } from '../machine/layout';
import type { Machine } from '../machine/machine';
import { END_OF_FILE, MODES, OpenFile, type Mode } from '../machine/open-file';
import { RetroError } from '../machine/retro-error';
import { Routine } from '../machine/routine';
import { decodeCharacter, encode } from '../machine/text';
import { datum, word } from './word';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

export const FILE_WORDS = [
  datum('file:R', '-n', 'The mode for reading.', MODES.indexOf('read')),
  datum('file:W', '-n', 'The mode for writing anew.', MODES.indexOf('replace')),
  datum('file:A', '-n', 'The mode for adding to the end.', MODES.indexOf('append')),
  datum('file:R+', '-n', 'The mode for reading and writing in place.', MODES.indexOf('update')),
  word('file:open', 'sn-h', 'Opens a file in a mode. Gives 0 if it cannot.', (m, s, mode) =>
    mode in MODES ? unlessRefused(() => open(m, s, MODES[mode])) : 0,
  ),
  word('file:open-for-reading', 's-nh', 'Opens a file, and also gives its size.', (m, s) =>
    openWithSize(m, s, 'read'),
  ),
  word('file:open-for-append', 's-nh', 'The same, to add to its end.', (m, s) =>
    openWithSize(m, s, 'append'),
  ),
  word('file:open-for-writing', 's-h', 'Opens a file to write it anew.', (m, s) =>
    open(m, s, 'replace'),
  ),
  word('file:close', 'h-', 'Closes a file.', close),
  word('file:flush', 'h-', 'Passes on what has been written.', (m, h) => fileOf(m, h).flush(m.io)),
  word('file:size', 'h-n', 'The bytes in a file.', sizeOf),
  word('file:tell', 'h-n', 'The offset of the next byte.', (m, h) => fileOf(m, h).offset),
  word('file:seek', 'nh-', 'Goes to an offset.', (m, n, h) => fileOf(m, h).seek(m.io, n)),

  word('file:read', 'h-n', 'Reads a byte. At the end it gives -1, and after that 0.', (m, h) => {
    const file = fileOf(m, h);
    return file.hasEnded ? 0 : file.read(m.io);
  }),
  word('file:read/c', 'h-c', 'Reads a character, or gives 0 at the end.', readCharacter),
  word('file:read-line', 'h-s', 'Reads a line. It lasts until the next is read.', readLine),
  word('file:read/bytes', 'pnh-n', 'Reads up to n bytes, and gives their count.', readBytes),
  word('file:write', 'nh-', 'Writes a byte.', (m, n, h) =>
    fileOf(m, h).write(m.io, Uint8Array.of(n)),
  ),
  word('file:write/c', 'ch-', 'Writes a character, in UTF-8.', (m, c, h) =>
    fileOf(m, h).write(m.io, decodeCharacter(c)),
  ),
  word('file:write/bytes', 'pnh-n', 'Writes n cells as bytes, and gives n.', (m, p, n, h) => {
    const bytes = Uint8Array.from(m.range(p, n));
    fileOf(m, h).write(m.io, bytes);
    return bytes.length;
  }),

  word('file:exists?', 's-f', 'Whether there is such a file.', (m, s) => m.io.exists(m.text(s))),
  word('file:delete', 's-', 'Removes a file, if it can.', (m, s) => {
    unlessRefused(() => m.io.removePath(m.text(s)));
  }),
  word('file:slurp', 'ps-', "Puts a file's text at an address.", (m, p, s) =>
    m.storeString(p, encode(m.io.readFile(m.text(s)))),
  ),
  word('file:spew', 'ss-', 'Writes a string to the file that is named on top.', (m, text, name) =>
    m.io.writeFile(m.text(name), m.text(text)),
  ),
  word('file:for-each-line', 'sq-', 'Runs a quote on each line of a file.', forEachLine),
  word('file:for-each-byte', 'sq-', 'Runs a quote on each byte of a file.', forEachByte),
];

function unlessRefused<T>(action: () => T): T | 0 {
  try {
    return action();
  } catch (error) {
    if (error instanceof IoError) return 0;
    throw error;
  }
}

function open(m: Machine, name: number, mode: Mode): number {
  let handle = 1;
  while (m.files.has(handle)) handle++;
  m.files.set(handle, new OpenFile(m.io, m.text(name), mode));
  return handle;
}

function openWithSize(m: Machine, name: number, mode: Mode): number {
  const handle = open(m, name, mode);
  m.push(sizeOf(m, handle));
  return handle;
}

function fileOf(m: Machine, handle: number): OpenFile {
  const file = m.files.get(handle);
  if (file !== undefined) return file;
  const hint = handle === 0 ? '`file:open` gives 0 for a file that it cannot open' : undefined;
  throw new RetroError(`${handle} is the handle of no open file`, hint);
}

function close(m: Machine, handle: number): void {
  fileOf(m, handle).close(m.io);
  m.files.delete(handle);
}

function sizeOf(m: Machine, handle: number): number {
  return m.io.describePath(fileOf(m, handle).path).size;
}

/** A byte that is no part of UTF-8 is taken as Windows-1252. */
function textFrom(bytes: readonly number[]): string {
  const asItself = (bad: Uint8Array): string => String.fromCharCode(...bad);
  return UTF_8.decode(Uint8Array.from(bytes), (bad) => WINDOWS_1252.decode(bad, asItself));
}

function readCharacter(m: Machine, handle: number): number {
  const file = fileOf(m, handle);
  const bytes = [file.read(m.io)];
  if (bytes[0] < 0x80) return Math.max(bytes[0], 0);
  while (UTF_8.wholeLength(Uint8Array.from(bytes)) === 0 && (file.peek(m.io) & 0xc0) === 0x80) {
    bytes.push(file.read(m.io));
  }
  return textFrom(bytes).codePointAt(0)!;
}

function readLine(m: Machine, handle: number): number {
  const file = fileOf(m, handle);
  const isFirst = file.offset === 0;
  const bytes: number[] = [];
  for (let byte; (byte = file.read(m.io)) !== END_OF_FILE && byte !== LINE_FEED;) {
    if (byte === CARRIAGE_RETURN) {
      if (file.peek(m.io) === LINE_FEED) file.read(m.io);
      break;
    }
    if (bytes.push(byte) > 4 * MEMORY_SIZE) break;
  }
  const line = textFrom(bytes);
  return placeLine(m, isFirst ? line.replace(/^\ufeff/, '') : line);
}

/** At the far end of memory, where neither the heap nor temporary strings overwrite it. */
function placeLine(m: Machine, line: string): number {
  const characters = encode(line);
  const address = MEMORY_SIZE - characters.length - 1;
  if (address < m.here) throw new RetroError('a line of the file is too long for the free memory');
  m.storeString(address, characters);
  return address;
}

function readBytes(m: Machine, address: number, most: number, handle: number): number {
  const file = fileOf(m, handle);
  const cells = m.target(address, most);
  let count = 0;
  for (let byte; count < most && (byte = file.read(m.io)) !== END_OF_FILE;) cells[count++] = byte;
  return count;
}

function forEachLine(m: Machine, name: number, quote: number): Routine {
  const text = m.io.readFile(m.text(name));
  const nextLine = (_: Machine, line: { start: number }): number | null => {
    if (line.start >= text.length) return null;
    const end = text.indexOf('\n', line.start);
    m.push(placeLine(m, text.slice(line.start, end < 0 ? undefined : end)));
    line.start = end < 0 ? text.length : end + 1;
    return quote;
  };
  return new Routine(nextLine, { start: 0 });
}

function forEachByte(m: Machine, name: number, quote: number): Routine {
  const nextByte = (_: Machine, file: OpenFile): number | null => {
    const byte = file.read(m.io);
    if (byte === END_OF_FILE) file.close(m.io);
    else m.push(byte);
    return byte === END_OF_FILE ? null : quote;
  };
  return new Routine(nextByte, new OpenFile(m.io, m.text(name), 'read'));
}
