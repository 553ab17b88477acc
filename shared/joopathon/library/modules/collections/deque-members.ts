import { fail } from '../../../runtime/exceptions';
import { bound } from '../../../runtime/items';
import type { LibraryEntry } from '../../../runtime/library-entry';
import type { LibraryType } from '../../../runtime/library-type';
import { moduloInts } from '../../../runtime/numbers';
import { andThen, instead, same, type Later } from '../../../runtime/pending';
import { define, property } from '../../../runtime/rows';
import { needInt } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';
import { countAmong, indexAmong } from '../../collection-methods';
import type { Deque } from './deque';

function insert(self: Deque, before: Value, item: Value): null {
  const index = bound(needInt(before, 'an index'), self.length, 0);
  if (self.length === self.limit) fail('IndexError', 'the deque already has its maxlen');
  return self.insertAt(index, item);
}

function remove(self: Deque, item: Value): Later<null> {
  return andThen(indexAmong(self.items(), self, item), removeFound, self, self.version);
}

function removeFound(index: number, self: Deque, version: number): null {
  if (self.version !== version) fail('IndexError', 'the deque changed while it was searched');
  return self.removeAt(index);
}

function rotate(self: Deque, steps: Value = 1): null {
  return self.rotate(Number(moduloInts(needInt(steps, 'the number of steps'), self.length || 1)));
}

export const dequeMembers = (deque: LibraryType): LibraryEntry[] => [
  define('(append x)', 'null', 'resizes', 'Adds x at the right.', (self: Deque, item: Value) =>
    self.append(item),
  ),
  define('(appendleft x)', 'null', 'resizes', 'Adds x at the left.', (self: Deque, item: Value) =>
    self.appendLeft(item),
  ),
  define('(pop)', 'any', 'resizes', 'Removes and yields the last item.', (self: Deque) =>
    self.pop(),
  ),
  define('(popleft)', 'any', 'resizes', 'Removes and yields the first item.', (self: Deque) =>
    self.popLeft(),
  ),
  define(
    '(extend xs)',
    'null',
    'mutates',
    'Adds each item at the right.',
    (self: Deque, source: Value) => andThen(self.extend(source), instead, null),
  ),
  define(
    '(extendleft xs)',
    'null',
    'mutates',
    'Adds each item at the left, which turns their order.',
    (self: Deque, source: Value) => andThen(self.extend(source, true), instead, null),
  ),
  define('(insert index x)', 'null', 'resizes', 'Adds x before an index.', insert),
  define('(remove x)', 'null', 'resizes', 'Removes the first item that equals x.', remove),
  define(
    '(clear)',
    'null',
    'resizes',
    'Removes every item.',
    (self: Deque) => self.refill([]) && null,
  ),
  define('(copy)', deque, 'pure', 'A new one with the same items.', (self: Deque) =>
    self.copy(same),
  ),
  define('(count x)', 'small int', 'pure', 'How many items equal x.', (self: Deque, item: Value) =>
    countAmong(self.items(), item),
  ),
  define(
    '(index x [start] [end])',
    'small int',
    'pure',
    'Where x first occurs; ValueError if it does not.',
    (self: Deque, item: Value, start?: Value, end?: Value) =>
      indexAmong(self.items(), self, item, start, end),
  ),
  define(
    '(reverse)',
    'null',
    'mutates',
    'Turns it around, in place.',
    (self: Deque) => self.refill(self.items().reverse()) && null,
  ),
  define(
    '(rotate [n])',
    'null',
    'mutates',
    'Moves n items from the right end to the left.',
    rotate,
  ),
  property(
    'maxlen',
    ['int', 'null'],
    'The most items that it keeps, or null.',
    ({ limit }: Deque) => (limit === Infinity ? null : limit),
  ),
];
