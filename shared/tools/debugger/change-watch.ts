import { asCode } from '../../language/debug-wording';
import type { CellReader, ItemChange, Target } from '../../language/debugging';
import type { Breakpoint, ChangeBreakpoint, HitContext } from './breakpoints';

export interface Change {
  readonly breakpoint: Breakpoint;
  readonly sentence: string;
  /** Whether the variable came into being with this value. */
  readonly isFirst: boolean;
}

function describeChange(reader: CellReader, variable: string, old: unknown, now: unknown): string {
  const whole: ItemChange = { name: variable, from: reader.show(old), to: reader.show(now) };
  const { name, from, to } = reader.itemChange?.(now, variable) ?? whole;
  // A long container may look the same in the part that is shown.
  if (from === to) return `${asCode(name)} changed, and is now ${asCode(to)}.`;
  return `${asCode(name)} changed from ${asCode(from)} to ${asCode(to)}.`;
}

/** Follows the variables of change breakpoints through one run, a step at a time. */
export class ChangeWatch {
  private readonly readers: CellReader[];
  private readonly values: unknown[];

  constructor(
    private readonly watched: readonly ChangeBreakpoint[],
    target: Target,
  ) {
    this.readers = watched.map(({ cell }) => target.watch(cell));
    this.values = this.readers.map((reader) => reader.read());
  }

  /** What the last step changed. */
  check(context: HitContext): Change | null {
    let change: Change | null = null;
    for (let at = 0; at < this.readers.length; at++) {
      const reader = this.readers[at];
      const old = this.values[at];
      const value = (this.values[at] = reader.read());
      if (Object.is(old, value) || value === undefined) continue;
      const { breakpoint, name } = this.watched[at];
      const isFirst = old === undefined;
      const sentence = isFirst
        ? reader.describeFirst(value, name)
        : describeChange(reader, name, old, value);
      if (sentence !== null && breakpoint.hit(context))
        change ??= { breakpoint, sentence, isFirst };
    }
    return change;
  }
}
