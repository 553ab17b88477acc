import NAMED_COLORS from 'color-name';
import type { Color } from '../../../../world/draw-command';
import { closestMatch } from '../../../../text/did-you-mean';
import { replaceEach } from '../../../../text/text-builder';
import { fail } from '../../../runtime/exceptions';
import { preview } from '../../../runtime/preview';
import { isStr, textOf } from '../../../runtime/strings';
import { sequenceItems, type Value } from '../../../runtime/values';
import { needDouble } from '../../numbers';

/** From a name, `#rgb`, `#rrggbb`, or red, green and blue from 0 to 1. */
export function colorOf(value: Value): Color {
  if (isStr(value)) {
    const name = replaceEach(textOf(value).toLowerCase(), / /g, () => '');
    if (Object.hasOwn(NAMED_COLORS, name) || /^#[\da-f]{6}$/.test(name)) return name;
    if (/^#[\da-f]{3}$/.test(name)) return name.replace(/\w/g, '$&$&');
    const near = closestMatch(name, Object.keys(NAMED_COLORS));
    return fail(
      'ValueError',
      `${preview(value)} is no colour${near ? `; did you mean "${near}"?` : ''}`,
    );
  }
  const levels = sequenceItems(value)?.map((level) => needDouble(level, 'color'));
  if (levels?.length !== 3 || !levels.every((level) => level >= 0 && level <= 1)) {
    return fail('ValueError', 'a colour is a name, "#rrggbb", or three numbers from 0 to 1');
  }
  const bytes = levels.map((level) => Math.round(level * 255));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
