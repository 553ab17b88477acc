import { BUILT_INS } from '../catalog/library';
import { andInts, shiftRightInts } from '../runtime/bits';
import { fail } from '../runtime/exceptions';
import { needInt, wrongType } from '../runtime/type-name';
import { Pair, type Value } from '../runtime/values';
import type { Definitions } from './definitions';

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

const PATH_NAMES = [...BUILT_INS.keys()].filter((name) => /^c[ad]+r$/.test(name));

export const PAIR_FUNCTIONS: Definitions = {
  ...Object.fromEntries(PATH_NAMES.map((name) => [name, pathFunction(name)])),
  crpath,
  cons: (head: Value, tail: Value) => new Pair(head, tail),
  rplaca(pair: Value, head: Value) {
    needPair(pair, 'rplaca').head = head;
    return pair;
  },
  rplacd(pair: Value, tail: Value) {
    needPair(pair, 'rplacd').tail = tail;
    return pair;
  },
};
