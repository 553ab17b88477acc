/** What git does to a file's bytes on their way into the repository. See gitattributes(5). */
import type { Attributes } from './rules';
import type { Settings } from './settings';

const [NUL, LF, CR, END_OF_FILE, DELETE] = [0x00, 0x0a, 0x0d, 0x1a, 0x7f];
/** Backspace, tab, form feed and escape. */
const PRINTABLE_CONTROLS = [0x08, 0x09, 0x0c, 0x1b];
const PRINTABLES_TO_A_CONTROL = 128;

export interface Conversion {
  /** Whether CRLF becomes LF. With `auto`, it does in what looks like text. */
  readonly text: boolean | 'auto';
  /** Whether a checkout writes CRLF. */
  readonly usesCrlf: boolean;
  readonly encoding: string | null;
  /** The attribute, if any, that only git can carry out. */
  readonly unsupported: string | null;
}

export function conversionFor(attributes: Attributes, settings: Settings): Conversion {
  const { filter, ident, eol, 'working-tree-encoding': named } = attributes;
  const encoding = typeof named === 'string' && !/^utf-?8$/i.test(named) ? named : null;
  const isInput = settings.get('core.autocrlf') === 'input';
  const isAutomatic = settings.isOn('core.autocrlf');
  const hasEol = eol === 'lf' || eol === 'crlf';
  const stated = attributes.text ?? attributes.crlf;

  let text: Conversion['text'] = stated === 'auto' ? 'auto' : stated !== false;
  if (stated === undefined && !hasEol) text = isInput || isAutomatic ? 'auto' : false;
  const usualEol = settings.get('core.eol') ?? 'native';
  const isCrlfUsual =
    usualEol === 'crlf' || (usualEol === 'native' && process.platform === 'win32');
  const usesCrlf = hasEol ? eol === 'crlf' : isAutomatic || (!isInput && isCrlfUsual);

  let unsupported = ident === true ? 'ident' : null;
  if (settings.get(`filter.${filter}.clean`) ?? settings.get(`filter.${filter}.process`)) {
    unsupported = `filter=${filter}`;
  } else if (encoding !== null && !/^utf-?16/i.test(encoding)) {
    unsupported = `working-tree-encoding=${encoding}`;
  }
  return { text, usesCrlf: text !== false && usesCrlf, encoding, unsupported };
}

/** Under `auto`, a file that is stored with CRLF keeps it: `stored` gives what the index has. */
export async function toStored(
  onDisk: Buffer,
  { text, encoding, unsupported }: Conversion,
  stored: () => Promise<Buffer | null>,
): Promise<Buffer> {
  if (unsupported !== null) return onDisk;
  const bytes = encoding === null ? onDisk : fromUtf16(onDisk, encoding);
  if (text === false || !bytes.includes('\r\n')) return bytes;
  if (text === 'auto') {
    if (looksBinary(bytes)) return bytes;
    const old = await stored();
    if (old?.includes('\r\n') && !looksBinary(old)) return bytes;
  }
  return Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
}

function fromUtf16(bytes: Buffer, name: string): Buffer {
  const isBigEndian = /be$/i.test(name) || (bytes[0] === 0xfe && bytes[1] === 0xff);
  if (/16$/.test(name) && bytes.length > 0 && !isBigEndian && bytes[0] !== 0xff) {
    throw new Error('its attributes say UTF-16, but it has no byte order mark');
  }
  const decoder = new TextDecoder(isBigEndian ? 'utf-16be' : 'utf-16le', { fatal: true });
  return Buffer.from(decoder.decode(bytes));
}

function looksBinary(bytes: Buffer): boolean {
  let printable = 0;
  let controls = bytes.at(-1) === END_OF_FILE ? -1 : 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === NUL || (byte === CR && bytes[at + 1] !== LF)) return true;
    if (byte === CR || byte === LF) continue;
    if (byte === DELETE || (byte < 0x20 && !PRINTABLE_CONTROLS.includes(byte))) controls++;
    else printable++;
  }
  return Math.floor(printable / PRINTABLES_TO_A_CONTROL) < controls;
}
