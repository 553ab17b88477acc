import { constant, define, libraryClass } from '../../runtime/rows';
import { textOf, toStr, type Str } from '../../runtime/strings';
import { needStr, needString } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { capitalize } from '../strings/letters';
import { split } from '../strings/splitting';
import { Template, TEMPLATE } from './string/template';

const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const UPPER = LOWER.toUpperCase();
const DIGITS = '0123456789';
const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';
const WHITE_SPACE = ' \t\n\r\v\f';

function capwords(text: Value, separator: Value = null): Str {
  const words = split(needStr(text, 'the text'), separator).map((word) => capitalize(textOf(word)));
  return toStr(words.join(textOf((separator as Str | null) ?? ' ')));
}

export default [
  constant('ascii-letters', 'str', 'The letters a to z, and then A to Z.', LOWER + UPPER),
  constant('ascii-lowercase', 'str', 'The letters a to z.', LOWER),
  constant('ascii-uppercase', 'str', 'The letters A to Z.', UPPER),
  constant('digits', 'str', 'The digits 0 to 9.', DIGITS),
  constant('hexdigits', 'str', 'The digits, a to f and A to F.', `${DIGITS}abcdefABCDEF`),
  constant('octdigits', 'str', 'The digits 0 to 7.', DIGITS.slice(0, 8)),
  constant('punctuation', 'str', 'The marks and signs of ASCII.', PUNCTUATION),
  constant('whitespace', 'str', 'The white space of ASCII.', WHITE_SPACE),
  constant(
    'printable',
    'str',
    'The digits, letters, punctuation and white space.',
    DIGITS + LOWER + UPPER + PUNCTUATION + WHITE_SPACE,
  ),
  define(
    '(capwords s= [sep=])',
    'str',
    'pure',
    'With each word capitalized, and one separator between words.',
    capwords,
  ),
  libraryClass(
    '(Template template=)',
    TEMPLATE,
    'pure',
    'A text with places for values, written $name.',
    (text: Value) => new Template(needString(text, 'a template')),
  ),
];

export const notes = '`Formatter` is left out.';
