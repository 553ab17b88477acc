import { toFloat } from '../../../code/scalars';
import { fail, Raised } from '../../../runtime/exceptions';
import { preview } from '../../../runtime/preview';
import { toStr } from '../../../runtime/strings';
import type { Value } from '../../../runtime/values';
import { parseDouble } from '../../conversions';
import { csvError, Quoting, type Format } from './dialect';

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const NONE = -1;

/** Where the last line ended. Only a quote or an escape lets a row go on in the next. */
type Place = 'between-rows' | 'in-quotes' | 'in-plain-text';

/** Makes rows from lines, which it is given one at a time. */
export class RowParser {
  /** How many lines it has been given. */
  lineCount = 0;
  private firstLine = 0;
  private place: Place = 'between-rows';
  private row: Value[] = [];
  /** The start of a field that the last line left open. */
  private field = '';
  private isNumber = false;
  /** The offset of the next CR or LF in this line, once it has been looked for. */
  private lineEnd = NONE;
  /** As in Python, a field that has had a line end escaped goes on until a real one. */
  private hasEscapedLineEnd = false;
  private readonly delimiter: number;
  private readonly quote: number;
  private readonly escape: number;
  /** Whether a field that is not quoted is just the text up to the next delimiter. */
  private readonly isSimple: boolean;

  constructor(
    readonly format: Format,
    private readonly limits: { readonly fieldSizeLimit: number },
  ) {
    const { delimiter, quotechar, escapechar, quoting } = format;
    this.delimiter = delimiter.charCodeAt(0);
    this.quote = quoting === Quoting.None ? NONE : quotechar!.charCodeAt(0);
    this.escape = escapechar?.charCodeAt(0) ?? NONE;
    this.isSimple =
      escapechar === null &&
      !format.skipinitialspace &&
      quoting !== Quoting.NonNumeric &&
      !/[\r\n]/.test(delimiter + quotechar);
  }

  /** Null if the row goes on in the next line. `isWide` says that fields may need `toStr`. */
  take(line: string, isWide: boolean): Value[] | null {
    const { place } = this;
    this.lineCount++;
    this.lineEnd = NONE;
    // A fault then leaves it ready for the next row.
    this.place = 'between-rows';
    if (place === 'between-rows') {
      this.firstLine = this.lineCount;
      this.row = [];
      this.field = '';
      if (isAtLineEnd(line, 0)) return this.endRow(line, 0);
    }
    const mayBeWide = isWide || place !== 'between-rows';
    const isSimple = this.isSimple && !mayBeWide && line.length <= this.limits.fieldSizeLimit;
    let at: number;
    if (place === 'in-quotes') at = this.quoted(line, 0);
    else if (place === 'in-plain-text') at = this.plain(line, 0);
    else at = isSimple ? this.simpleFields(line, 0) : this.startField(line, 0);
    while (at !== NONE) {
      this.endField(mayBeWide);
      if (isAtLineEnd(line, at)) return this.endRow(line, at);
      at = isSimple ? this.simpleFields(line, at + 1) : this.startField(line, at + 1);
    }
    this.checkSize();
    return null;
  }

  /** The row that the input ended in, if any. */
  finish(): Value[] | undefined {
    const { place } = this;
    this.place = 'between-rows';
    if (place === 'between-rows') return undefined;
    if (this.format.strict) this.refuse('the text ends inside a field');
    this.endField(true);
    return this.row;
  }

  /**
   * The quick way through most rows, up to the last field or a quoted one. This and the next three
   * give the offset of what ends the field, or NONE if it goes on in the next line.
   */
  private simpleFields(line: string, start: number): number {
    const { quote, row } = this;
    const { delimiter } = this.format;
    if (this.lineEnd < start) this.lineEnd = lineEndIn(line, start);
    for (let from = start; ;) {
      if (from < line.length && line.charCodeAt(from) === quote) return this.quoted(line, from + 1);
      const end = line.indexOf(delimiter, from);
      if (end < 0 || end > this.lineEnd) {
        this.field = line.slice(from, this.lineEnd);
        return this.lineEnd;
      }
      // The host does not inline a `push` here.
      row[row.length] = line.slice(from, end);
      from = end + 1;
    }
  }

