import { encode } from '../machine/text';
import { isSeparator } from '../source/reader';
import { datum, word, type Word } from './word';

type Test = (character: number) => boolean;

const CONTROL_NAMES =
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI ' +
  'DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US';
const VOWELS = encode('aeiou');
const CASE_BIT = 32;
const ZERO = 48;

function between(first: string, last: string): Test {
  const low = first.charCodeAt(0);
  const high = last.charCodeAt(0);
  return (c) => c >= low && c <= high;
}

const isDigit = between('0', '9');
const isLower = between('a', 'z');
const isUpper = between('A', 'Z');
const isLetter: Test = (c) => isLower(c) || isUpper(c);
const isVowel: Test = (c) => VOWELS.includes(toLower(c));

export function toUpper(character: number): number {
  return isLower(character) ? character - CASE_BIT : character;
}

export function toLower(character: number): number {
  return isUpper(character) ? character + CASE_BIT : character;
}

function testAndOpposite(name: string, what: string, test: Test): Word[] {
  return [
    word(`c:${name}?`, 'c-f', `Whether it is ${what}.`, (_, c) => test(c)),
    word(`c:-${name}?`, 'c-f', `Whether it is not ${what}.`, (_, c) => !test(c)),
  ];
}

function ascii(name: string, code: number): Word {
  return datum(`ASCII:${name}`, '-c', `The character with the code ${code}.`, code);
}

export const CHARACTER_WORDS = [
  ...CONTROL_NAMES.split(' ').map(ascii),
  ascii('SPACE', 32),
  ascii('DEL', 127),

  word('c:letter?', 'c-f', 'Whether it is a letter from a to z, in either case.', (_, c) =>
    isLetter(c),
  ),
  ...testAndOpposite('digit', 'a digit from 0 to 9', isDigit),
  ...testAndOpposite('lowercase', 'a letter from a to z', isLower),
  ...testAndOpposite('uppercase', 'a letter from A to Z', isUpper),
  ...testAndOpposite('vowel', 'a vowel', isVowel),
  ...testAndOpposite('consonant', 'a consonant', (c) => isLetter(c) && !isVowel(c)),
  ...testAndOpposite('whitespace', 'a space, a tab or a line end', isSeparator),
  ...testAndOpposite('visible', 'printable ASCII', between(' ', '~')),

  word('c:to-upper', 'c-c', 'The letter in upper case.', (_, c) => toUpper(c)),
  word('c:to-lower', 'c-c', 'The letter in lower case.', (_, c) => toLower(c)),
  word('c:toggle-case', 'c-c', 'The letter in its other case.', (_, c) =>
    isLetter(c) ? c ^ CASE_BIT : c,
  ),
  word('c:to-number', 'c-n', 'The value of a digit, else 0.', (_, c) =>
    isDigit(c) ? c - ZERO : 0,
  ),
  word('c:to-string', 'c-s', 'A string of this one character.', (m, c) => m.temporaryString([c])),
];
