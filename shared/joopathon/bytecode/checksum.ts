import { MAGIC } from './format';

export const CHECKSUM_OFFSET = MAGIC.length + 1;
export const HEADER_SIZE = CHECKSUM_OFFSET + 4;

/** Made on first use, as a run from source has none. */
let crcTable: Uint32Array | undefined;

function crcOfByte(crc: number): number {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
}

/** The CRC-32 of all that follows a file's header. */
export function checksumOf(file: Uint8Array): number {
  const table = (crcTable ??= Uint32Array.from({ length: 256 }, (_, byte) => crcOfByte(byte)));
  let crc = -1;
  for (let at = HEADER_SIZE; at < file.length; at++) {
    crc = table[(crc ^ file[at]) & 0xff] ^ (crc >>> 8);
  }
  return ~crc >>> 0;
}

export function stampChecksum(file: Uint8Array): Uint8Array {
  new DataView(file.buffer, file.byteOffset).setUint32(CHECKSUM_OFFSET, checksumOf(file));
  return file;
}
