import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Ring } from '../../../electron/host/workers/ring';
import { encodeOutput, encodeRecord, StreamDecoder } from '../../../electron/host/workers/stream';

const text = fc.string({ unit: fc.constantFrom('a', '\0', '😀', '\n', '"') });

test('wherever the stream is cut, output and records arrive whole and in order', () => {
  const cut = fc.integer({ min: 1, max: 9 });
  const property = fc.property(fc.array(fc.tuple(text, text)), cut, (pairs, size) => {
    const stream = pairs
      .map(([output, message]) => encodeOutput(output) + encodeRecord({ kind: 'message', message }))
      .join('');
    const decoder = new StreamDecoder();
    const received: unknown[] = [];
    let output = '';
    for (let at = 0; at < stream.length; at += size) {
      for (const item of decoder.decode(stream.slice(at, at + size))) {
        if (typeof item === 'string') {
          expect(item).not.toMatch(/\p{Surrogate}/u);
          output += item;
        } else if (item.kind === 'message') {
          received.push([output, item.message]);
          output = '';
        }
      }
    }
    expect(received).toEqual(pairs);
  });
  fc.assert(property, { seed: 1 });
});

test('the ring wraps round, and nudges once for each read', () => {
  const ring = new Ring();
  let nudges = 0;
  for (let round = 0; round < 10; round++) {
    const part = `${round}é😀`.repeat(10_001);
    ring.write(part, () => nudges++);
    ring.write('!', () => nudges++);
    expect(ring.read()).toBe(`${part}!`);
  }
  expect([nudges, ring.read()]).toEqual([10, '']);
});
