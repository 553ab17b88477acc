import { constant, define, exception, libraryClass, withRuntime } from '../../runtime/rows';
import type { Runtime } from '../../runtime/runtime';
import { toStr } from '../../runtime/strings';
import { needInt, needString } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import {
  CSV_ERROR,
  DIALECT,
  Dialect,
  DIALECT_PARAMETERS,
  formatOf,
  Quoting,
  Settings,
  STANDARD_DIALECTS,
  type DialectArguments,
} from './csv/dialect';
import { DICT_READER, dictReader, reader, READER } from './csv/readers';
import { Sniffer, SNIFFER } from './csv/sniffer';
import { DICT_WRITER, dictWriter, writer, WRITER } from './csv/writers';

export const notes = `
A dialect is an object that cannot be changed or extended: give options beside it, or use \`register-dialect\`.
\`DictReader\` reads its header at once. A bool is written as \`true\` or \`false\`, and a field with a line end is
quoted whatever \`lineterminator\` is. \`sniff\` has rules of its own: it prefers \`,\`, tab, \`;\` and \`|\`, allows for a
title above the table and for decimal commas, never takes a letter or digit as the delimiter, and always sets
\`doublequote\`.`;

function register(runtime: Runtime, name: Value, ...dialect: DialectArguments): null {
  const { dialects } = runtime.stateOf(Settings);
  dialects.set(needString(name, 'the name'), new Dialect(formatOf(runtime, dialect)));
  return null;
}

function unregister(runtime: Runtime, name: Value): null {
  const settings = runtime.stateOf(Settings);
  settings.dialectNamed(name);
  settings.dialects.delete(needString(name, 'the name'));
  return null;
}

function fieldSizeLimit(runtime: Runtime, limit?: Value): number {
  const settings = runtime.stateOf(Settings);
  const old = settings.fieldSizeLimit;
  if (limit === undefined) return old;
  // Programs pass `sys.maxsize`, and no str is nearly as long as this.
  const most = Number.MAX_SAFE_INTEGER;
  settings.fieldSizeLimit = Math.max(-most, Math.min(Number(needInt(limit, 'the limit')), most));
  return old;
}

export default [
  define(
    `(reader csvfile ${DIALECT_PARAMETERS})`,
    READER,
    'pure',
    'Gives each row of a file, or of any lines, as a list of str.',
    withRuntime(reader),
  ),
  define(
    `(writer csvfile ${DIALECT_PARAMETERS})`,
    WRITER,
    'pure',
    'Writes rows to a file, which should be opened with newline "".',
    withRuntime(writer),
  ),
  libraryClass(
    `(DictReader f= [fieldnames=] [restkey=] [restval=] ${DIALECT_PARAMETERS})`,
    DICT_READER,
    'acts',
    'Gives each row as a dict. Without fieldnames, the first row holds the keys.',
    withRuntime(dictReader),
  ),
  libraryClass(
    `(DictWriter f= fieldnames= [restval=] [extrasaction=] ${DIALECT_PARAMETERS})`,
    DICT_WRITER,
    'pure',
    'Writes dicts as rows.',
    withRuntime(dictWriter),
  ),
  libraryClass('(Sniffer)', SNIFFER, 'pure', "Guesses a file's dialect.", () => new Sniffer()),
  exception(CSV_ERROR, 'The text cannot be read or written in the dialect.'),
  constant('QUOTE-MINIMAL', 'small int', 'Quote only the fields that need it.', Quoting.Minimal),
  constant('QUOTE-ALL', 'small int', 'Quote every field.', Quoting.All),
  constant(
    'QUOTE-NONNUMERIC',
    'small int',
    'Quote all but numbers, and read what is not quoted as a float.',
    Quoting.NonNumeric,
  ),
  constant('QUOTE-NONE', 'small int', 'Quote nothing, and use escapechar.', Quoting.None),
  constant('excel', DIALECT, 'Commas and CRLF: the default dialect.', STANDARD_DIALECTS.excel),
  constant('excel-tab', DIALECT, 'The same with tabs.', STANDARD_DIALECTS['excel-tab']),
  constant('unix-dialect', DIALECT, 'Commas and LF, with all quoted.', STANDARD_DIALECTS.unix),
  define(
    `(register-dialect name ${DIALECT_PARAMETERS})`,
    'null',
    'acts',
    'Gives a dialect a name.',
    withRuntime(register),
  ),
  define('(unregister-dialect name=)', 'null', 'acts', 'Forgets one.', withRuntime(unregister)),
  define(
    '(get-dialect name=)',
    DIALECT,
    'pure',
    'The dialect of that name.',
    withRuntime((runtime, name: Value) => runtime.stateOf(Settings).dialectNamed(name)),
  ),
  define(
    '(list-dialects)',
    'list of str',
    'pure',
    'The names of the dialects.',
    withRuntime((runtime) => [...runtime.stateOf(Settings).dialects.keys()].map(toStr)),
  ),
  define(
    '(field-size-limit [new-limit=])',
    'small int',
    'acts',
    'Gives the length of the longest field that is read, and may set another.',
    withRuntime(fieldSizeLimit),
  ),
];
