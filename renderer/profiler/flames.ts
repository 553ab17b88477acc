/** Lays a profile's calls out as a flame graph, with callers above what they call. */
import type { Profile } from '../../shared/tools/profiler/profile';

/** The index of the whole run among the calls, as in the `caller` of the outermost ones. */
export const WHOLE_RUN = -1;

/** As a part of the graph's width. Zooming in shows what is narrower. */
const LEAST_WIDTH = 0.003;

export interface Flame {
  /** An index into the profile's calls. */
  readonly call: number;
  readonly depth: number;
  /** Both as parts of the graph's width. */
  readonly left: number;
  readonly width: number;
}

/** Each comes before what it calls, the hottest first. `zoomed` and its callers fill the width. */
export function flamesOf({ calls, milliseconds }: Profile, zoomed: number): Flame[] {
  const callers = [];
  for (let call = zoomed; call !== WHOLE_RUN; call = calls[call].caller) callers.unshift(call);
  const flames = callers.map((call, depth): Flame => ({ call, depth, left: 0, width: 1 }));

  const whole = zoomed === WHOLE_RUN ? milliseconds : calls[zoomed].total;
  const callees = new Map<number, number[]>();
  calls.forEach(({ caller, total }, call) => {
    if (total / whole >= LEAST_WIDTH) callees.set(caller, [...(callees.get(caller) ?? []), call]);
  });

  const addBelow = (caller: number, depth: number, left: number): void => {
    for (const call of callees.get(caller)?.sort((a, b) => calls[b].total - calls[a].total) ?? []) {
      const width = calls[call].total / whole;
      flames.push({ call, depth, left, width });
      addBelow(call, depth + 1, left);
      left += width;
    }
  };
  addBelow(zoomed, callers.length, 0);
  return flames;
}

/** Where a key leads: to the caller, the hottest callee, or along the row. */
export function flameAfterKey(
  flames: readonly Flame[],
  from: Flame,
  key: string,
): Flame | undefined {
  const at = flames.indexOf(from);
  const row = flames.filter(({ depth }) => depth === from.depth);
  const next = flames.at(at + 1);
  const targets: Record<string, Flame | undefined> = {
    ArrowUp: flames.slice(0, at).findLast(({ depth }) => depth < from.depth) ?? from,
    ArrowDown: next && next.depth > from.depth ? next : from,
    ArrowLeft: row[row.indexOf(from) - 1] ?? from,
    ArrowRight: row[row.indexOf(from) + 1] ?? from,
    Home: flames[0],
  };
  return targets[key];
}