  private startField(line: string, start: number): number {
    const { skipinitialspace, quoting } = this.format;
    let at = start;
    while (skipinitialspace && SPACE !== this.quote && SPACE !== this.escape) {
      if (line.charCodeAt(at) !== SPACE) break;
      at++;
    }
    this.isNumber = this.hasEscapedLineEnd = false;
    if (isAtLineEnd(line, at)) return at;
    const first = line.charCodeAt(at);
    if (first === this.quote) return this.quoted(line, at + 1);
    this.isNumber =
      quoting === Quoting.NonNumeric && first !== this.escape && first !== this.delimiter;
    return this.plain(line, at);
  }

  private plain(line: string, start: number): number {
    const { delimiter, escape } = this;
    for (let from = start, at = start; ; at++) {
      const code = at < line.length ? line.charCodeAt(at) : LF;
      if (code !== delimiter && code !== escape && code !== LF && code !== CR) continue;
      this.field += line.slice(from, at);
      if (at >= line.length && this.hasEscapedLineEnd) return this.goOn('in-plain-text');
      if (code !== escape || code === LF || code === CR) return at;
      this.hasEscapedLineEnd = ++at < line.length && isAtLineEnd(line, at);
      if (at === line.length) {
        this.field += '\n';
        return this.goOn('in-plain-text');
      }
      from = at;
    }
  }

  private quoted(line: string, start: number): number {
    const { quote, escape } = this;
    let from = start;
    for (let at = start; at < line.length; at++) {
      if (escape === NONE && (at = line.indexOf(this.format.quotechar!, at)) < 0) break;
      const code = line.charCodeAt(at);
      if (code !== quote && code !== escape) continue;
      this.field += line.slice(from, at);
      from = ++at;
      if (code === escape) {
        if (at === line.length) this.field += '\n';
      } else if (!this.format.doublequote) {
        return this.plain(line, at);
      } else if (line.charCodeAt(at) !== quote) {
        return this.afterQuotes(line, at);
      }
    }
    this.field += line.slice(from);
    return this.goOn('in-quotes');
  }

  private afterQuotes(line: string, at: number): number {
    if (isAtLineEnd(line, at) || line.charCodeAt(at) === this.delimiter) return at;
    if (this.format.strict) {
      this.refuse(`${preview(this.format.delimiter)} must follow the quote that ends a field`);
    }
    this.field += line[at];
    return this.plain(line, at + 1);
  }

  private goOn(place: Place): number {
    this.place = place;
    return NONE;
  }

  private endField(mayBeWide: boolean): void {
    const { field } = this;
    this.checkSize();
    this.field = '';
    this.row.push(this.isNumber ? this.numberFrom(field) : mayBeWide ? toStr(field) : field);
  }

  private endRow(line: string, end: number): Value[] {
    for (let at = end + 1; at < line.length; at++) {
      if (isAtLineEnd(line, at)) continue;
      this.refuse('a line ends inside a field that is not quoted; open the file with newline ""');
    }
    return this.row;
  }

  private checkSize(): void {
    const { fieldSizeLimit } = this.limits;
    if (this.field.length <= fieldSizeLimit || this.field === '') return;
    if (toStr(this.field).length <= fieldSizeLimit) return;
    this.place = 'between-rows';
    const advice = 'a quote may have been left open, or else raise field-size-limit';
    this.refuse(`a field is longer than ${fieldSizeLimit} characters; ${advice}`);
  }

  private numberFrom(field: string): Value {
    try {
      return toFloat(parseDouble(field));
    } catch (error) {
      if (!(error instanceof Raised)) throw error;
      const text = preview(toStr(field));
      return fail('ValueError', `line ${this.lineCount}: ${text} is neither quoted nor a number`);
    }
  }

  private refuse(reason: string): never {
    const { firstLine, lineCount } = this;
    const lines =
      firstLine === lineCount ? `line ${firstLine}` : `lines ${firstLine} to ${lineCount}`;
    return csvError(`${lines}: ${reason}`);
  }
}

function isAtLineEnd(line: string, at: number): boolean {
  if (at >= line.length) return true;
  const code = line.charCodeAt(at);
  return code === LF || code === CR;
}

function lineEndIn(line: string, from: number): number {
  const feed = line.indexOf('\n', from);
  const back = line.indexOf('\r', from);
  return Math.min(feed < 0 ? line.length : feed, back < 0 ? line.length : back);
}
