/** Stands in for `bytecode/deflate.ts` in a distribution for Node, which only reads byte code. */
import { inflateRawSync } from 'node:zlib';

export function inflateSync(bytes: Uint8Array, { out }: { out: Uint8Array }): Uint8Array {
  return out.subarray(0, inflateRawSync(bytes, { maxOutputLength: out.length }).copy(out));
}
