import { expect, test } from 'vitest';
import { Matcher, type Query } from '../../../shared/tools/search/matcher';
import { Source } from '../../../shared/text/source';

const PLAIN = { caseSensitive: false, wholeWord: false, regexp: false, replacement: '' };

function find(text: string, query: Partial<Query> & { text: string }, wordCharacters?: string) {
  const matcher = new Matcher({ ...PLAIN, ...query });
  return [...matcher.matchesIn(new Source('a', text), wordCharacters)];
}

test.each([
  ['plain text has no special signs', '(+ a.b) axb', { text: '(+ a.b)' }, [0]],
  ['case is ignored beyond ASCII', 'É é', { text: 'é' }, [0, 2]],
  ['case may count', 'É é', { text: 'é', caseSensitive: true }, [2]],
  ['a word is whole among any letters', 'éa a𝒳 a', { text: 'a', wholeWord: true }, [7]],
  ['a sign needs no gap to be whole', 'a(b', { text: '(', wholeWord: true }, [1]],
  ['a refused match hides no later one', 'ba a a', { text: 'a a', wholeWord: true }, [3]],
  ['^ is the start of each line', 'a a\na', { text: '^a', regexp: true }, [0, 4]],
  ['empty matches are passed over', '😀x😀', { text: 'x*', regexp: true }, [2]],
  ['a hyphen may be escaped', 'a-b', { text: '\\-', regexp: true }, [1]],
  ['no match holds half a character', '-😀', { text: '\\-.', regexp: true }, []],
])('%s', (_, text, query, starts) => {
  expect(find(text, query).map(({ start }) => start)).toEqual(starts);
});

test("a language's own word characters count", () => {
  const query = { text: 'a', wholeWord: true };
  expect(find('a-b', query)).toHaveLength(1);
  expect(find('a-b', query, '-')).toHaveLength(0);
});

test('a replacement has signs only beside a regular expression', () => {
  const replacement = '$2$1 $<last> $& $$ $9\\n';
  const [match] = find('ab', { text: '(a)(?<last>b)', regexp: true, replacement });
  expect(match.replacement).toBe('ba b ab $ $9\n');
  expect(find('ab', { text: 'ab', replacement })[0].replacement).toBe(replacement);
});

test('a long line is cut around the match, between characters', () => {
  const side = '😀'.repeat(500);
  const [{ before, after }] = find(`${side}.x.${side}`, { text: 'x' });
  expect(before).toMatch(/^😀{30,50}\.$/u);
  expect(after).toMatch(/^\.😀{30,50}$/u);
});
