import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  decodeText,
  DEFAULT_FORMAT,
  encodeText,
  ENCODINGS,
  findUnencodable,
  LINE_ENDS,
} from '../../../shared/text/encoding';

const TEXT = 'println "café €5";\nprintln 2;\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['utf-8', false, Buffer.from(TEXT)],
  ['utf-8', true, Buffer.from(`\ufeff${TEXT}`)],
  ['utf-16le', true, utf16(`\ufeff${TEXT}`)],
  ['utf-16le', false, utf16(TEXT)],
  ['utf-16be', true, utf16(`\ufeff${TEXT}`).swap16()],
  ['utf-16be', false, utf16(TEXT).swap16()],
  ['windows-1252', false, Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
])('reads and writes %s (mark: %s)', (encoding, byteOrderMark, bytes) => {
  const decoded = decodeText(bytes)!;
  expect(decoded.text).toBe(TEXT);
  expect(decoded.format).toEqual({ encoding, byteOrderMark, lineEnd: '\n' });
  expect(decoded.warning !== null).toBe(encoding === 'windows-1252');
  expect(Buffer.from(encodeText(decoded.text, decoded.format))).toEqual(bytes);
});

test('recognises UTF-16 without a mark in a text that is mostly Chinese', () => {
  const text = `# ${'一二三四五六七八九十'.repeat(3)}\nprintln "你好";\n`;
  expect(decodeText(utf16(text))?.text).toBe(text);
});

test('takes the commonest line end of a file that mixes them', () => {
  const decoded = decodeText(Buffer.from('a\r\nb\nc\r\nd\r'))!;
  expect([decoded.text, decoded.format.lineEnd]).toEqual(['a\nb\nc\nd\n', '\r\n']);
});

test('an empty file is UTF-8', () => {
  expect(decodeText(new Uint8Array())).toEqual({ text: '', format: DEFAULT_FORMAT, warning: null });
});

test('every byte above ASCII survives Windows-1252', () => {
  const bytes = Uint8Array.from({ length: 128 }, (_, at) => 128 + at);
  const { text, format } = decodeText(bytes)!;
  expect(encodeText(text, format)).toEqual(bytes);
});

test('names the first character that Windows-1252 lacks', () => {
  expect(findUnencodable('œ € 😀 λ', 'windows-1252')).toBe('😀');
  expect(findUnencodable('œ €', 'windows-1252')).toBeNull();
});

test('tells binary files from text with a stray control character', () => {
  const png = Buffer.from('89504e470d0a1a0a0000000d494844520000001000000010080600', 'hex');
  expect(decodeText(png)).toBeNull();
  expect(decodeText(new Uint8Array(100))).toBeNull();
  expect(decodeText(Buffer.from('println 1;\0\n\x1b[0m\f'))?.format.encoding).toBe('utf-8');
  expect(decodeText(Buffer.from('println 12;\0\n\x1b[0m\f'))?.format.encoding).toBe('utf-8');
});

test('a text comes back in the format that it was written in', () => {
  const format = fc.record({
    encoding: fc.constantFrom(...ENCODINGS.filter((each) => each !== 'windows-1252')),
    byteOrderMark: fc.boolean(),
    lineEnd: fc.constantFrom(...LINE_ENDS),
  });
  const property = fc.property(fc.string({ unit: 'grapheme' }), format, (body, given) => {
    const text = `println "${body}";\nprintln;\n`;
    expect(decodeText(encodeText(text, given))).toEqual({ text, format: given, warning: null });
  });
  fc.assert(property, { seed: 1 });
});
test.each([
  ['at the end', Buffer.from('café €').subarray(0, -1), 'café \ufffd'],
  ['after its first byte', Buffer.from('café é').subarray(0, -1), 'café \ufffd'],
  ['at the start', Buffer.from('€ 日本').subarray(1), '\ufffd\ufffd 日本'],
  ['in the middle', Buffer.from('6fc3a920e282200a20c3bc', 'hex'), 'oé \ufffd \n ü'],
  ['that was the only one', Buffer.from('ok 😀').subarray(0, -1), 'ok \ufffd'],
])('a character cut off %s spoils no other', (_, bytes, text) => {
  expect(decodeText(bytes)).toMatchObject({
    text,
    format: { encoding: 'utf-8' },
    warning: expect.stringContaining('U+FFFD'),
  });
});

test.each(['café', '„Fuß“', 'été\u00a0: ça', 'ação'])('%s stays Windows-1252', (text) => {
  const bytes = encodeText(text, { ...DEFAULT_FORMAT, encoding: 'windows-1252' });
  expect(decodeText(bytes)?.text).toBe(text);
});
