import { isNumeric, scalarRepr } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import { itemsOf, iterate, newListOf } from '../../../runtime/iteration';
import { LibraryNumber } from '../../../runtime/library-number';
import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { andThen, mapLater, type Later } from '../../../runtime/pending';
import { preview } from '../../../runtime/preview';
import { str } from '../../../runtime/repr';
import { define, property } from '../../../runtime/rows';
import type { Runtime } from '../../../runtime/runtime';
import { isWide, textOf, toStr, widthAt, type Str } from '../../../runtime/strings';
import { Dict, HashSet } from '../../../runtime/tables';
import { aType, needString, wrongType } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';
import { Walk } from '../../../runtime/walk';
import { Destination } from '../../streams/destination';
import { csvError, DIALECT, Dialect, formatOf, Quoting } from './dialect';
import type { DialectArguments, Format } from './dialect';

interface RowWriter {
  writeRow(row: Value): Later<Value>;
}

class Writer extends LibraryObject implements RowWriter {
  /** The characters that cannot stand in a field as they are. */
  private readonly special: string[];
  /** For each ASCII code, whether it is among them. */
  private readonly isSpecialAscii: boolean[];
  private readonly hasOtherSpecials: boolean;
  readonly endsWide: boolean;

  constructor(
    readonly destination: Destination,
    readonly options: Format,
  ) {
    super();
    const { delimiter, quotechar, escapechar, lineterminator } = options;
    const characters = [delimiter, quotechar, escapechar, ...lineterminator, '\r', '\n'];
    this.special = [...new Set(characters)].filter((each) => each !== null);
    this.isSpecialAscii = Array.from({ length: 128 }, (_, code) =>
      this.special.includes(String.fromCharCode(code)),
    );
    this.hasOtherSpecials = this.special.some((each) => each > '\x7f');
    this.endsWide = isWide(toStr(lineterminator));
  }

  get type(): LibraryType {
    return WRITER;
  }

  writeRow(row: Value): Later<Value> {
    if (row === null || isNumber(row))
      csvError(`a row must have items, and ${aType(row)} has none`);
    return andThen(itemsOf(row), writeValues, this);
  }

  line(values: readonly Value[], texts: readonly Str[]): string {
    const { delimiter, lineterminator, quoting } = this.options;
    // Otherwise it would be read back as a row with no field.
    const isLoneAndEmpty = texts.length === 1 && texts[0] === '';
    if (isLoneAndEmpty && quoting === Quoting.None) csvError('a lone empty field must be quoted');
    let line = '';
    for (let at = 0; at < texts.length; at++) {
      const isQuoted =
        isLoneAndEmpty ||
        quoting === Quoting.All ||
        (quoting === Quoting.NonNumeric && !isNumber(values[at]));
      if (at > 0) line += delimiter;
      line += this.field(textOf(texts[at]), isQuoted);
    }
    return line + lineterminator;
  }

  private field(text: string, isQuoted: boolean): string {
    const { quotechar, escapechar, doublequote, quoting } = this.options;
    let field = '';
    let done = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (!(code < 128 ? this.isSpecialAscii[code] : this.hasOtherSpecials)) continue;
      const character = text.slice(at, at + widthAt(text, at));
      if (code >= 128 && !this.special.includes(character)) continue;
      const isQuote = character === quotechar;
      let before = isQuote ? character : '';
      if (quoting === Quoting.None || (isQuote ? !doublequote : character === escapechar)) {
        before = escapechar ?? csvError(`${preview(toStr(character))} needs an escapechar`);
      } else isQuoted = true;
      if (before !== '') field += text.slice(done, (done = at)) + before;
    }
    field = field === '' ? text : field + text.slice(done);
    return isQuoted ? quotechar + field + quotechar : field;
  }
}

function isNumber(value: Value): boolean {
  return isNumeric(value) || typeof value === 'boolean' || value instanceof LibraryNumber;
}

function textOfField(value: Value): Later<Str> {
  return value === null ? '' : str(value);
}

