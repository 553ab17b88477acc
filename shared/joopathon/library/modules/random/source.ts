import { isFloat, isInt, toFloat, toInt } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import { toDouble } from '../../../runtime/numbers';
import type { Runtime } from '../../../runtime/runtime';
import { isStr, textOf } from '../../../runtime/strings';
import { wrongType } from '../../../runtime/type-name';
import { sequenceItems, Tuple, type Value } from '../../../runtime/values';
import { Twister } from './twister';

/** That of the states that Python gives and takes. */
const STATE_VERSION = 3;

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

/** One stream of random numbers. */
export class Source {
  /** `gauss` makes two numbers at a time. */
  spareNormal: number | null = null;
  /** Null until the first draw, unless a seed is given. */
  private seeded: Twister | null = null;

  constructor(private readonly runtime: Runtime) {}

  get twister(): Twister {
    return (this.seeded ??= new Twister([this.runtime.io.entropy(), this.runtime.io.entropy()]));
  }

  seed(given: Value): null {
    this.seeded = given === null ? null : new Twister(keyOf(given));
    return (this.spareNormal = null);
  }

  copy(): Source {
    const copy = new Source(this.runtime);
    copy.setState(this.getState());
    return copy;
  }

  getState(): Tuple {
    const spare = this.spareNormal === null ? null : toFloat(this.spareNormal);
    return new Tuple([STATE_VERSION, new Tuple(this.twister.save()), spare]);
  }

  setState(state: Value): null {
    const [version, words = null, spare] =
      sequenceItems(state) ?? wrongType('a state', 'a tuple', state);
    const twister = Twister.restore(sequenceItems(words) ?? []);
    if (version !== STATE_VERSION || twister === null || !(spare === null || isFloat(spare))) {
      fail('ValueError', 'that is no state from getstate');
    }
    this.seeded = twister;
    this.spareNormal = spare === null ? null : toDouble(spare);
    return null;
  }
}
