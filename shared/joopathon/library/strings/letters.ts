/** The methods of strings that go by the kinds and the cases of letters. */
import { replaceEach } from '../../../text/text-builder';
import type { LibraryEntry } from '../../runtime/library-entry';
import { define } from '../../runtime/rows';
import { textOf, toStr, widthAt, type Str } from '../../runtime/strings';
import { titleCase } from './title-case';

/** Built on first use: a pattern with Unicode properties takes long even to parse. */
function lazyPattern(source: string, flags = 'u'): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}

/** A test that a text is not empty and has only some characters, with a table for ASCII. */
function consistsOf(characterClass: string): (self: Str) => boolean {
  const stranger = lazyPattern(`[^${characterClass}]`);
  const ascii: boolean[] = new Array(128);
  return (self) => {
    const text = textOf(self);
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= 128) return !stranger().test(text);
      if (!(ascii[code] ??= !stranger().test(text[at]))) return false;
    }
    return text !== '';
  };
}

/** The digits that are not decimal. Unicode lists them, but a pattern cannot ask for that list. */
const OTHER_DIGITS =
  '²³¹፩-፱᧚⁰⁴-⁹₀-₉①-⑨⑴-⑼⒈-⒐⓪⓵-⓽⓿❶-❾➀-➈➊-➒' +
  '\u{10a40}-\u{10a43}\u{10e60}-\u{10e68}\u{11052}-\u{1105a}\u{1f100}-\u{1f10a}';

/** The same goes for the ideographs that stand for numbers. */
const NUMERIC_IDEOGRAPHS =
  '㐅㒃㠪㭍一七万三九二五亖亿什仟仨伍佰億兆兩八六十千卄卅卌叁' +
  '参參叄四壱壹幺廾廿弌弍弎弐拾捌柒漆玖百肆萬貮貳贰阡陆陌陸零' +
  '\uf96b\uf973\uf978\uf9b2\uf9d1\uf9d3\uf9fd\u{20001}\u{20064}\u{200e2}\u{20121}\u{2092a}' +
  '\u{20983}\u{2098c}\u{2099c}\u{20aea}\u{20afd}\u{20b19}\u{22390}\u{22998}\u{23b1b}' +
  '\u{2626d}\u{2f890}';

const CHEROKEE = /[\u13a0-\u13fd\uab70-\uabbf]/;

const cased = lazyPattern('\\p{Cased}');
const casedRun = lazyPattern('\\p{Cased}+', 'gu');
const upperOrTitle = lazyPattern('[\\p{Uppercase}\\p{Lt}]');
const lowerOrTitle = lazyPattern('[\\p{Lowercase}\\p{Lt}]');
const identifier = lazyPattern('^[\\p{XID_Start}_]\\p{XID_Continue}*$');
const unprintable = lazyPattern('(?! )[\\p{C}\\p{Z}]');

/** A small letter that starts a word, or a capital within one. */
const notAsInTitle = lazyPattern('(?<!\\p{Cased})\\p{Lowercase}|\\p{Cased}[\\p{Uppercase}\\p{Lt}]');

/** Runs of one case, which leave out Σ. Its lower case depends on whether it ends a word. */
const oneCase = lazyPattern('\\p{Lowercase}+|(?:(?!Σ)\\p{Uppercase})+|Σ', 'gu');
const finalSigma = lazyPattern(
  '(?<=(?!\\p{CI})\\p{Cased}\\p{CI}*)Σ(?!\\p{CI}*(?!\\p{CI})\\p{Cased})',
  'uy',
);

const isAlnum = consistsOf('\\p{L}\\p{N}');
const isAlpha = consistsOf('\\p{L}');
const isDigit = consistsOf(`\\p{Nd}${OTHER_DIGITS}`);
const isDecimal = consistsOf('\\p{Nd}');
const isNumeric = consistsOf(`\\p{N}${NUMERIC_IDEOGRAPHS}`);

export function isIdentifier(text: string): boolean {
  return /^[a-z_]\w*$/i.test(text) || identifier().test(text);
}

function isTitle(self: Str): boolean {
  return cased().test(textOf(self)) && !notAsInTitle().test(textOf(self));
}

