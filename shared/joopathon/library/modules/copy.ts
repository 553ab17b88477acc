import { callMethod } from '../../runtime/calls';
import { COPY } from '../../runtime/classes';
import { EXCEPTION_CLASSES } from '../../runtime/exceptions';
import { hasMethod } from '../../runtime/overloading';
import type { Later } from '../../runtime/pending';
import { define, exception, exceptionClass } from '../../runtime/rows';
import { Dict } from '../../runtime/tables';
import { wrongType } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { deepCopy, Memo, MEMO } from './copy/deep';
import { shallowCopy } from './copy/shallow';

export const notes = `An object is copied field by field, private fields too, unless it has \`__copy__\` or \`__deepcopy__\`.
The memo that \`__deepcopy__\` gets is no dict, and can only be passed on to \`deepcopy\`. No iterator can be copied.`;

function copy(value: Value): Later<Value> {
  return hasMethod(value, COPY) ? callMethod(value, COPY, []) : shallowCopy(value);
}

function deepcopy(value: Value, memo: Value = null): Later<Value> {
  if (memo instanceof Memo) return deepCopy(value, { memo, depth: 0 });
  const isFresh = memo === null || (memo instanceof Dict && memo.size === 0);
  if (!isFresh) wrongType('the memo', 'what __deepcopy__ was given', memo);
  return deepCopy(value, { memo: new Memo(), depth: 0 });
}

export default [
  define('(copy x)', 'any', 'pure', 'A new value that holds the very same parts.', copy),
  define(
    '(deepcopy x= [memo=])',
    ['any', MEMO],
    'pure',
    'A new value whose parts are copied too. What was shared or cyclic is so in the copy.',
    deepcopy,
  ),
  exception(
    exceptionClass('Error', EXCEPTION_CLASSES.Exception),
    'For a `__copy__` or `__deepcopy__` of your own to raise.',
  ),
];
