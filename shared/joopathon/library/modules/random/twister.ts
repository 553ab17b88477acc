import { toInt, type Int } from '../../../code/scalars';
import { bitLength } from '../../../runtime/numbers';

const SIZE = 624;
const SHIFT = 397;

/** The Mersenne Twister, seeded as Python seeds it, so that an int seed gives Python's numbers. */
export class Twister {
  private readonly state = new Uint32Array(SIZE);
  private used = SIZE;

  constructor(key: readonly number[]) {
    const { state } = this;
    const spread = (at: number, factor: number): number =>
      Math.imul(state[at - 1] ^ (state[at - 1] >>> 30), factor);

    state[0] = 19650218;
    for (let at = 1; at < SIZE; at++) state[at] = spread(at, 1812433253) + at;

    let at = 1;
    const stir = (factor: number, addend: number): void => {
      state[at] = (state[at] ^ spread(at, factor)) + addend;
      if (++at < SIZE) return;
      state[0] = state[SIZE - 1];
      at = 1;
    };
    for (let turn = 0; turn < Math.max(SIZE, key.length); turn++) {
      stir(1664525, key[turn % key.length] + (turn % key.length));
    }
    for (let turn = 1; turn < SIZE; turn++) stir(1566083941, -at);
    state[0] = 0x80000000;
  }

  /** Null unless `save` could have given these. */
  static restore(saved: readonly unknown[]): Twister | null {
    const areWords = saved.every((word) => typeof word === 'number' && word >>> 0 === word);
    if (!areWords || saved.length !== SIZE + 1 || (saved[SIZE] as number) > SIZE) return null;
    const twister = new Twister([0]);
    twister.state.set(saved.slice(0, SIZE) as number[]);
    twister.used = saved[SIZE] as number;
    // All zeros would give nothing else, and a search for another number would never end.
    return twister.state.subarray(1).some(Boolean) ? twister : null;
  }

  save(): number[] {
    return [...this.state, this.used];
  }

  /** 32 random bits with the first as a sign, without which the host would box most of them. */
  private signedWord(): number {
    if (this.used === SIZE) this.refill();
    let word = this.state[this.used++] | 0;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return word ^ (word >>> 18);
  }

  /** From 0 up to 1, with all 53 bits random. */
  fraction(): number {
    return ((this.signedWord() >>> 5) * 2 ** 26 + (this.signedWord() >>> 6)) / 2 ** 53;
  }

  /** An int of so many random bits. The lowest word is drawn first. */
  bits(count: number): Int {
    if (count <= 32) return count === 0 ? 0 : this.signedWord() >>> (32 - count);
    const lower = 32 * Math.ceil(count / 64);
    return toInt(BigInt(this.bits(lower)) | (BigInt(this.bits(count - lower)) << BigInt(lower)));
  }

  /** Draws as many bits as the limit has, until they fall below it. */
  below(limit: Int): Int {
    const count = limit < 2 ** 32 ? 32 - Math.clz32(limit as number) : bitLength(limit);
    for (;;) {
      const drawn = this.bits(count);
      if (drawn < limit) return drawn;
    }
  }

  private refill(): void {
    const { state } = this;
    for (let at = 0; at < SIZE; at++) {
      const next = at + 1 < SIZE ? at + 1 : 0;
      const far = at + SHIFT < SIZE ? at + SHIFT : at + SHIFT - SIZE;
      const joined = (state[at] & 0x80000000) | (state[next] & 0x7fffffff);
      // A mask in place of a branch, which the processor could not foresee.
      state[at] = state[far] ^ (joined >>> 1) ^ ((0 - (joined & 1)) & 0x9908b0df);
    }
    this.used = 0;
  }
}
