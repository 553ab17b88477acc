/** The outside of a file: its header, its checksum, and its sections, which may be deflated. */
import { deflateSync, inflateSync } from 'fflate';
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
  mostInflated,
  SECTION_NAMES,
  tooLarge,
  tooNew,
  type SectionName,
} from './format';

export type Sections = Readonly<Record<SectionName, Uint8Array>>;

export interface Container {
  readonly version: number;
  readonly checksum: number;
  readonly sections: Sections;
  /** What each section takes in the file, with its heading. */
  readonly storedSizes: Readonly<Record<SectionName, number>>;
}

export function packSections(sections: Sections): Uint8Array {
  const out = new ByteWriter();
  out.bytes([...MAGIC, FORMAT_VERSION, 0, 0, 0, 0]);
  for (const name of SECTION_NAMES) {
    const plain = sections[name];
    const deflated = deflateSync(plain, { level: 9 });
    const isWorthIt = deflated.length + 2 < plain.length;
    if (isWorthIt && plain.length <= mostInflated(deflated.length)) {
      out.number(2 * deflated.length + 1);
      out.number(plain.length);
      out.bytes(deflated);
    } else {
      out.number(2 * plain.length);
      out.bytes(plain);
    }
  }
  return stampChecksum(out.finish());
}

interface StoredSection {
  readonly name: SectionName;
  readonly bytes: Uint8Array;
  readonly isDeflated: boolean;
  readonly size: number;
  readonly storedSize: number;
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
  const stored = SECTION_NAMES.map((name) => findSection(name, input));
  if (checksum !== checksumOf(file)) damaged('its checksum is wrong');
  input.end();
  if (stored.reduce((total, { size }) => total + size, 0) > MAX_SIZE) {
    tooLarge(`it holds more than ${MAX_SIZE / 2 ** 20} MiB`);
  }

  const byName = <T>(pick: (section: StoredSection) => T): Record<SectionName, T> =>
    Object.fromEntries(stored.map((each) => [each.name, pick(each)])) as Record<SectionName, T>;
  return {
    version,
    checksum,
    sections: byName(inflate),
    storedSizes: byName((each) => each.storedSize),
  };
}

function findSection(name: SectionName, input: ByteReader): StoredSection {
  const start = input.offset;
  const heading = input.number();
  const isDeflated = heading % 2 === 1;
  const length = Math.floor(heading / 2);
  const size = isDeflated ? input.number() : length;
  const bytes = input.bytes(length);
  return { name, bytes, isDeflated, size, storedSize: input.offset - start };
}

function inflate({ name, bytes, isDeflated, size }: StoredSection): Uint8Array {
  if (!isDeflated) return bytes;
  if (size > mostInflated(bytes.length)) damaged(`the ${name} section claims too large a size`);
  try {
    // The spare byte shows up a stream that holds more than it claims.
    const plain = inflateSync(bytes, { out: new Uint8Array(size + 1) });
    if (plain.length === size) return plain;
  } catch {
    damaged(`the ${name} section cannot be inflated`);
  }
  return damaged(`the ${name} section does not inflate to its stated size`);
}