/** Whether a text is one ASCII character, as it mostly is where its case is asked. */
function isAsciiCharacter(self: Str): boolean {
  return typeof self === 'string' && self.length === 1 && self.charCodeAt(0) < 128;
}

function isLower(self: Str): boolean {
  if (isAsciiCharacter(self)) return self >= 'a' && self <= 'z';
  return cased().test(textOf(self)) && !upperOrTitle().test(textOf(self));
}

function isUpper(self: Str): boolean {
  if (isAsciiCharacter(self)) return self >= 'A' && self <= 'Z';
  return cased().test(textOf(self)) && !lowerOrTitle().test(textOf(self));
}

export function capitalize(text: string): string {
  const first = text.slice(0, widthAt(text, 0));
  return titleCase(first) + text.toLowerCase().slice(first.toLowerCase().length);
}

function title(text: string): string {
  return replaceEach(text, casedRun(), capitalize);
}

function swapcase(text: string): string {
  return replaceEach(text, oneCase(), (run, at) => {
    if (run !== 'Σ') return upperOrTitle().test(run) ? run.toLowerCase() : run.toUpperCase();
    finalSigma().lastIndex = at;
    return finalSigma().test(text) ? 'ς' : 'σ';
  });
}

/** The host has no folding, but going to upper case and back gives it for all but a few letters. */
function casefold(text: string): string {
  return replaceEach(text.toLowerCase(), /[^\0-\x7fı]/gu, (letter) =>
    CHEROKEE.test(letter) ? letter.toUpperCase() : letter.toUpperCase().toLowerCase(),
  );
}

/** A method that turns text into other text, in which no narrow character becomes a wide one. */
function converting(convert: (text: string) => string): (self: Str) => Str {
  return (self) => (typeof self === 'string' ? convert(self) : toStr(convert(textOf(self))));
}

export const letterMethods = (): LibraryEntry[] => [
  define(
    '(lower)',
    'str',
    'pure',
    'In lower case.',
    converting((text) => text.toLowerCase()),
  ),
  define(
    '(upper)',
    'str',
    'pure',
    'In upper case.',
    converting((text) => text.toUpperCase()),
  ),
  define(
    '(capitalize)',
    'str',
    'pure',
    'The first character in upper case and the rest in lower.',
    converting(capitalize),
  ),
  define('(title)', 'str', 'pure', 'With each word capitalized.', converting(title)),
  define('(swapcase)', 'str', 'pure', 'With each letter in its other case.', converting(swapcase)),
  define(
    '(casefold)',
    'str',
    'pure',
    'In a form for comparing without regard to case.',
    converting(casefold),
  ),
  define('(isalnum)', 'bool', 'pure', 'Whether it is all letters and digits.', isAlnum),
  define('(isalpha)', 'bool', 'pure', 'Whether it is all letters.', isAlpha),
  define('(isdigit)', 'bool', 'pure', 'Whether it is all digits.', isDigit),
  define('(isdecimal)', 'bool', 'pure', 'Whether it is all digits that int can read.', isDecimal),
  define(
    '(isnumeric)',
    'bool',
    'pure',
    'Whether it is all digits and other signs for numbers, such as ½.',
    isNumeric,
  ),
  define('(islower)', 'bool', 'pure', 'Whether it has letters, all in lower case.', isLower),
  define('(isupper)', 'bool', 'pure', 'Whether it has letters, all in upper case.', isUpper),
  define('(istitle)', 'bool', 'pure', 'Whether it has words, each of them capitalized.', isTitle),
  define(
    '(isascii)',
    'bool',
    'pure',
    'Whether it has nothing beyond ASCII.',
    (self: Str) => !/[^\0-\x7f]/.test(textOf(self)),
  ),
  define(
    '(isidentifier)',
    'bool',
    'pure',
    "Whether it is a name by Python's rule, which allows no hyphen.",
    (self: Str) => isIdentifier(textOf(self)),
  ),
  define(
    '(isprintable)',
    'bool',
    'pure',
    'Whether it has no control characters, and no white space but spaces.',
    (self: Str) => !unprintable().test(textOf(self)),
  ),
];
