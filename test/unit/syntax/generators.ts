import fc from 'fast-check';
import { KEYWORDS } from '../../../shared/joopathon/syntax/lexer/keywords';
import { OPERATORS } from '../../../shared/joopathon/syntax/lexer/operators';
import { scan } from '../../../shared/joopathon/syntax/lexer/scanner';
import { SLIPS } from './slips';
import { SOUND_PROGRAMS } from './support';

/** For a long run: `FUZZ_RUNS=100000 FUZZ_SEED=7 npx vitest run test/unit/syntax`. */
export const FUZZ = {
  numRuns: Number(process.env.FUZZ_RUNS ?? 300),
  seed: Number(process.env.FUZZ_SEED ?? 1),
};

const word = fc.oneof(
  fc.constantFrom(...KEYWORDS.map(({ word }) => word)),
  fc.constantFrom(...OPERATORS.map(({ symbol, keyword }) => symbol ?? keyword)),
  { weight: 3, arbitrary: fc.constantFrom('(', ')', ';', 'do (', ');', '\n', '\n  ', 'x', '1') },
  fc.constantFrom(...`" "s" { } {# #} # \\ $r" ' [ ] , . a.b x: def f( -1 😀 \ud800`.split(' ')),
);

const soup = fc.array(fc.tuple(word, fc.constantFrom(' ', ' ', '')), {
  maxLength: 40,
  size: 'max',
});

const sample = fc.oneof(
  fc.constantFrom(...SOUND_PROGRAMS.map(({ text }) => text)),
  fc.constantFrom(...Object.values(SLIPS).flatMap(Object.values)),
);

const damage = fc.tuple(fc.nat(), fc.nat(12), fc.oneof(fc.constant(''), word));

export const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  soup.map((words) => words.flat().join('')),
  fc.tuple(sample, fc.nat()).map(([text, end]) => text.slice(0, end % (text.length + 1))),
  fc.tuple(sample, fc.array(damage, { minLength: 1 })).map(([original, edits]) =>
    edits.reduce((text: string, [place, length, insert]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + insert + text.slice(at + length);
    }, original),
  ),
);

const gap = fc.oneof(
  { weight: 12, arbitrary: fc.constant(' ') },
  fc.constantFrom('\n', '\n\n\n', '\t', '\u00a0', '\n      '),
  fc.constantFrom(' # c\n', '\n# c\n', '{ c }', '\n{ c\n c }\n', `{${' long'.repeat(9)}}`),
);

/** A sound program with other white space and comments between its tokens. */
export const relaidProgram = fc
  .tuple(
    fc.constantFrom(...SOUND_PROGRAMS),
    fc.array(gap, { minLength: 1, maxLength: 40, size: 'max' }),
  )
  .map(([source, gaps]) =>
    scan(source)
      .map((token, index) => {
        const text = source.slice(token);
        return gaps[index % gaps.length] + (text.startsWith('#') ? `${text}\n` : text);
      })
      .join(''),
  );
