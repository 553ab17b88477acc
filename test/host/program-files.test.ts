/** The text that a program reads and writes, in real files and from its input. */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineReader } from '../../electron/host/system/line-reader';
import { systemIo } from '../../electron/host/system/system-io';
import { encodeText, ENCODINGS, type TextFormat } from '../../shared/text/encoding';
import { temporaryFolder } from '../support/joop';

function fileWith(content: string | Uint8Array) {
  const folder = temporaryFolder({ data: content });
  return { io: systemIo(folder), bytes: () => new Uint8Array(readFileSync(`${folder}/data`)) };
}

function asInput(...pieces: Uint8Array[]): string {
  const reader = new LineReader(() => pieces.shift() ?? new Uint8Array());
  let text = '';
  for (let line; (line = reader.readLine()) !== '';) text += line;
  return text;
}

const FORMATS = ENCODINGS.flatMap((encoding) =>
  [false, true].map((byteOrderMark): TextFormat => {
    return { encoding, byteOrderMark, lineEnd: byteOrderMark ? '\r\n' : '\n' };
  }),
);

test.each(FORMATS)('an append keeps to $encoding (mark: $byteOrderMark)', (format) => {
  const { io, bytes } = fileWith(encodeText('café\n', format));
  io.appendFile('data', 'plain\n');
  io.appendFile('data', '€ é\n');
  expect(bytes()).toEqual(encodeText('café\nplain\n€ é\n', format));
  expect(io.readFile('data')).toBe('café\nplain\n€ é\n');
});

test('an append finds the one accent in the middle of a long file, also after a rewrite', () => {
  const text = `${'a\n'.repeat(600_000)}é\n${'b\n'.repeat(9000)}`;
  const { io } = fileWith(Buffer.from(text, 'latin1'));
  io.appendFile('data', 'ü');
  expect(io.readFile('data') === `${text}ü`).toBe(true);
  io.writeFile('data', 'é');
  io.appendFile('data', 'λ');
  expect(io.readFile('data')).toBe('éλ');
});

test('a character that the file cannot hold is refused, and nothing is written', () => {
  const { io } = fileWith(Buffer.from('café', 'latin1'));
  expect(() => io.appendFile('data', 'a λ')).toThrow(
    'cannot write data: it is in Windows-1252, which has no λ',
  );
  expect(io.readFile('data')).toBe('café');
});

test.each([
  '\0',
  'a\0',
  'a\0b\0c\0d\0',
  '\0a\0b\0c',
  './a\0./b\0./c\0',
  'one\0two\0',
  'a b\0c d\0',
  'ab\n\0cd\n\0',
  'é\0ü\0',
  '\x01\x01\x01\x01',
  'a\x01b\x02c\x03d\n',
  '\0'.repeat(100),
])('%j comes back as it was written', (text) => {
  const { io } = fileWith('');
  io.writeFile('data', text);
  expect(io.readFile('data')).toBe(text);
  io.appendFile('data', text);
  expect(io.readFile('data')).toBe(text + text);
  expect(asInput(Buffer.from(text), Buffer.from(text))).toBe(text + text);
});

test('any words with NULs between them come back', () => {
  const { io } = fileWith('');
  const word = fc.string({ unit: fc.constantFrom(...'ab1./é€😀\x01'), maxLength: 5 });
  const property = fc.property(fc.array(word), (words) => {
    io.writeFile('data', words.join('\0'));
    expect(io.readFile('data')).toBe(words.join('\0'));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each(['a,b\n1,2\n', '{"a":1}', 'привет, мир\n', '你好，世界\n再见\n朋友\n', 'café'])(
  '%j in UTF-16 needs no mark',
  (text) => {
    const littleEndian = Buffer.from(text, 'utf16le');
    for (const bytes of [littleEndian, Buffer.from(littleEndian).swap16()]) {
      expect([fileWith(bytes).io.readFile('data'), asInput(bytes)]).toEqual([text, text]);
    }
  },
);

test('a picture is not text', () => {
  const png = Buffer.from('89504e470d0a1a0a0000000d494844520000001000000010080600', 'hex');
  expect(() => fileWith(png).io.readFile('data')).toThrow('it is not a text file');
});
