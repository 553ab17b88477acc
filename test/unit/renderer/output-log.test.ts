import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitArguments } from '../../../renderer/run/arguments';
import { OutputLog } from '../../../renderer/run/output-log';

const LIMITS = { blockLength: 16, length: 100, lines: 50 };
const writes = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', '\n', '😀'), maxLength: 60 }));

function blockTexts(log) {
  return log.blocks.map(({ pieces }) => pieces.map(({ text }) => text).join(''));
}

test('the log keeps the tail, counts what it dropped and splits no character', () => {
  const property = fc.property(writes, (texts) => {
    const log = new OutputLog(LIMITS);
    for (const text of texts) log.append({ kind: 'stdout', text });
    const all = texts.join('');
    const kept = blockTexts(log).join('');
    expect(kept).toBe(all.slice(log.dropped.length));
    expect(kept.length).toBeLessThanOrEqual(LIMITS.length);
    expect(log.dropped.lines).toBe(all.slice(0, log.dropped.length).split('\n').length - 1);
    for (const text of blockTexts(log)) expect(text).not.toMatch(/\p{Surrogate}/u);
  });
  fc.assert(property, { seed: 1 });
});

test('cutting back gives the output as it was', () => {
  const property = fc.property(writes, writes, (before, after) => {
    const log = new OutputLog();
    for (const text of before) log.append({ kind: 'stdout', text });
    log.append({ kind: 'input', text: 'typed\n' });
    for (const text of after) log.append({ kind: 'stdout', text });
    log.append({ kind: 'error', text: 'failed\n' });
    log.cutTo(before.join('').length);
    expect(blockTexts(log).join('')).toBe(before.join(''));
  });
  fc.assert(property, { seed: 2 });
});

test.each([
  ['', []],
  ['  a   b ', ['a', 'b']],
  [`"a b" 'c "d"' ""`, ['a b', 'c "d"', '']],
  ['--name="a b" C:\\tmp', ['--name=a b', 'C:\\tmp']],
  ['"left open', ['left open']],
])('the arguments %j are %j', (line, words) => {
  expect(splitArguments(line)).toEqual(words);
});