function writeValues(values: readonly Value[], writer: Writer): Later<Value> {
  const texts = plainTexts(values);
  if (texts !== null && !writer.endsWide)
    return writer.destination.write(writer.line(values, texts));
  return andThen(mapLater(values, textOfField, null), writeTexts, values, writer);
}

/** Null unless each value is a number or a string of the host's, as in most rows. */
function plainTexts(values: readonly Value[]): string[] | null {
  const texts = new Array<string>(values.length);
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (typeof value === 'object') return null;
    texts[at] = typeof value === 'string' ? value : scalarRepr(value);
  }
  return texts;
}

function writeTexts(texts: Str[], values: readonly Value[], writer: Writer): Later<Value> {
  const line = writer.line(values, texts);
  return writer.destination.write(writer.endsWide || texts.some(isWide) ? toStr(line) : line);
}

class DictWriter extends LibraryObject implements RowWriter {
  names: Value[] = [];

  constructor(
    readonly writer: Writer,
    private readonly restValue: Value,
    private readonly refusesExtras: boolean,
  ) {
    super();
  }

  get type(): LibraryType {
    return DICT_WRITER;
  }

  private isName(key: Value): boolean {
    return this.names.includes(key) || HashSet.of(this.names).has(key);
  }

  writeRow(row: Value): Later<Value> {
    if (!(row instanceof Dict)) return wrongType('a row', 'a dict', row);
    if (this.refusesExtras) {
      const extras = row.keys().filter((key) => !this.isName(key));
      if (extras.length > 0) {
        fail('ValueError', `the row has keys that are not in fieldnames: ${preview(extras)}`);
      }
    }
    const values = this.names.map((name) => (row.has(name) ? row.get(name)! : this.restValue));
    return writeValues(values, this.writer);
  }
}

class RowWriting extends Walk<Value, null> {
  constructor(
    private readonly writer: RowWriter,
    rows: Value,
  ) {
    super(iterate(rows));
  }

  ask(row: Value): Later<Value> {
    return this.writer.writeRow(row);
  }

  take(): boolean {
    return true;
  }

  finish(): null {
    return null;
  }
}

const ROW_METHODS = [
  define(
    '(writerow row)',
    'any',
    'acts',
    "Writes a row, and gives what the file's write gave.",
    (writer: RowWriter, row: Value) => writer.writeRow(row),
  ),
  define(
    '(writerows rows)',
    'null',
    'acts',
    'Writes each row.',
    (writer: RowWriter, rows: Value) => new RowWriting(writer, rows),
  ),
];

export const WRITER: LibraryType = new LibraryType('writer', {
  objects: Writer,
  members: () => [
    ...ROW_METHODS,
    property('dialect', DIALECT, 'Its options.', ({ options }: Writer) => new Dialect(options)),
  ],
});

export const DICT_WRITER: LibraryType = new LibraryType('DictWriter', {
  objects: DictWriter,
  members: () => [
    define('(writeheader)', 'any', 'acts', 'Writes the fieldnames.', (it: DictWriter) =>
      writeValues(it.names, it.writer),
    ),
    ...ROW_METHODS,
    property('fieldnames', 'list', 'The keys, in their order.', (it: DictWriter) => it.names),
  ],
});

export function writer(runtime: Runtime, file: Value, ...dialect: DialectArguments): Writer {
  return new Writer(new Destination(runtime, file), formatOf(runtime, dialect));
}

export function dictWriter(
  runtime: Runtime,
  file: Value,
  names: Value,
  restValue: Value = '',
  extrasAction: Value = 'raise',
  dialect: Value = 'excel',
  ...options: DialectArguments
): Later<Value> {
  const action = needString(extrasAction, 'extrasaction').toLowerCase();
  if (action !== 'raise' && action !== 'ignore') {
    fail('ValueError', 'extrasaction must be "raise" or "ignore"');
  }
  const rows = writer(runtime, file, dialect, ...options);
  return andThen(newListOf(names), named, new DictWriter(rows, restValue, action === 'raise'));
}

function named(names: Value[], writer: DictWriter): DictWriter {
  writer.names = names;
  return writer;
}
