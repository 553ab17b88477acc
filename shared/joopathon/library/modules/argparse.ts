import { EXCEPTION_CLASSES } from '../../runtime/exceptions';
import { preview } from '../../runtime/preview';
import { define, exception, exceptionClass, libraryClass } from '../../runtime/rows';
import { toStr } from '../../runtime/strings';
import type { Dict } from '../../runtime/tables';
import { wrongType } from '../../runtime/type-name';
import { functionName, isFunction, type Value } from '../../runtime/values';
import { Namespace, NAMESPACE } from './argparse/namespace';

export const notes = `
The option \`--dry-run\` is read as \`(: args dry-run)\`, and one named by a keyword, such as \`--all\`, as \`(: args all_)\`.
\`(todict args)\` is Python's \`vars(args)\`. An action or a formatter is one of those provided, and never a class of
your own. \`ArgumentError\` takes just a message. Help is laid out for 80 columns, and options always start with \`-\`.`;

export default [
  libraryClass(
    '(Namespace =…)',
    NAMESPACE,
    'pure',
    'An object whose members are the keywords, or what a parser has read.',
    (fields: Dict) => new Namespace(fields),
  ),
  exception(
    exceptionClass('ArgumentError', EXCEPTION_CLASSES.Exception),
    'A word does not fit its argument. A parser raises it only if exit-on-error is false.',
  ),
  exception(
    exceptionClass('ArgumentTypeError', EXCEPTION_CLASSES.Exception),
    "For an argument's type function to raise, with the message for the user.",
  ),
];

export const internal = [
  define('(fields-of namespace)', 'dict', 'pure', 'Its members, not copied.', (value: Value) =>
    value instanceof Namespace ? value.fields : wrongType('namespace', 'a Namespace', value),
  ),
  define('(name-of f)', 'str', 'pure', 'How a message names a function.', (callee: Value) =>
    toStr(isFunction(callee) ? functionName(callee) : preview(callee)),
  ),
];
