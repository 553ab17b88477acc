import { fail } from '../../runtime/exceptions';
import { getItem } from '../../runtime/items';
import { addInts, bitLength, subtractInts, toDouble } from '../../runtime/numbers';
import { andThen, type Later } from '../../runtime/pending';
import { isFloat, isInt, toFloat, toInt, type Int } from '../../code/scalars';
import type { Runtime } from '../../runtime/runtime';
import { lengthOf } from '../../runtime/truth';
import { needInt, wrongType } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { define, withRuntime } from '../../runtime/rows';
import { isStr, textOf } from '../../runtime/strings';
import { needDouble } from '../numbers';
import { Twister } from './random/twister';

function keyOf(seed: Value): number[] {
  if (isStr(seed))
    return [seed.length, ...Array.from(textOf(seed), (letter) => letter.codePointAt(0)!)];
  if (isFloat(seed)) {
    const double = toDouble(seed);
    return keyOf(Number.isInteger(double) ? toInt(BigInt(double)) : String(double));
  }
  if (!isInt(seed)) return wrongType('a seed', 'a number or a str', seed);
  const words: number[] = [];
  for (let rest = BigInt(seed < 0 ? -seed : seed); rest > 0n || words.length === 0; rest >>= 32n) {
    words.push(Number(rest & 0xffffffffn));
  }
  return words;
}

/** Draws as many bits as the limit has, until they fall below it. */
function below(twister: Twister, limit: Int): Int {
  const isSmall = limit < 2 ** 32;
  const bits = isSmall ? 32 - Math.clz32(limit as number) : bitLength(limit);
  for (;;) {
    const drawn = isSmall ? twister.word() >>> (32 - bits) : toInt(manyBits(twister, bits));
    if (drawn < limit) return drawn;
  }
}

function manyBits(twister: Twister, bits: number): bigint {
  let drawn = 0n;
  for (let done = 0; done < bits; done += 32) {
    drawn |= BigInt(twister.word() >>> Math.max(0, done + 32 - bits)) << BigInt(done);
  }
  return drawn;
}

function choose(length: Int, items: Value, twister: Twister): Later<Value> {
  if (length === 0) fail('IndexError', 'there is nothing to choose from');
  return getItem(items, below(twister, length));
}

class RandomState {
  /** Null until the first draw, unless a seed is given. */
  twister: Twister | null = null;
}

function twisterOf(runtime: Runtime): Twister {
  const { io } = runtime;
  return (runtime.stateOf(RandomState).twister ??= new Twister([io.entropy(), io.entropy()]));
}

function seed(runtime: Runtime, given: Value = null): null {
  runtime.stateOf(RandomState).twister = given === null ? null : new Twister(keyOf(given));
  return null;
}

function random(runtime: Runtime): Value {
  return toFloat(twisterOf(runtime).fraction());
}

function randint(runtime: Runtime, low: Value, high: Value): Int {
  const least = needInt(low, 'each argument of randint');
  const count = addInts(subtractInts(needInt(high, 'each argument of randint'), least), 1);
  if (count <= 0) fail('ValueError', `there is no int from ${low} to ${high}`);
  return addInts(least, below(twisterOf(runtime), count));
}

function uniform(runtime: Runtime, low: Value, high: Value): Value {
  const least = needDouble(low, 'uniform');
  return toFloat(least + (needDouble(high, 'uniform') - least) * twisterOf(runtime).fraction());
}

function choice(runtime: Runtime, items: Value): Later<Value> {
  return andThen(lengthOf(items), choose, items, twisterOf(runtime));
}

function shuffle(runtime: Runtime, items: Value): null {
  if (!Array.isArray(items)) return wrongType('the argument of shuffle', 'a list', items);
  const twister = twisterOf(runtime);
  for (let at = items.length - 1; at > 0; at--) {
    const other = below(twister, at + 1) as number;
    [items[at], items[other]] = [items[other], items[at]];
  }
  return null;
}

export default [
  define(
    '(seed [x])',
    'null',
    'acts',
    'Restarts the random numbers; the same seed gives the same ones.',
    withRuntime(seed),
  ),
  define('(random)', 'float', 'acts', 'A float from 0 up to 1.', withRuntime(random)),
  define(
    '(randint low high)',
    'int',
    'acts',
    'An int from low to high, both included.',
    withRuntime(randint),
  ),
  define('(uniform low high)', 'float', 'acts', 'A float from low to high.', withRuntime(uniform)),
  define('(choice xs)', 'any', 'acts', 'One of the items.', withRuntime(choice)),
  define('(shuffle xs)', 'null', 'acts', 'Puts a list in random order.', withRuntime(shuffle)),
];
