import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, encodeText } from '../../../shared/text/encoding';

function saved(original: string, edit: (text: string) => string): string {
  const { text, format } = decodeText(Buffer.from(original))!;
  return Buffer.from(encodeText(edit(text), format)).toString();
}

test.each([
  ['an edited line', 'b', 'B', 'a\nB\r\nc\rd\n\r\ne\n'],
  ['a line added above', 'a', 'new\na', 'new\na\nb\r\nc\rd\n\r\ne\n'],
  ['a deleted line', 'a\n', '', 'b\r\nc\rd\n\r\ne\n'],
  ['a line added at the end', 'e\n', 'e\nf\ng', 'a\nb\r\nc\rd\n\r\ne\nf\ng'],
  ['an empty line after a CR', 'c\n', 'c\n\n', 'a\nb\r\nc\r\r\nd\n\r\ne\n'],
])('%s leaves the other line ends of a mixed file alone', (_, from, to, expected) => {
  expect(saved('a\nb\r\nc\rd\n\r\ne\n', (text) => text.replace(from, to))).toBe(expected);
});

test('a replacement in each of many lines changes no line end', () => {
  const lines = Array.from({ length: 20_000 }, (_, at) => `old ${at}${at % 3 ? '\n' : '\r\n'}`);
  const replace = (text: string) => text.replaceAll('old', 'new');
  expect(saved(lines.join(''), replace)).toBe(replace(lines.join('')));
});

test('any text reads back as it was saved, and an unchanged one keeps its bytes', () => {
  const made = (...units: string[]) =>
    fc.string({ unit: fc.constantFrom(...units), maxLength: 30 });
  const property = fc.property(
    made('a', 'b', '\n', '\r\n', '\r'),
    made('a', 'b', '\n'),
    (old, next) => {
      expect(saved(old, (text) => text)).toBe(old);
      expect(decodeText(Buffer.from(saved(old, () => next)))!.text).toBe(next);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
