/** The `encoding` and `errors` of an open file. */
import * as codecs from '../../../text/codecs';
import { detectUtf16InData } from '../../../text/encoding-detection';
import { replaceEach } from '../../../text/text-builder';
import { fail } from '../../runtime/exceptions';
import { atomRepr } from '../../runtime/repr';
import { toStr } from '../../runtime/strings';

/** `default` is UTF-8 that passes over a mark and writes none. */
const CODECS = {
  default: codecs.UTF_8,
  'utf-8': codecs.UTF_8,
  'utf-8-sig': codecs.UTF_8,
  'utf-16': codecs.UTF_16_LE,
  'utf-16-le': codecs.UTF_16_LE,
  'utf-16-be': codecs.UTF_16_BE,
  'latin-1': codecs.LATIN_1,
  cp1252: codecs.WINDOWS_1252,
  ascii: codecs.ASCII,
};

type EncodingName = keyof typeof CODECS;

const NAMES = Object.keys(CODECS).slice(1) as EncodingName[];
const ALIASES = new Map<string, EncodingName>([
  ['iso88591', 'latin-1'],
  ['latin', 'latin-1'],
  ['windows1252', 'cp1252'],
  ['usascii', 'ascii'],
]);
const HANDLERS = ['strict', 'ignore', 'replace', 'backslashreplace', 'xmlcharrefreplace'];
const MARK = '\ufeff';

const bare = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');
const hex = (number: number, digits: number): string => number.toString(16).padStart(digits, '0');

function encodingNamed(name: string): EncodingName {
  return (
    NAMES.find((each) => bare(each) === bare(name)) ??
    ALIASES.get(bare(name)) ??
    fail('LookupError', `there is no encoding "${name}" here, only ${NAMES.join(', ')}`)
  );
}

/** Turns one file's bytes into text, or its text into bytes, a piece at a time. */
export class Transcoder {
  private encoding: EncodingName;
  /** Whether a mark may still come. */
  isAtStart = true;
  /** The start of a character that the last piece cut off. */
  private cutOff: number[] = [];

  constructor(
    private readonly path: string,
    readonly given: string | null,
    readonly errors: string,
  ) {
    this.encoding = given === null ? 'default' : encodingNamed(given);
    if (!HANDLERS.includes(errors)) {
      fail('LookupError', `errors cannot be "${errors}" here, only ${HANDLERS.join(', ')}`);
    }
  }

  restart(): void {
    this.isAtStart = true;
    this.cutOff = [];
  }

  /** An empty piece is the end of the file. */
  decode(piece: Uint8Array): string {
    const bytes = this.cutOff.length === 0 ? piece : joined(this.cutOff, piece);
    if (this.isAtStart) this.checkStart(bytes);
    const codec = CODECS[this.encoding];
    const end = piece.length === 0 ? bytes.length : codec.wholeLength(bytes);
    const text = codec.decode(bytes.subarray(0, end), (bad, before) => this.standIn(bad, before));
    this.cutOff = [...bytes.subarray(end)];
    if (!this.isAtStart || end === 0) return text;
    this.isAtStart = false;
    return (this.given === null || this.isMarked) && text.startsWith(MARK) ? text.slice(1) : text;
  }

  encode(text: string): string | Uint8Array {
    const codec = CODECS[this.encoding];
    if (codec.lacking) text = replaceEach(text, codec.lacking, (each) => this.substitute(each));
    if (this.isAtStart && this.isMarked) text = MARK + text;
    this.isAtStart = false;
    return codec.encode(text);
  }

  private get isMarked(): boolean {
    const named = this.given && encodingNamed(this.given);
    return named === 'utf-8-sig' || named === 'utf-16';
  }

  private checkStart(bytes: Uint8Array): void {
    if (bytes.length < 2) return;
    const mark = (bytes[0] << 8) | bytes[1];
    const hasMark = mark === 0xfffe || mark === 0xfeff;
    if (this.encoding === 'utf-16') {
      if (mark === 0xfeff) this.encoding = 'utf-16-be';
      if (hasMark) return;
      const advice = 'open it as "utf-16-le" or "utf-16-be" if it is in UTF-16';
      fail('UnicodeError', `${this.path} has no byte-order mark; ${advice}`);
    }
    // Without a mark it could pass for UTF-8 with many NULs, which nobody wants who names no encoding.
    const isUtf8 = CODECS[this.encoding] === codecs.UTF_8;
    if (this.errors !== 'strict' || !(hasMark ? isUtf8 : this.given === null)) return;
    const order = detectUtf16InData(bytes);
    if (order === null) return;
    const name = hasMark ? 'utf-16' : `utf-16-${order.slice(-2)}`;
    fail('UnicodeDecodeError', `${this.path} is in UTF-16; open it with (= encoding "${name}")`);
  }

  private standIn(bytes: Uint8Array, before: string): string {
    if (this.errors === 'ignore') return '';
    if (this.errors === 'replace') return '\ufffd';
    const escapes = Array.from(bytes, (byte) => `\\x${hex(byte, 2)}`).join('');
    if (this.errors === 'backslashreplace') return escapes;

    const context = [
      ...(before
        .slice(-64)
        .split(/[\r\n]/)
        .at(-1) ?? ''),
    ]
      .slice(-24)
      .join('');
    const place = context === '' ? '' : ` after ${atomRepr(toStr(context))}`;
    const advice =
      CODECS[this.encoding] === codecs.UTF_8
        ? '; if a program on Windows saved it, open it with (= encoding "cp1252")'
        : '';
    const name = this.given ?? 'UTF-8';
    return fail(
      'UnicodeDecodeError',
      `${this.path} is not in ${name}, as it has the byte ${escapes.slice(0, 4)}${place}${advice}`,
    );
  }

  private substitute(character: string): string {
    const code = character.codePointAt(0)!;
    switch (this.errors) {
      case 'ignore':
        return '';
      case 'replace':
        return '?';
      case 'xmlcharrefreplace':
        return `&#${code};`;
      case 'backslashreplace':
        if (code < 0x100) return `\\x${hex(code, 2)}`;
        return code < 0x10000 ? `\\u${hex(code, 4)}` : `\\U${hex(code, 8)}`;
      default:
        return fail(
          'UnicodeEncodeError',
          `${this.path} is in ${this.given}, which has no ${atomRepr(toStr(character))}`,
        );
    }
  }
}

function joined(first: readonly number[], rest: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + rest.length);
  bytes.set(first);
  bytes.set(rest, first.length);
  return bytes;
}
