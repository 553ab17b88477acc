/** Guesses a dialect by reading a sample in each that it might be, and judging the rows. */
import { Raised } from '../../../runtime/exceptions';
import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { define } from '../../../runtime/rows';
import { isStr, textOf, type Str } from '../../../runtime/strings';
import { needString } from '../../../runtime/type-name';
import { Tuple, type Value } from '../../../runtime/values';
import { csvError, DIALECT, Dialect, EXCEL, type Format } from './dialect';
import { RowParser } from './parser';

/** In the order in which they win a tie. */
const USUAL_DELIMITERS = [',', '\t', ';', '|'];
const OTHER_DELIMITERS = /[^\p{L}\p{N}\p{M}"'\r\n\u{10000}-\u{10ffff}]/gu;
const NUMBER = /^\s*[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf|infinity|nan)\s*$/i;
const MOST_LINES = 200;
const MOST_CANDIDATES = 40;
const ROWS_BELOW_HEADER = 21;
const NO_LIMITS = { fieldSizeLimit: Infinity };

function linesOf(sample: Value): string[] {
  const text = needString(sample, 'the sample').replace(/^\ufeff/, '');
  return text.split(/(?<=\n|\r(?!\n))/, MOST_LINES);
}

/** A row that the format cannot read has no fields. One that the sample cuts off is left out. */
function rowsOf(lines: readonly string[], format: Format): Str[][] {
  const parser = new RowParser(format, NO_LIMITS);
  return lines.flatMap((line) => {
    try {
      const row = parser.take(line, true) as Str[] | null;
      return row === null || row.length === 0 ? [] : [row];
    } catch (error) {
      if (error instanceof Raised) return [[]];
      throw error;
    }
  });
}

/** The share of the rows that have the commonest number of fields above one. */
function evenness(lines: readonly string[], format: Format): number {
  const widths = rowsOf(lines, { ...format, strict: true }).map(({ length }) => length);
  const mayBeCutOff = widths.length > 1 && !/[\r\n]$/.test(lines.at(-1)!);
  if (mayBeCutOff && widths.at(-1)! < widths.at(-2)!) widths.pop();
  const counts = new Map<number, number>();
  for (const width of widths) if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
  return Math.max(0, ...counts.values()) / (widths.length || 1);
}

/** The rest of the format, if this is the delimiter. */
function formatWith(delimiter: string, lines: readonly string[]): Format {
  const fields = lines.flatMap((line) => line.split(delimiter)).map((field) => field.trim());
  const quotes = (quote: string): number =>
    Math.min(
      fields.filter((field) => field.startsWith(quote)).length,
      fields.filter((field) => field.endsWith(quote)).length,
    );
  const later = lines
    .find((line) => line.includes(delimiter))!
    .split(delimiter)
    .slice(1);
  return {
    ...EXCEL,
    delimiter,
    quotechar: quotes("'") > quotes('"') ? "'" : '"',
    skipinitialspace: later.every((field) => field.startsWith(' ')),
  };
}

function sniff(lines: readonly string[], allowed: readonly string[] | null): Format {
  const text = lines.join('');
  const others = new Set([' ', ':', ...(allowed ?? text.match(OTHER_DELIMITERS) ?? [])]);
  const candidates = [...new Set([...USUAL_DELIMITERS, ...others])]
    .filter((each) => each.length === 1 && text.includes(each) && (allowed?.includes(each) ?? true))
    .slice(0, MOST_CANDIDATES);
  const hasOnlyDecimalCommas = text.includes(';') && !/(?<!\d),|,(?!\d)/.test(text);

  let best = { score: 0, format: EXCEL };
  for (const delimiter of candidates) {
    const format = formatWith(delimiter, lines);
    const share = evenness(lines, format);
    // A title above the table makes the rows uneven, and must not let the spaces win.
    const isLikely = allowed !== null || USUAL_DELIMITERS.includes(delimiter);
    if (share < (isLikely ? 0.5 : 0.9)) continue;
    const score = share - (!isLikely ? 0.4 : delimiter === ',' && hasOnlyDecimalCommas ? 0.01 : 0);
    if (score > best.score) best = { score, format };
  }
  if (best.score > 0) return best.format;
  if (text.trim() === '') csvError('the sample is empty');
  return csvError('no delimiter cuts the rows of the sample into as many fields each');
}

function allowedDelimiters(given: Value = null): string[] | null {
  if (given === null) return null;
  const items = given instanceof Tuple ? given.items : given;
  if (Array.isArray(items)) return items.filter(isStr).map(textOf);
  return [...needString(given, 'delimiters')];
}

/** Each column whose fields are all numbers, or all of one length, votes on the first row. */
function hasHeader(sample: Value): boolean {
  const lines = linesOf(sample);
  const [header, ...rest] = rowsOf(lines, sniff(lines, null));
  const rows = rest.slice(0, ROWS_BELOW_HEADER).filter(({ length }) => length === header.length);
  const kindOf = (field: Str): number | 'number' =>
    NUMBER.test(textOf(field)) ? 'number' : field.length;
  let votes = 0;
  header.forEach((title, column) => {
    const [kind, other] = new Set(rows.map((row) => kindOf(row[column])));
    if (other !== undefined) return;
    votes += (kind === 'number' ? kindOf(title) : title.length) === kind ? -1 : 1;
  });
  return votes > 0;
}

export class Sniffer extends LibraryObject {
  get type(): LibraryType {
    return SNIFFER;
  }
}

export const SNIFFER: LibraryType = new LibraryType('Sniffer', {
  objects: Sniffer,
  members: () => [
    define(
      '(sniff sample= [delimiters=])',
      DIALECT,
      'pure',
      'The dialect of the start of a file. Raises Error if no delimiter fits.',
      (_: Sniffer, sample: Value, delimiters?: Value) =>
        new Dialect(sniff(linesOf(sample), allowedDelimiters(delimiters))),
    ),
    define(
      '(has-header sample=)',
      'bool',
      'pure',
      'Whether the first row seems to hold titles.',
      (_: Sniffer, sample: Value) => hasHeader(sample),
    ),
  ],
});
