/** The effects on files, in a page. Its one folder, `/`, is both the current and the home folder. */
import { isInside } from '../../shared/project/paths';
import { encodeAppended } from '../../shared/text/appending';
import { decodeData } from '../../shared/text/encoding';
import { SAMPLE_BYTES } from '../../shared/text/encoding-detection';
import type { OpenedFile, PathFacts, WriteMode } from '../../shared/world/effects';
import { refusalTo, systemError } from '../../shared/world/file-errors';
import type { Calls } from '../../shared/world/io';
import type { PageDisk } from './page-disk';

const PIECE_BYTES = 65_536;
const UTF_8 = new TextEncoder();

interface OpenFile {
  /** As the program gave it. */
  readonly name: string;
  readonly mode: WriteMode | 'read';
  path: string;
}

function attempt<T>(deed: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw refusalTo(deed, error);
  }
}

function absolutePath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return `/${parts.join('/')}`;
}

function locate(path: string): string {
  if (path === '') throw systemError('ENOENT');
  return absolutePath(path);
}

function on<Rest extends unknown[], T>(verb: string, action: (file: string, ...rest: Rest) => T) {
  return (path: string, ...rest: Rest): T =>
    attempt(`${verb} ${path}`, () => action(locate(path), ...rest));
}

function between(verb: string, action: (file: string, target: string) => void) {
  return (path: string, target: string): void =>
    attempt(`${verb} ${path} to ${target}`, () => action(locate(path), locate(target)));
}

export function pageFiles(disk: PageDisk, flush: () => void): Omit<Calls<'files'>, 'readAsset'> {
  const opened = new Map<number, OpenFile>();
  let lastNumber = 0;
  const contentOf = (path: string): Uint8Array =>
    disk.lookUp(path) ? disk.read(path) : new Uint8Array();

  function open(name: string, mode: OpenFile['mode']): OpenedFile {
    const path = locate(name);
    if (mode === 'create' && disk.lookUp(path)) throw systemError('EEXIST');
    const mayBeNew = mode !== 'read' && mode !== 'update';
    if (mode === 'replace' || (mayBeNew && !disk.lookUp(path)))
      disk.write(path, 0, new Uint8Array());
    const { length } = disk.read(path);
    opened.set(++lastNumber, { name, mode, path });
    return { file: lastNumber, offset: mode === 'append' ? length : 0 };
  }

  function writeTo({ path, mode }: OpenFile, offset: number, bytes: Uint8Array): number {
    const old = disk.read(path);
    const start = mode === 'append' ? old.length : offset;
    const kept = old.subarray(start + bytes.length);
    const end = new Uint8Array(bytes.length + kept.length);
    end.set(bytes);
    end.set(kept, bytes.length);
    disk.write(path, start, end);
    return offset + bytes.length;
  }

  function append(path: string, text: string): void {
    const old = contentOf(path);
    const sampleBeyondAscii = (): Uint8Array => {
      const at = old.findIndex((byte) => byte >= 0x80);
      return at < 0 ? old.subarray(0, 0) : old.subarray(at, at + SAMPLE_BYTES);
    };
    const file = { size: old.length, start: old.subarray(0, SAMPLE_BYTES), sampleBeyondAscii };
    disk.write(path, old.length, encodeAppended(text, file));
  }

  function exists(path: string): boolean {
    return path !== '' && (locate(path) === '/' || disk.store.files.has(locate(path)));
  }

  return {
    readFile: on('read', (path) => {
      const decoded = decodeData(disk.read(path));
      if (decoded === null) throw new Error('it is not a text file');
      return decoded.text;
    }),
    writeFile: on('write', (path, text: string) => disk.write(path, 0, UTF_8.encode(text))),
    appendFile: on('write', append),
    exists,
    listFolder: on('list', (path) => disk.list(path)),
    describePath: on('find', (path): PathFacts => {
      const { bytes, modified } = disk.find(path);
      return { kind: bytes ? 'file' : 'folder', isLink: false, size: bytes?.length ?? 0, modified };
    }),
    absolutePath,
    homeFolder: () => '/',
    makeFolder: on('make', (path) => disk.makeFolder(path)),
    makeTemporaryFolder() {
      const path = `/tmp/${crypto.getRandomValues(new Uint32Array(2)).join('')}`;
      attempt('make a temporary folder', () => disk.makeFolder(path));
      return path;
    },
    removePath: on('remove', (path) => disk.remove(path)),
    renamePath: between('rename', (path, target) => {
      disk.rename(path, target);
      for (const file of opened.values()) {
        if (isInside(path, file.path)) file.path = target + file.path.slice(path.length);
      }
    }),
    copyFile: between('copy', (path, target) => {
      const bytes = disk.read(path).slice();
      if (path === target) throw new Error('they are the same file');
      disk.write(target, 0, bytes);
    }),

    openToRead: (path) => attempt(`read ${path}`, () => open(path, 'read')),
    openToWrite: (path, mode) => attempt(`write ${path}`, () => open(path, mode)),
    readFrom(number, offset) {
      const { name, path } = opened.get(number)!;
      return attempt(`read ${name}`, () => disk.read(path).slice(offset, offset + PIECE_BYTES));
    },
    writeTo(number, offset, data) {
      const file = opened.get(number)!;
      const bytes = typeof data === 'string' ? UTF_8.encode(data) : data;
      return attempt(`write ${file.name}`, () => writeTo(file, offset, bytes));
    },
    flushFile: flush,
    // A run that starts again follows its journal, and so never comes back to a closed file.
    closeFile(number) {
      if (opened.get(number)?.mode !== 'read') flush();
      opened.delete(number);
    },
  };
}
