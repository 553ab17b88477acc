import type { EnumCode } from '../code/program';
import { checkItemCount } from './limits';
import { isStr, textOf, toStr } from './strings';
import { isInt, toInt, type Int } from '../code/scalars';
import { EnumMember, type Value } from './values';

type Run = readonly [first: bigint, last: bigint];

export class EnumValue {
  readonly name: string;
  readonly length: Int;
  /** The members of an enum of names, by number in the program's names. */
  readonly named = new Map<number, EnumMember>();
  private readonly members: EnumMember[];
  /** Its members' positions, values or code points. */
  readonly runs: readonly Run[];

  constructor(
    private readonly code: EnumCode,
    names: readonly string[],
  ) {
    this.name = code.name;
    if (code.kind === 'names') {
      code.members.forEach((name, at) =>
        this.named.set(name, new EnumMember(this, names[name], at)),
      );
    }
    this.members = [...this.named.values()];
    this.runs = code.kind === 'names' ? [[0n, BigInt(this.members.length - 1)]] : code.runs;
    this.length = countOf(this.runs);
  }

  *items(runs: readonly Run[] = this.runs): Generator<Value> {
    for (const [first, last] of runs) {
      for (let ordinal = first; ordinal <= last; ordinal++) {
        const item = this.itemFor(ordinal);
        if (item !== undefined) yield item;
      }
    }
  }

  /** The members in some runs, given as first and last in turn. */
  select(bounds: readonly Value[]): Value[] {
    const runs: Run[] = [];
    for (let at = 0; at < bounds.length; at += 2) {
      const [low, high] = [BigInt(bounds[at] as Int), BigInt(bounds[at + 1] as Int)];
      for (const [first, last] of this.runs) {
        if (first <= high && low <= last)
          runs.push([low > first ? low : first, high < last ? high : last]);
      }
    }
    checkItemCount(countOf(runs));
    return [...this.items(runs)];
  }

  includes(value: Value): boolean {
    const ordinal = this.ordinalOf(value);
    return (
      ordinal !== null && this.runs.some(([first, last]) => first <= ordinal && ordinal <= last)
    );
  }

  /** Undefined for a surrogate, which is no character. */
  itemFor(ordinal: bigint): Value | undefined {
    if (this.code.kind === 'names') return this.members[Number(ordinal)];
    if (this.code.kind === 'integers') return toInt(ordinal);
    const isSurrogate = ordinal >= 0xd800n && ordinal <= 0xdfffn;
    return isSurrogate ? undefined : toStr(String.fromCodePoint(Number(ordinal)));
  }

  private ordinalOf(value: Value): Int | null {
    if (value instanceof EnumMember) return value.owner === this ? value.value : null;
    if (this.code.kind === 'integers') return isInt(value) ? value : null;
    if (this.code.kind !== 'characters' || !isStr(value)) return null;
    return value.length === 1 ? textOf(value).codePointAt(0)! : null;
  }
}

function countOf(runs: readonly Run[]): Int {
  return toInt(runs.reduce((count, [first, last]) => count + last - first + 1n, 0n));
}
