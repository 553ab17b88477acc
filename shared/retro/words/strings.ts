import type { Machine, Native } from '../machine/machine';
import { Routine } from '../machine/routine';
import {
  decodeCharacter,
  encode,
  formatNumber,
  joined,
  readNumber,
  type Cells,
} from '../machine/text';
import { isSeparator } from '../source/reader';
import { toLower, toUpper } from './characters';
import { keepString } from './compiler';
import { filtered, leftPart, mapped, rightPart } from './sequences';
import { word } from './word';

const ESCAPES = new Map(Object.entries({ n: 10, t: 9, r: 13, '^': 27, ' ': 95 }));

/** A word that makes a temporary string of another. */
function changing(change: (characters: Int32Array) => Cells): Native {
  return (m, s) => m.temporaryString(change(m.string(s)));
}

export const STRING_WORDS = [
  word('s:length', 's-n', 'How many characters it has.', (m, s) => m.stringLength(s)),
  word('s:eq?', 'ss-f', 'Whether they hold the same text.', (m, a, b) => m.areSameString(a, b)),
  word(
    's:to-number',
    's-n',
    'The number that it starts with, in the current base.',
    (m, s) => readNumber(m.text(s), m.base).value,
  ),
  word('s:hash', 's-n', 'A number that sums up the text.', (m, s) =>
    m.string(s).reduce((hash, c) => (Math.imul(hash, 33) + c) | 0, 5381),
  ),
  word('s:empty', '-s', 'A new temporary string with nothing in it.', (m) => m.temporaryString([])),
  word('s:temp', 's-s', 'A temporary copy.', (m, s) => m.temporaryString(m.string(s))),
  word('s:keep', 's-s', 'A lasting copy, which is compiled as a literal while compiling.', (m, s) =>
    keepString(m, m.string(s).slice()),
  ),
  word('s:copy', 'sp-', 'Copies a string to an address.', (m, s, p) =>
    m.storeString(p, m.string(s)),
  ),
  word('s:fetch', 'sn-c', 'The character at an index, from 0.', '+ fetch'),
  word('s:store', 'csn-', 'Replaces the character at an index.', '+ store'),
  word('s:append', 'ss-s', 'Joins two strings.', (m, a, b) =>
    m.temporaryString(joined(m.string(a), m.string(b))),
  ),
  word('s:prepend', 'ss-s', 'Joins two strings, the top one first.', 'swap s:append'),
  word('s:reverse', 's-s', 'The text backwards.', changing(reversed)),
  word('s:chop', 's-s', 'All but the last character.', changing(chopped)),
  word('s:to-upper', 's-s', 'The text in upper case.', changing(inUpperCase)),
  word('s:to-lower', 's-s', 'The text in lower case.', changing(inLowerCase)),
  word('s:trim-left', 's-s', 'The text without white space at its start.', changing(trimLeft)),
  word('s:trim-right', 's-s', 'The text without white space at its end.', changing(trimRight)),
  word('s:trim', 's-s', 'The text without white space at either end.', changing(trim)),
  word('s:left', 'sn-s', 'The first n characters.', (m, s, n) =>
    m.temporaryString(leftPart(m.string(s), n)),
  ),
  word('s:right', 'sn-s', 'The last n characters.', (m, s, n) =>
    m.temporaryString(rightPart(m.string(s), n)),
  ),
  word('s:substr', 'snn-s', 'The part with this start and this length.', (m, s, start, count) =>
    m.temporaryString(leftPart(m.string(s).subarray(Math.max(0, start)), count)),
  ),
  word('s:for-each', 'sq-', 'Runs a quote on each character.', forEach),
  word('s:map', 'sq-s', 'The string of what a quote makes of each character.', (m, s, q) =>
    mapped(m.string(s), q, keep),
  ),
  word('s:filter', 'sq-s', 'The characters for which a quote is true.', (m, s, q) =>
    filtered(m.string(s), q, keep),
  ),
  word('s:format', '..s-s', 'Fills each %n, %s and %c from the stack, the top first.', format),
];

function reversed(characters: Int32Array): Cells {
  return characters.slice().reverse();
}

function chopped(characters: Int32Array): Cells {
  return characters.subarray(0, -1);
}

function inUpperCase(characters: Int32Array): Cells {
  return characters.map(toUpper);
}

function inLowerCase(characters: Int32Array): Cells {
  return characters.map(toLower);
}

function trimLeft(characters: Int32Array): Int32Array {
  let start = 0;
  while (isSeparator(characters[start])) start++;
  return characters.subarray(start);
}

function trimRight(characters: Int32Array): Int32Array {
  let end = characters.length;
  while (isSeparator(characters[end - 1])) end--;
  return characters.subarray(0, end);
}

function trim(characters: Int32Array): Cells {
  return trimLeft(trimRight(characters));
}

function forEach(_: Machine, string: number, quote: number): Routine {
  return new Routine((m, __, turn) => {
    const character = m.fetch(string + turn);
    if (character === 0) return null;
    m.push(character);
    return quote;
  }, null);
}

function keep(m: Machine, characters: Cells): number {
  return m.temporaryString(characters);
}

function format(m: Machine, string: number): number {
  const pattern = m.string(string);
  const result: number[] = [];
  for (let at = 0; at < pattern.length; at++) {
    const mark = decodeCharacter(pattern[at]);
    if ((mark !== '\\' && mark !== '%') || at + 1 === pattern.length) {
      result.push(pattern[at]);
      continue;
    }
    const letter = decodeCharacter(pattern[++at]);
    if (mark === '\\') result.push(ESCAPES.get(letter) ?? pattern[at]);
    else for (const character of popField(m, letter)) result.push(character);
  }
  return m.temporaryString(result);
}

function popField(m: Machine, letter: string): Cells {
  if (letter === 'n') return encode(formatNumber(m.pop(), m.base));
  if (letter === 's') return m.string(m.pop());
  return letter === 'c' ? [m.pop()] : [];
}
