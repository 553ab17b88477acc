import { pairPathNames } from '../catalog/built-in-names';
import { andInts, shiftRightInts } from '../runtime/bits';
import { fail } from '../runtime/exceptions';
import { needInt, wrongType } from '../runtime/type-name';
import { Pair, type Value } from '../runtime/values';
import type { LibraryEntry } from '../runtime/library-entry';
import { define } from '../runtime/rows';

function needPair(value: Value, name: string): Pair {
  return value instanceof Pair ? value : wrongType(`what ${name} steps into`, 'a pair', value);
}

/** `car` to `cddddr`, whose letters are read from the right. */
function pathFunction(name: string): (value: Value) => Value {
  return (value) => {
    for (let at = name.length - 2; at > 0; at--) {
      value = name[at] === 'a' ? needPair(value, name).head : needPair(value, name).tail;
    }
    return value;
  };
}

function crpath(count: Value, bits: Value, value: Value): Value {
  const steps = needInt(count, 'the number of steps');
  let path = needInt(bits, 'the path');
  if (steps < 0) fail('ValueError', 'the number of steps cannot be negative');
  for (let step = 0; step < steps; step++, path = shiftRightInts(path, 1)) {
    const pair = needPair(value, 'crpath');
    value = andInts(path, 1) === 0 ? pair.head : pair.tail;
  }
  return value;
}

/** `caar` to `cddddr`. */
function longerPaths(): LibraryEntry[] {
  return pairPathNames().map((name) => {
    const steps = [...name.slice(1, -1)].map((letter) => `c${letter}r`).join(' of the ');
    return define(`(${name} pair)`, 'any', 'pure', `The ${steps}.`, pathFunction(name));
  });
}

function rplaca(pair: Value, head: Value): Value {
  needPair(pair, 'rplaca').head = head;
  return pair;
}

function rplacd(pair: Value, tail: Value): Value {
  needPair(pair, 'rplacd').tail = tail;
  return pair;
}

export const PAIR_FUNCTIONS = [
  define(
    '(cons head tail)',
    'any',
    'pure',
    'A new pair.',
    (head: Value, tail: Value) => new Pair(head, tail),
  ),
  define(
    '(rplaca pair x)',
    'any',
    'mutates',
    'Replaces the head of a pair, and yields the pair.',
    rplaca,
  ),
  define(
    '(rplacd pair x)',
    'any',
    'mutates',
    'Replaces the tail of a pair, and yields the pair.',
    rplacd,
  ),
  define(
    '(crpath n bits x)',
    'any',
    'pure',
    'Takes n steps into pairs, from the lowest bit: 0 car, 1 cdr.',
    crpath,
  ),
  define('(car pair)', 'any', 'pure', 'The head of a pair.', pathFunction('car')),
  define('(cdr pair)', 'any', 'pure', 'The tail of a pair.', pathFunction('cdr')),
  ...longerPaths(),
];
