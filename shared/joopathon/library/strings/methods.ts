import { itemsOf } from '../../runtime/iteration';
import type { LibraryEntry } from '../../runtime/library-entry';
import { LibraryType } from '../../runtime/library-type';
import { andThen } from '../../runtime/pending';
import { define } from '../../runtime/rows';
import { isWide, textOf, toStr, type Str } from '../../runtime/strings';
import { needStr } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { formattingMethods } from './fields';
import { letterMethods } from './letters';
import { searchingMethods } from './searching';
import { spacingMethods } from './spacing';
import { splittingMethods } from './splitting';
import { maketransOfClass, translatingMethods } from './translation';

function joinStrings(items: readonly Value[], separator: Str): Str {
  let isNarrow = !isWide(separator);
  for (const item of items) {
    if (typeof item !== 'string' && isWide(needStr(item, 'each item that is joined')))
      isNarrow = false;
  }
  const text = items.join(textOf(separator));
  return isNarrow ? text : toStr(text);
}

const members = (): LibraryEntry[] => [
  define(
    '(join strings)',
    'str',
    'pure',
    'The strings, with this one between them.',
    (separator: Str, parts: Value) => andThen(itemsOf(parts), joinStrings, separator),
  ),
  ...searchingMethods(),
  ...splittingMethods(),
  ...spacingMethods(),
  ...letterMethods(),
  ...translatingMethods(),
  ...formattingMethods(),
];

export const STR = new LibraryType('str', { members, classMembers: () => [maketransOfClass()] });
