/** Which values are one key of a dict or hashset. */
import { EQ } from './classes';
import { fail } from './exceptions';
import { Range } from './range';
import { toInt, WholeFloat } from './scalars';
import { Table } from './tables';
import { aType } from './type-name';
import { Callback, Instance, Pair, Tuple, type Value } from './values';

const MAX_KEY_DEPTH = 1000;

/** A key that is equal to others by its content. */
type Compound = Tuple | Range | Callback;

export function isCompound(key: Value): key is Compound {
  return key instanceof Tuple || key instanceof Range || key instanceof Callback;
}

/** The one value that stands for a key which is no compound, and for all that equal it. */
export function simpleKey(key: Value): Value {
  if (typeof key !== 'object') return key;
  if (key instanceof WholeFloat) {
    return Number.isSafeInteger(key.value) ? key.value + 0 : toInt(BigInt(key.value));
  }
  if (Array.isArray(key) || key instanceof Table || key instanceof Pair) {
    fail('TypeError', `${aType(key)} can change, so it cannot be a key`);
  }
  if (key instanceof Instance && key.type.members.has(EQ)) {
    fail('TypeError', `${aType(key)} has __eq__, so it cannot be a key`);
  }
  return key;
}

/** A set of compounds, by open addressing. It is never more than half full. */
export class CompoundIndex {
  private keys = new Array<Compound | undefined>(8);
  private hashes = new Int32Array(8);
  private count = 0;

  find(key: Compound): Compound | undefined {
    return this.keys[this.slotOf(key, hashOf(key, 0))];
  }

  /** The equal key that is here already, or else this one, which is added. */
  adopt(key: Compound): Compound {
    const hash = hashOf(key, 0);
    const slot = this.slotOf(key, hash);
    const known = this.keys[slot];
    if (known) return known;
    this.keys[slot] = key;
    this.hashes[slot] = hash;
    if (++this.count * 2 > this.keys.length) this.grow();
    return key;
  }

  remove(key: Compound): void {
    const { keys, hashes } = this;
    const mask = keys.length - 1;
    const slot = this.slotOf(key, hashOf(key, 0));
    keys[slot] = undefined;
    this.count--;
    // Those that follow may have been pushed past the gap.
    for (let at = (slot + 1) & mask, moved; (moved = keys[at]); at = (at + 1) & mask) {
      keys[at] = undefined;
      this.place(moved, hashes[at]);
    }
  }

  /** Where the key is, or the free slot where it belongs. */
  private slotOf(key: Compound, hash: number): number {
    const { keys, hashes } = this;
    const mask = keys.length - 1;
    let slot = hash & mask;
    for (let other; (other = keys[slot]) !== undefined; slot = (slot + 1) & mask) {
      if (hashes[slot] === hash && isSameKey(other, key)) break;
    }
    return slot;
  }

  private place(key: Compound, hash: number): void {
    const mask = this.keys.length - 1;
    let slot = hash & mask;
    while (this.keys[slot] !== undefined) slot = (slot + 1) & mask;
    this.keys[slot] = key;
    this.hashes[slot] = hash;
  }

  private grow(): void {
    const { keys, hashes } = this;
    this.keys = new Array(keys.length * 2);
    this.hashes = new Int32Array(keys.length * 2);
    keys.forEach((key, slot) => key && this.place(key, hashes[slot]));
  }
}

function isSameKey(left: Value, right: Value): boolean {
  if (left instanceof Tuple) {
    if (!(right instanceof Tuple) || left.items.length !== right.items.length) return false;
    for (let at = 0; at < left.items.length; at++) {
      if (left.items[at] !== right.items[at] && !isSameKey(left.items[at], right.items[at]))
        return false;
    }
    return true;
  }
  if (left instanceof Range) return right instanceof Range && left.equals(right);
  if (left instanceof Callback) return right instanceof Callback && left.equals(right);
  return Object.is(simpleKey(left), simpleKey(right));
}

function mix(hash: number, part: number): number {
  const mixed = Math.imul(Math.imul(hash, 0x01000193) ^ part, 0x2c1b3c6d);
  return mixed ^ (mixed >>> 15);
}

function hashOf(key: Value, depth: number): number {
  if (key instanceof Tuple) {
    if (depth > MAX_KEY_DEPTH) fail('RecursionError', 'the key is nested too deeply');
    const { items } = key;
    let hash = items.length + 1;
    for (let at = 0; at < items.length; at++) {
      const item = items[at];
      hash = mix(
        hash,
        typeof item === 'number' && (item | 0) === item ? item : hashOf(item, depth + 1),
      );
    }
    return hash;
  }
  if (key instanceof Range) return key.length === 0 ? 0 : mix(1, hashOf(key.start, depth));
  if (key instanceof Callback) return mix(identityOf(key.method), identityOf(key.receiver));
  const simple = simpleKey(key);
  if (typeof simple === 'number' && (simple | 0) === simple) return simple;
  if (typeof simple === 'object' && simple !== null) return identityOf(simple);
  const text = String(simple);
  let hash = 1;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

const identities = new WeakMap<object, number>();
let identityCount = 0;

function identityOf(value: Value): number {
  if (typeof value !== 'object' || value === null) return 0;
  let identity = identities.get(value);
  if (identity === undefined) identities.set(value, (identity = ++identityCount | 0));
  return identity;
}
