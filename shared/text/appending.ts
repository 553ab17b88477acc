import { decodeData, encodeCharacters, findUnencodable } from './encoding';

/** What must be known of a file to add to it. */
export interface AppendedFile {
  readonly size: number;
  /** Its first bytes, up to `SAMPLE_BYTES`. */
  readonly start: Uint8Array;
  /** As many from where it first leaves ASCII, since only there do UTF-8 and Windows-1252 differ. */
  sampleBeyondAscii(): Uint8Array;
}

/** The bytes that add text to a file in the encoding, and with the line ends, that it already has. */
export function encodeAppended(text: string, file: AppendedFile): Uint8Array {
  const format = file.size === 0 ? undefined : decodeData(file.start)?.format;
  if (format === undefined) return encodeCharacters(text, 'utf-8');

  const lines = format.lineEnd === '\r\n' ? text.replace(/\r?\n/g, '\r\n') : text;
  const isUtf16 = format.encoding.startsWith('utf-16');
  const encoding =
    isUtf16 || !/[\x80-\uffff]/.test(text)
      ? format.encoding
      : (decodeData(file.sampleBeyondAscii(), { mayBeUtf16: false })?.format.encoding ?? 'utf-8');
  const character = findUnencodable(text, encoding);
  if (character !== null) throw new Error(`it is in Windows-1252, which has no ${character}`);
  const bytes = encodeCharacters(lines, encoding);
  // Half a unit at the end would shift all that follows it.
  return isUtf16 && file.size % 2 === 1 ? Uint8Array.from([0, ...bytes]) : bytes;
}
