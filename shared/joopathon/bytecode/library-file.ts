/** The file that `joop build --library` writes. `docs/libraries.md` describes the format. */
import { projectInLibraryFile } from '../../project/library-paths';
import { MANIFEST_NAME } from '../../project/root';
import type { Asset } from '../../world/assets';
import { ByteReader } from './byte-reader';
import { ByteWriter } from './byte-writer';
import { CHECKSUM_OFFSET, checksumOf, stampChecksum } from './checksum';
import { BadBytecode, damaged, LIBRARY_MAGIC, MAGIC, MAX_SIZE, tooLarge, tooNew } from './format';
import { readPacked, unpack, writePacked } from './packed';

const LIBRARY_FORMAT_VERSION = 1;
const DEEPEST_INDENT = 20;

/** Stands among the words, so that a traceback gives the line of the author's own file. */
export const LINE_END = '\n';

export interface PackedProject {
  /** The place of each of its libraries among the file's projects, by name. */
  readonly libraries: ReadonlyMap<string, number>;
  /** The words of each module, by its path from the project's root. */
  readonly modules: ReadonlyMap<string, readonly string[]>;
  readonly assets: readonly Asset[];
}

export function writeLibraryFile(projects: readonly PackedProject[]): Uint8Array {
  const words = [...new Set(projects.flatMap(({ modules }) => [...modules.values()].flat()))];
  const numbers = new Map(words.sort().map((word, number) => [word, number]));
  const out = new ByteWriter();
  out.bytes([...LIBRARY_MAGIC, LIBRARY_FORMAT_VERSION, 0, 0, 0, 0]);
  out.list(words, (word) => out.text(word));
  out.list(projects, ({ libraries, modules }) => {
    out.list([...libraries], ([name, place]) => {
      out.text(name);
      out.number(place);
    });
    out.list([...modules], ([path, code]) => {
      out.text(path);
      out.list(code, (word) => out.number(numbers.get(word)!));
    });
  });
  if (projects.some(({ assets }) => assets.length > 0)) {
    for (const { assets } of projects) {
      out.list(assets, (asset) => {
        out.text(asset.path);
        writePacked(out, asset.read());
      });
    }
  }
  return stampChecksum(out.finish());
}

/**
 * The text of each module and manifest, and the bytes of each asset, by its path within the file.
 * Throws `BadBytecode`.
 */
export function readLibraryFile(file: Uint8Array): Map<string, string | Uint8Array> {
  const input = openLibraryFile(file);
  const words = input.list(() => input.text());
  const contents = new Map<string, string | Uint8Array>();
  let size = 0;
  const grow = (bytes: number): void => {
    if ((size += bytes) > MAX_SIZE) tooLarge(`it holds more than ${MAX_SIZE / 2 ** 20} MiB`);
  };
  const readWord = (): string => {
    const word = words[input.index(words.length, 'a word')];
    grow(word.length + (word === LINE_END ? 2 * DEEPEST_INDENT : 1));
    return word;
  };
  const readPath = (): string => {
    const path = input.text();
    const isBad = path.split('/').some((part) => /^\.{0,2}$/.test(part));
    return isBad ? input.fail('holds a bad path') : path;
  };
  const readAsset = (root: string): string => {
    const [path, packed] = [readPath(), readPacked(input)];
    grow(packed.size);
    // A module that is also an asset stays as it is imported.
    if (!contents.has(`${root}/${path}`))
      contents.set(`${root}/${path}`, unpack(packed, 'an asset'));
    return path;
  };

  const count = input.count();
  const projects = Array.from({ length: count }, (_, index) => {
    const root = projectInLibraryFile(index);
    const libraries = input.list(() => {
      return [input.text(), `../${projectInLibraryFile(input.index(count, 'a library'))}`];
    });
    input.list(() => contents.set(`${root}/${readPath()}`, layOut(input.list(readWord))));
    return { root, libraries: Object.fromEntries(libraries) };
  });
  const hasAssets = input.remaining > 0;
  for (const { root, libraries } of projects) {
    const assets = hasAssets ? input.list(() => readAsset(root)).map(patternFor) : undefined;
    contents.set(`${root}/${MANIFEST_NAME}`, JSON.stringify({ libraries, assets }, null, 2));
  }
  input.end();
  return contents;
}

/** A pattern of a manifest that takes this one file. */
function patternFor(path: string): string {
  return path.replace(/[*?[]/g, '[$&]').replace(/^!/, './!');
}

function openLibraryFile(file: Uint8Array): ByteReader {
  const startsWith = (magic: readonly number[]): boolean =>
    magic.every((byte, at) => file[at] === byte);
  if (startsWith(MAGIC)) throw new BadBytecode('it is a program; build it with `--library`');
  if (!startsWith(LIBRARY_MAGIC)) throw new BadBytecode('it is not a Joopathon library');
  const input = new ByteReader(file, 'the file');
  const version = input.bytes(CHECKSUM_OFFSET)[LIBRARY_MAGIC.length];
  if (version === 0) damaged('its format version is 0');
  if (version > LIBRARY_FORMAT_VERSION) {
    tooNew(`it has library format ${version}, and this one reads up to ${LIBRARY_FORMAT_VERSION}`);
  }
  if (input.word() * 0x10000 + input.word() !== checksumOf(file)) damaged('its checksum is wrong');
  return input;
}

function layOut(words: readonly string[]): string {
  let text = '';
  let depth = 0;
  let previous = LINE_END;
  for (const word of words) {
    if (word === ')') depth = Math.max(0, depth - 1);
    if (word === LINE_END) text += word;
    else if (previous === LINE_END) text += '  '.repeat(Math.min(depth, DEEPEST_INDENT)) + word;
    else text += previous === '(' || word === ')' || word === ';' ? word : ` ${word}`;
    if (word === '(') depth++;
    previous = word;
  }
  return text + LINE_END;
}
