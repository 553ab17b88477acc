import type { Machine } from '../machine/machine';
import { after, Routine } from '../machine/routine';
import type { Cells } from '../machine/text';
import { areEqual, joined } from '../machine/text';
import { filtered, leftPart, mapped, rightPart } from './sequences';
import { word } from './word';

export const ARRAY_WORDS = [
  word('a:length', 'a-n', 'How many items it has.', 'fetch'),
  word('a:th', 'an-p', 'The address of the item at an index, from 0.', '+ #1 +'),
  word('a:fetch', 'an-x', 'The item at an index, from 0.', '+ #1 + fetch'),
  word('a:store', 'xan-', 'Replaces the item at an index.', '+ #1 + store'),
  word('a:first', 'a-x', 'The first item.', '#1 + fetch'),
  word('a:last', 'a-x', 'The last item.', 'dup fetch + fetch'),
  word('a:dup', 'a-a', 'A copy.', (m, a) => m.newArray(m.array(a))),
  word('a:reverse', 'a-a', 'A copy, backwards.', (m, a) =>
    m.newArray(m.array(a).slice().reverse()),
  ),
  word('a:chop', 'a-a', 'All but the last item.', (m, a) => m.newArray(m.array(a).subarray(0, -1))),
  word('a:append', 'aa-a', 'Joins two arrays.', (m, a, b) =>
    m.newArray(joined(m.array(a), m.array(b))),
  ),
  word('a:prepend', 'aa-a', 'Joins two arrays, the top one first.', 'swap a:append'),
  word('a:left', 'an-a', 'The first n items.', (m, a, n) => m.newArray(leftPart(m.array(a), n))),
  word('a:right', 'an-a', 'The last n items.', (m, a, n) => m.newArray(rightPart(m.array(a), n))),
  word('a:copy', 'ap-', 'Copies an array, with its length, to an address.', (m, a, p) => {
    const size = m.array(a).length + 1;
    m.target(p, size).set(m.range(a, size));
  }),

  word('a:eq?', 'aa-f', 'Whether they have the same items.', (m, a, b) =>
    areEqual(m.array(a), m.array(b)),
  ),
  word('a:-eq?', 'aa-f', 'Whether their items differ.', 'a:eq? #0 eq?'),
  word('a:index-of a:index', 'ax-n', 'Where a value first is, or -1.', (m, a, x) =>
    m.array(a).indexOf(x),
  ),
  word('a:index-of-string a:index/string', 'as-n', 'Where a text first is, or -1.', (m, a, s) =>
    m.array(a).findIndex((item) => m.areSameString(item, s)),
  ),
  word('a:contains?', 'xa-f', 'Whether it has this value.', 'swap a:index-of #-1 -eq?'),
  word(
    'a:contains-string? a:contains/string?',
    'sa-f',
    'Whether it has a string with this text.',
    'swap a:index-of-string #-1 -eq?',
  ),

  word('a:for-each', 'aq-', 'Runs a quote on each item.', forEach),
  word('a:map', 'aq-a', 'A new array of what a quote makes of each item.', (m, a, q) =>
    mapped(m.array(a), q, keep),
  ),
  word('a:filter', 'aq-a', 'The items for which a quote is true.', (m, a, q) =>
    filtered(m.array(a), q, keep),
  ),
  word(
    'a:reduce',
    'axq-x',
    'Folds the items into x, with a quote that takes the total and an item.',
    'push swap pop a:for-each',
  ),
  word('a:make', 'q-a', 'Gathers what a quote leaves: items, then how many.', (m, q) =>
    after(q, () => m.push(m.newArray(m.popMany(m.pop())))),
  ),
  word('a:counted-results', 'q-a', 'As `a:make`, with the items backwards.', (m, q) =>
    after(q, () => m.push(m.newArray(m.popMany(m.pop()).reverse()))),
  ),
  word('a:from-string', 's-a', 'The characters as an array.', (m, s) => m.newArray(m.string(s))),
  word('a:to-string', 'a-s', 'The items as a string.', (m, a) => m.temporaryString(m.array(a))),
];

function forEach(m: Machine, array: number, quote: number): Routine {
  const count = m.array(array).length;
  return new Routine((_, __, turn) => {
    if (turn >= count) return null;
    m.push(m.cells[array + 1 + turn]);
    return quote;
  }, null);
}

function keep(m: Machine, items: Cells): number {
  return m.newArray(items);
}
