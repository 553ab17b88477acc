import { EXCEPTION_CLASSES, fail, failWith } from '../../../runtime/exceptions';
import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { preview } from '../../../runtime/preview';
import { atomRepr } from '../../../runtime/repr';
import { exceptionClass, property } from '../../../runtime/rows';
import type { Runtime } from '../../../runtime/runtime';
import { isStr, isWide, textOf, toStr } from '../../../runtime/strings';
import { isTrue } from '../../../runtime/truth';
import { needInt, needString, wrongType } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';

export const CSV_ERROR = exceptionClass('Error', EXCEPTION_CLASSES.Exception);

export function csvError(message: string): never {
  return failWith(CSV_ERROR, message);
}

export enum Quoting {
  Minimal,
  All,
  NonNumeric,
  None,
}

/** The fields have Python's names, by which a program reads them. */
export interface Format {
  readonly delimiter: string;
  readonly quotechar: string | null;
  readonly escapechar: string | null;
  readonly doublequote: boolean;
  readonly skipinitialspace: boolean;
  readonly lineterminator: string;
  readonly quoting: Quoting;
  readonly strict: boolean;
}

const OPTIONS = [
  ['delimiter', 'str', 'The character between two fields.'],
  ['quotechar', ['str', 'null'], 'The character around a field that holds special ones.'],
  ['escapechar', ['str', 'null'], 'The character that makes the next an ordinary one.'],
  ['doublequote', 'bool', 'Whether a quote inside a field is written twice.'],
  ['skipinitialspace', 'bool', 'Whether spaces at the start of a field are passed over.'],
  ['lineterminator', 'str', 'What ends a row that is written.'],
  ['quoting', 'small int', 'Which fields are quoted: one of the QUOTE constants.'],
  ['strict', 'bool', 'Whether a misplaced quote is an Error.'],
] as const;

/** The end of the usage of whatever takes a dialect. `formatOf` takes the arguments that it gives. */
export const DIALECT_PARAMETERS = `[dialect=] ${OPTIONS.map(([name]) => `=${name}`).join(' ')}`;

export type DialectArguments = readonly (Value | undefined)[];

export class Dialect extends LibraryObject {
  constructor(readonly options: Format) {
    super();
  }

  get type(): LibraryType {
    return DIALECT;
  }

  override show(): string {
    return `<Dialect with the delimiter ${atomRepr(this.options.delimiter)}>`;
  }
}

export const DIALECT: LibraryType = new LibraryType('Dialect', {
  objects: Dialect,
  members: () =>
    OPTIONS.map(([name, type, help]) =>
      property(name, type, help, ({ options }: Dialect) =>
        name === 'lineterminator' ? toStr(options[name]) : options[name],
      ),
    ),
});

export const EXCEL: Format = {
  delimiter: ',',
  quotechar: '"',
  escapechar: null,
  doublequote: true,
  skipinitialspace: false,
  lineterminator: '\r\n',
  quoting: Quoting.Minimal,
  strict: false,
};

export const STANDARD_DIALECTS = {
  excel: new Dialect(EXCEL),
  'excel-tab': new Dialect({ ...EXCEL, delimiter: '\t' }),
  unix: new Dialect({ ...EXCEL, lineterminator: '\n', quoting: Quoting.All }),
};

/** What a run has set for the whole module. */
export class Settings {
  readonly dialects = new Map(Object.entries(STANDARD_DIALECTS));
  fieldSizeLimit = 131_072;

  dialectNamed(name: Value): Dialect {
    const found = isStr(name) ? this.dialects.get(textOf(name)) : undefined;
    return found ?? csvError(`there is no dialect ${preview(name)}`);
  }
}

function character(value: Value, name: string): string {
  if (!isStr(value)) return wrongType(name, 'a str', value);
  if (value.length !== 1) fail('TypeError', `${name} must be one character, not ${preview(value)}`);
  if (isWide(value)) fail('ValueError', `${name} cannot be a character beyond U+FFFF here`);
  return textOf(value);
}

function flag(value: Value, name: string): boolean {
  const truth = isTrue(value);
  return typeof truth === 'boolean' ? truth : wrongType(name, 'a bool', value);
}

function quotingOf(value: Value): Quoting {
  const number = Number(needInt(value, 'quoting'));
  return number in Quoting ? number : fail('TypeError', 'quoting must be a QUOTE constant');
}

function optionFrom(name: keyof Format, value: Value): Format[keyof Format] {
  if (name === 'quoting') return quotingOf(value);
  if (name === 'lineterminator') return needString(value, name);
  if (typeof EXCEL[name] === 'boolean') return flag(value, name);
  return value === null && name !== 'delimiter' ? null : character(value, name);
}

export function formatOf(runtime: Runtime, [given, ...values]: DialectArguments): Format {
  const base = given ?? STANDARD_DIALECTS.excel;
  if (!(base instanceof Dialect) && !isStr(base)) wrongType('dialect', 'a Dialect or a name', base);
  const dialect = base instanceof Dialect ? base : runtime.stateOf(Settings).dialectNamed(base);
  const changes: Partial<Format> = Object.fromEntries(
    OPTIONS.flatMap(([name], at) =>
      values[at] === undefined ? [] : [[name, optionFrom(name, values[at])]],
    ),
  );
  const quoting = changes.quotechar === null && given === undefined ? Quoting.None : undefined;
  const format = { ...dialect.options, quoting: quoting ?? dialect.options.quoting, ...changes };
  if (format.quotechar === null && format.quoting !== Quoting.None) {
    fail('TypeError', 'without a quotechar, quoting must be QUOTE-NONE');
  }
  return format;
}
