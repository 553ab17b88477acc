import { Cursor } from '../../../runtime/cursor';
import { newListOf, openCursor } from '../../../runtime/iteration';
import { LibraryType } from '../../../runtime/library-type';
import { andThen, Pending, type Later } from '../../../runtime/pending';
import { property } from '../../../runtime/rows';
import type { Runtime } from '../../../runtime/runtime';
import { isStr, isWide, textOf } from '../../../runtime/strings';
import { Dict } from '../../../runtime/tables';
import { aType, wrongType } from '../../../runtime/type-name';
import { Tuple, type Value } from '../../../runtime/values';
import { csvError, DIALECT, Dialect, formatOf, Settings } from './dialect';
import type { DialectArguments } from './dialect';
import { RowParser } from './parser';

type Row = Value[] | undefined;

class Reader extends Cursor {
  constructor(
    private readonly lines: Cursor,
    readonly parser: RowParser,
  ) {
    super();
  }

  override get type(): LibraryType {
    return READER;
  }

  override show(): string {
    return `<reader after line ${this.parser.lineCount}>`;
  }

  next(): Later<Row> {
    for (;;) {
      const line = this.lines.next();
      if (line instanceof Pending) return andThen(line, afterLine, this);
      const row = this.take(line);
      if (row !== null) return row;
    }
  }

  /** Null if the row needs another line. */
  take(line: Value | undefined): Row | null {
    if (line === undefined) return this.parser.finish();
    if (!isStr(line)) return csvError(`each line must be a str, not ${aType(line)}`);
    return this.parser.take(textOf(line), isWide(line));
  }
}

function afterLine(line: Value | undefined, reader: Reader): Later<Row> {
  const row = reader.take(line);
  return row === null ? reader.next() : row;
}

class DictReader extends Cursor {
  /** Null if the text has no row at all. */
  names: Value[] | null = null;
  private checkedNames: readonly Value[] = [];

  constructor(
    readonly reader: Reader,
    readonly restKey: Value,
    readonly restValue: Value,
  ) {
    super();
  }

  override get type(): LibraryType {
    return DICT_READER;
  }

  override show(): string {
    return `<DictReader after line ${this.reader.parser.lineCount}>`;
  }

  next(): Later<Dict | undefined> {
    for (;;) {
      const row = this.reader.next();
      if (row instanceof Pending) return andThen(row, afterRow, this);
      if (row?.length !== 0) return row && this.record(row);
    }
  }

  record(row: readonly Value[]): Dict {
    const names = this.names ?? [];
    if (row.length === names.length && this.areKeys(names)) {
      const parts = new Array<Value>(2 * names.length);
      for (let at = 0; at < names.length; at++) {
        parts[2 * at] = names[at];
        parts[2 * at + 1] = row[at];
      }
      return Dict.ofRecord(parts);
    }
    const record = new Dict();
    for (let at = 0; at < names.length; at++) {
      record.set(names[at], at < row.length ? row[at] : this.restValue);
    }
    if (row.length > names.length) record.set(this.restKey, row.slice(names.length));
    return record;
  }

  /** Whether they are strings that all differ. The program may change them between two rows. */
  private areKeys(names: readonly Value[]): boolean {
    const { checkedNames } = this;
    if (
      names.length === checkedNames.length &&
      names.every((name, at) => name === checkedNames[at])
    )
      return true;
    const areKeys =
      names.every((name) => typeof name === 'string') && new Set(names).size === names.length;
    if (areKeys) this.checkedNames = names.slice();
    return areKeys;
  }
}

function afterRow(row: Row, reader: DictReader): Later<Dict | undefined> {
  return row?.length === 0 ? reader.next() : row && reader.record(row);
}

function setNames(reader: DictReader, names: Value): void {
  const list = names instanceof Tuple ? [...names.items] : names;
  reader.names = Array.isArray(list) ? list : wrongType('fieldnames', 'a list or tuple', names);
}

const LINE_NUMBER = 'How many lines have been read.';

export const READER: LibraryType = new LibraryType('reader', {
  objects: Reader,
  members: () => [
    property('line-num', 'small int', LINE_NUMBER, ({ parser }: Reader) => parser.lineCount),
    property(
      'dialect',
      DIALECT,
      'Its options.',
      ({ parser }: Reader) => new Dialect(parser.format),
    ),
  ],
});

export const DICT_READER: LibraryType = new LibraryType('DictReader', {
  objects: DictReader,
  members: () => [
    property(
      'fieldnames',
      ['list', 'null'],
      'The keys of each row. It may be assigned to.',
      ({ names }: DictReader) => names,
      setNames,
    ),
    property('line-num', 'small int', LINE_NUMBER, (it: DictReader) => it.reader.parser.lineCount),
    property('reader', READER, 'What reads its rows as lists.', (it: DictReader) => it.reader),
    property('restkey', 'any', 'The key of surplus fields.', (it: DictReader) => it.restKey),
    property(
      'restval',
      'any',
      'What a short row is filled with.',
      (it: DictReader) => it.restValue,
    ),
  ],
});

export function reader(
  runtime: Runtime,
  lines: Value,
  ...dialect: DialectArguments
): Later<Reader> {
  const parser = new RowParser(formatOf(runtime, dialect), runtime.stateOf(Settings));
  return andThen(openCursor(lines), readerOver, parser);
}

function readerOver(lines: Cursor, parser: RowParser): Reader {
  return new Reader(lines, parser);
}

export function dictReader(
  runtime: Runtime,
  lines: Value,
  names: Value = null,
  restKey: Value = null,
  restValue: Value = null,
  dialect: Value = 'excel',
  ...options: DialectArguments
): Later<Value> {
  return andThen(reader(runtime, lines, dialect, ...options), withNames, names, restKey, restValue);
}

function withNames(rows: Reader, names: Value, restKey: Value, restValue: Value): Later<Value> {
  const made = new DictReader(rows, restKey, restValue);
  const header: Later<Row> = names === null ? rows.next() : newListOf(names);
  return andThen(header, named, made);
}

function named(names: Row, reader: DictReader): DictReader {
  reader.names = names ?? null;
  return reader;
}
