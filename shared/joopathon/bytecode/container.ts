/** The outside of a file: its header, its checksum, and its sections, which may be deflated. */
import type { Asset } from '../../world/assets';
import { ByteReader } from './byte-reader';
import { ByteWriter } from './byte-writer';
import { checksumOf, stampChecksum } from './checksum';
import {
  BadBytecode,
  damaged,
  FORMAT_VERSION,
  LIBRARY_MAGIC,
  MAGIC,
  MAX_SIZE,
  SECTION_NAMES,
  tooLarge,
  tooNew,
  type SectionName,
} from './format';
import { readPacked, unpack, writePacked } from './packed';
import { readAssets, writeAssets, type StoredAsset } from './stored-assets';

export type Sections = Readonly<Record<SectionName, Uint8Array>>;

export interface Container {
  readonly version: number;
  readonly checksum: number;
  readonly sections: Sections;
  /** What each section takes in the file, with its heading. */
  readonly storedSizes: Readonly<Record<SectionName, number>>;
  readonly assets: readonly StoredAsset[];
  /** What they take in the file. */
  readonly assetsSize: number;
}

export function packSections(sections: Sections, assets: readonly Asset[] = []): Uint8Array {
  const out = new ByteWriter();
  out.bytes([...MAGIC, FORMAT_VERSION, 0, 0, 0, 0]);
  for (const name of SECTION_NAMES) writePacked(out, sections[name]);
  if (assets.length > 0) writeAssets(out, assets);
  return stampChecksum(out.finish());
}

export function unpackSections(file: Uint8Array): Container {
  if (file.length === 0) throw new BadBytecode('it is empty');
  if (LIBRARY_MAGIC.every((byte, at) => file[at] === byte)) {
    throw new BadBytecode(
      'it is a library, not a program; name it in the `libraries` of a project',
    );
  }
  if (MAGIC.some((byte, at) => at < file.length && file[at] !== byte)) {
    throw new BadBytecode('it is not a Joopathon byte-code file');
  }
  const input = new ByteReader(file, 'the file', 'it is truncated or damaged (it ends too soon)');
  input.bytes(MAGIC.length);
  const version = input.byte();
  if (version === 0) damaged('its format version is 0');
  if (version > FORMAT_VERSION) {
    tooNew(`it has format version ${version}, and this one reads up to ${FORMAT_VERSION}`);
  }
  const checksum = input.word() * 0x10000 + input.word();

  // Finding the sections first tells a file that was cut short from one that was changed.
  const stored = SECTION_NAMES.map((name) => ({ name, ...readPacked(input) }));
  const assetsSize = input.remaining;
  const assets = version > 1 && assetsSize > 0 ? readAssets(input) : [];
  if (checksum !== checksumOf(file)) damaged('its checksum is wrong');
  input.end();
  if ([...stored, ...assets].reduce((total, { size }) => total + size, 0) > MAX_SIZE) {
    tooLarge(`it holds more than ${MAX_SIZE / 2 ** 20} MiB`);
  }

  const byName = <T>(pick: (section: (typeof stored)[number]) => T): Record<SectionName, T> =>
    Object.fromEntries(stored.map((each) => [each.name, pick(each)])) as Record<SectionName, T>;
  return {
    version,
    checksum,
    sections: byName((each) => unpack(each, `the ${each.name} section`)),
    storedSizes: byName((each) => each.storedSize),
    assets,
    assetsSize,
  };
}
