import { baseName } from '../../../project/paths';
import { Source } from '../../../text/source';
import { UnreadableFile, type SourceTree } from '../../../text/source-tree';

const CODING_LINE = /^(?:[ \t\f]*(?:#.*)?\r?\n)?[ \t\f]*#.*?coding[:=][ \t]*([-\w.]+)/;
const LATIN_1 = /^(?:latin-?1|l1|iso-?8859-1)$/;

function asLatin1(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

/** A coding line decides the encoding. Without one it is found as for any source. */
export function readPython(path: string, files: SourceTree): Source | null {
  if (files.list(path) !== null) return null;
  const bytes = files.readBytes(path);
  if (bytes === null) return null;
  const coding = CODING_LINE.exec(asLatin1(bytes.subarray(0, 400)))?.[1]
    .toLowerCase()
    .replaceAll('_', '-');
  if (coding === undefined || /^utf-?8|ascii/.test(coding)) return files.read(path);
  // A browser's "latin1" is Windows-1252.
  if (LATIN_1.test(coding)) return new Source(path, asLatin1(bytes));
  try {
    return new Source(
      path,
      new TextDecoder(coding.replace(/^latin-/, 'latin'), { fatal: true }).decode(bytes),
    );
  } catch {
    throw new UnreadableFile(
      `${baseName(path)} cannot be read as ${coding}, which its coding line names; save it as UTF-8`,
    );
  }
}
