import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lexerReport } from '../../../shared/language/lexer-report';
import { intelligence } from '../../../shared/retro/analysis/intelligence';
import { debugging } from '../../../shared/retro/debugging/debugging';
import { editing } from '../../../shared/retro/editing';
import { lexicon } from '../../../shared/retro/lexicon';
import { Reader } from '../../../shared/retro/source/reader';
import { builtInWords } from '../../../shared/retro/words';
import { Source } from '../../../shared/text/source';
import { stateOf } from '../../support/debugging';
import { capturingIo } from '../../support/programs';
import { NO_FILES } from '../../support/no-files';
import { RETRO_PATH, retroTree, runRetro } from '../../support/retro';

const RUNS = { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 150) };
const LITERATE = 'Prose ~~~ #1 n:put ~~~ more\n```\n#2 n:put\n```\n~~~\n#3 n:put // ~~~\n#4 n:put';

test('test blocks run only when asked for', () => {
  expect(runRetro(LITERATE).output).toBe('134');
  expect(runRetro(LITERATE, { tests: true }).output).toBe('1234');
});

test('a file is all code only if it has no fence of either kind', () => {
  expect(runRetro("#!/usr/bin/env joop\n'~~~ s:put").output).toBe('~~~');
  expect(runRetro('#1 n:put ``` #2 n:put ```').output).toBe('');
});

function textOf(token: fc.Arbitrary<string>) {
  const piece = fc.tuple(token, fc.constantFrom(' ', ' ', '\n', '\t', '\r\n'));
  return fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.flat().join(''));
}

test('the reader agrees with a model that splits the whole text', () => {
  const token = fc.constantFrom('~~~', '```', '~~~~', '``', 'a', '😀', '\u00a0', '\0', '#1', '');
  const property = fc.property(textOf(token), fc.boolean(), (text, readsTests) => {
    const all = text.split(/[ \t\r\n]+/).filter(Boolean);
    let isCode = !all.includes('~~~') && !all.includes('```');
    const expected = all.filter((each) => {
      if (each === '~~~' || (each === '```' && readsTests)) isCode = !isCode;
      return isCode && each !== '~~~' && each !== '```';
    });
    const reader = new Reader(text, readsTests);
    const actual = [];
    for (let each; (each = reader.next());) actual.push(text.slice(each.start, each.end));
    expect(actual).toEqual(expected);
  });
  fc.assert(property, RUNS);
});

const name = fc.oneof(fc.constantFrom(...builtInWords().keys()), fc.constantFrom('f', 'V', '😀'));
const anyToken = fc.oneof(
  name,
  name,
  fc.constantFrom(...'[ ] { } ; :f f ~~~ ``` // var {{ }} here &f'.split(' ')),
  fc.tuple(fc.constantFrom(..."$'&@!:(|\\^"), name).map((parts) => parts.join('')),
  fc.tuple(fc.constantFrom('#', '#', '`'), fc.integer()).map((parts) => parts.join('')),
  fc.string({ unit: 'binary', maxLength: 4 }),
);

test('every tool bears any text', () => {
  const property = fc.property(textOf(anyToken), fc.nat(), (raw, place) => {
    const source = new Source(RETRO_PATH, raw);
    const { length } = source.text;
    const service = intelligence.open({ files: retroTree(raw), folders: [], paths: () => [] });
    const offset = place % (length + 1);
    const spans = [
      ...service.diagnostics(RETRO_PATH).map(({ span }) => span),
      ...service.outline(RETRO_PATH).map(({ extent }) => extent.span),
      ...service.references!(RETRO_PATH, offset).map(({ span }) => span),
      ...lexerReport(lexicon, source, 'detail').tokens,
      ...editing.highlight(source.lineText(1), 'code').stretches,
      service.hover(RETRO_PATH, offset)?.span ?? [],
      service.completions(RETRO_PATH, offset)?.span ?? [],
    ].flat();
    expect(spans.filter(({ start, end }) => start < 0 || end < start || end > length)).toEqual([]);
  });
  fc.assert(property, RUNS);
});

test('any program ends, fails with a message or can be paused', () => {
  // With unknown words let pass and a full stack, a random program gets far.
  const opening = '[ ] &err:notfound set-hook :f ; #30 [ &f I here ] indexed-times\n';
  const property = fc.property(textOf(anyToken), (text) => {
    const { debuggee } = debugging.load(RETRO_PATH, retroTree(opening + text), {});
    const target = debuggee!.start({ ...capturingIo(), ...NO_FILES });
    const halt = target.run(250, null);
    expect(stateOf(target).fault !== null).toBe(halt === 'raise');
  });
  fc.assert(property, RUNS);
});
