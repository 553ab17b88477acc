import type { Machine } from '../machine/machine';
import { RetroError } from '../machine/retro-error';
import { decode, indexOfPart, joined, occursAt, type Cells } from '../machine/text';
import { word } from './word';

export const STRING_SEARCH_WORDS = [
  word('s:begins-with?', 'ss-f', 'Whether the first starts with the second.', (m, s, part) =>
    occursAt(m.string(s), m.string(part), 0),
  ),
  word('s:ends-with?', 'ss-f', 'Whether the first ends with the second.', (m, s, part) =>
    occursAt(m.string(s), m.string(part), m.stringLength(s) - m.stringLength(part)),
  ),
  word(
    's:contains-string? s:contains/string?',
    'ss-f',
    'Whether the second is somewhere in the first.',
    (m, s, part) => indexOfPart(m.string(s), m.string(part)) >= 0,
  ),
  word('s:contains-char? s:contains/char?', 'sc-f', 'Whether it has this character.', (m, s, c) =>
    m.string(s).includes(c),
  ),
  word('s:index-of s:index/char', 'sc-n', 'Where a character first is, or -1.', (m, s, c) =>
    m.string(s).indexOf(c),
  ),
  word(
    's:split s:split/char',
    'sc-ss',
    'Cuts before a character: the rest, and on top what came before.',
    (m, s, c) => split(m, s, [c]),
  ),
  word(
    's:split-on-string s:split/string',
    'ss-ss',
    'Cuts before a text: the rest, and on top what came before.',
    (m, s, part) => split(m, s, m.string(part)),
  ),
  word('s:tokenize', 'sc-a', 'The lasting pieces that a character separates.', (m, s, c) =>
    tokenize(m, s, [c]),
  ),
  word('s:tokenize-on-string', 'ss-a', 'The lasting pieces that a text separates.', (m, s, part) =>
    tokenize(m, s, m.string(part)),
  ),
  word('s:replace', 'sss-s', 'Replaces the first match of the second by the third.', replace),
  word('s:replace-all', 'sss-s', 'Replaces every match of the second by the third.', replaceAll),
];

function requireMatch(whole: Cells, part: Cells): number {
  const index = indexOfPart(whole, part);
  if (index >= 0) return index;
  throw new RetroError(
    `the string does not hold \`${decode(part)}\``,
    'ask first, with `s:contains-char?` or `s:contains-string?`',
  );
}

/** The tail is the end of the string itself, so it lasts as long as that does. */
function split(m: Machine, string: number, part: Cells): number {
  const whole = m.string(string);
  const index = requireMatch(whole, part);
  m.push(string + index);
  return m.temporaryString(whole.subarray(0, index));
}

function piecesOf(whole: Int32Array, separator: Cells): Int32Array[] {
  if (separator.length === 0) return [whole];
  const pieces: Int32Array[] = [];
  let start = 0;
  for (let end; (end = indexOfPart(whole, separator, start)) >= 0; start = end + separator.length) {
    pieces.push(whole.subarray(start, end));
  }
  return [...pieces, whole.subarray(start)];
}

/** It cuts a copy, since the string may lie just where the pieces will. */
function tokenize(m: Machine, string: number, separator: Cells): number {
  const pieces = piecesOf(m.string(string).slice(), separator);
  return m.newArray(pieces.map((piece) => m.keepString(piece)));
}

function replace(m: Machine, string: number, old: number, replacement: number): number {
  const whole = m.string(string);
  const index = requireMatch(whole, m.string(old));
  const head = joined(whole.subarray(0, index), m.string(replacement));
  return m.temporaryString(joined(head, whole.subarray(index + m.stringLength(old))));
}

function replaceAll(m: Machine, string: number, old: number, replacement: number): number {
  const [first, ...rest] = piecesOf(m.string(string), m.string(old));
  const result = [...first];
  for (const piece of rest) {
    for (const character of joined(m.string(replacement), piece)) result.push(character);
  }
  return m.temporaryString(result);
}
