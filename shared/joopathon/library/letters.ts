/** The methods of strings that go by the kinds and the cases of letters. */
import { replaceEach } from '../../text/text-builder';
import { textOf, type Str } from '../runtime/strings';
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

const cased = lazyPattern('\\p{Cased}');
const casedRun = lazyPattern('\\p{Cased}+', 'gu');
const upperOrTitle = lazyPattern('[\\p{Uppercase}\\p{Lt}]');
const lowerOrTitle = lazyPattern('[\\p{Lowercase}\\p{Lt}]');

export const isAlnum = consistsOf('\\p{L}\\p{N}');
export const isAlpha = consistsOf('\\p{L}');
export const isDigit = consistsOf(`\\p{Nd}${OTHER_DIGITS}`);

export function isLower(self: Str): boolean {
  return cased().test(textOf(self)) && !upperOrTitle().test(textOf(self));
}

export function isUpper(self: Str): boolean {
  return cased().test(textOf(self)) && !lowerOrTitle().test(textOf(self));
}

export function capitalize(text: string): string {
  const [first = ''] = text;
  return titleCase(first) + text.toLowerCase().slice(first.toLowerCase().length);
}

export function title(text: string): string {
  return replaceEach(text, casedRun(), capitalize);
}
