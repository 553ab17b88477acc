import type { CodeMap, Routine } from '../../language/profiling';
import type { CpuProfileNode } from './cpu-profile';

/** Fractions by line, which add up to 1 if there are any. */
export type Shares = ReadonlyMap<number, number>;

/** Lets a line that was never sampled itself take the time of a helper that only it calls. */
const LEAST_WEIGHT = 0.01;

/**
 * Finds the source lines of a sample. V8 notes a line only for the innermost frame. So a helper's
 * time is shared among the lines that call it, by how often each of those was sampled itself.
 */
export class LineFinder {
  private readonly ownTicks = new Map<Routine, Map<number, number>>();

  constructor(private readonly code: CodeMap) {}

  /** For a node of the routine's own code. All of these must come before the first `ofCalls`. */
  ofOwnCode(routine: Routine, { positionTicks = [] }: CpuProfileNode): Shares {
    const weights = new Map<number, number>();
    const all = this.ownTicks.get(routine) ?? new Map<number, number>();
    this.ownTicks.set(routine, all);
    for (const { line: generated, ticks } of positionTicks) {
      const line = this.code.sourceLineOf(routine, generated);
      if (line === null) continue;
      addTo(weights, line, ticks);
      addTo(all, line, ticks);
    }
    // V8 gives the heading's line where it knows no better, so that counts only for want of others.
    return weights.size > 0 ? sharesOf(weights) : headingOf(routine);
  }

  ofCalls(routine: Routine, callee: string): Shares {
    const own = this.ownTicks.get(routine) ?? new Map<number, number>();
    const lines = this.code.linesThatCall(routine, callee);
    if (lines.length === 0) return own.size > 0 ? sharesOf(own) : headingOf(routine);
    return sharesOf(new Map(lines.map((line) => [line, own.get(line) ?? LEAST_WEIGHT])));
  }
}

export function addTo<Key>(sums: Map<Key, number>, key: Key, amount: number): void {
  sums.set(key, (sums.get(key) ?? 0) + amount);
}

function headingOf({ place }: Routine): Shares {
  return new Map(place && [[place.line, 1]]);
}

function sharesOf(weights: ReadonlyMap<number, number>): Shares {
  const sum = [...weights.values()].reduce((sum, weight) => sum + weight, 0);
  return new Map(Array.from(weights, ([line, weight]) => [line, weight / sum]));
}
