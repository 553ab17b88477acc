import { readFileSync } from 'node:fs';
import { absolutePath } from '../../../electron/host/system/disk';
import { ByteWriter } from '../../../shared/joopathon/bytecode/byte-writer';
import { HEADER_SIZE, stampChecksum } from '../../../shared/joopathon/bytecode/checksum';
import { unpackSections, type Sections } from '../../../shared/joopathon/bytecode/container';
import { SECTION_NAMES } from '../../../shared/joopathon/bytecode/format';
import { readBytecode } from '../../../shared/joopathon/bytecode/read';
import { writeBytecode } from '../../../shared/joopathon/bytecode/write';
import { buildRelease } from '../../../shared/joopathon/release';
import { formatTraceback } from '../../../shared/language/format-traceback';
import type { Outcome } from '../../../shared/language/language';
import { linkText, runProgram } from '../../support/programs';

export const FROZEN = absolutePath(`${import.meta.dirname}/../../fixtures/bytecode/format-1`);

export function frozenFile(name: string): Uint8Array {
  return new Uint8Array(readFileSync(`${FROZEN}/${name}`));
}

export function build(text: string, debug = false): Uint8Array {
  const program = linkText(text);
  return debug ? writeBytecode(program, { debug, root: '/' }) : buildRelease(program, '/').bytes;
}

export function runRelease(text: string) {
  return runProgram(readBytecode(build(text)).program);
}

/** A file with other sections and a sound checksum. Nothing is deflated, which would be slow. */
export function withSections(file: Uint8Array, changes: Partial<Sections>): Uint8Array {
  const sections = { ...unpackSections(file).sections, ...changes };
  const out = new ByteWriter();
  out.bytes(file.subarray(0, HEADER_SIZE));
  for (const name of SECTION_NAMES) {
    out.number(2 * sections[name].length);
    out.bytes(sections[name]);
  }
  return stampChecksum(out.finish());
}

/** All that a file holds, inflated, as text to search. */
export function contentOf(file: Uint8Array): string {
  return Buffer.concat(Object.values(unpackSections(file).sections)).toString('latin1');
}

export function tracebackText({ failure }: Outcome, shorten = (path: string) => path): string {
  return failure?.kind === 'exception' ? formatTraceback(failure.traceback, shorten) : '';
}
