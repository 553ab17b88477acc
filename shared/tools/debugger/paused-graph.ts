import type { Target } from '../../language/debugging';
import type { Slot } from '../../language/objects';
import {
  EMPTY_GRAPH,
  graphOf,
  type ObjectGraph,
  type Opening,
  type RootFrame,
} from '../objects/object-graph';

/** Of a deep recursion, only the calls around the chosen one are drawn. */
const MOST_CALLS = 8;

/** The frames and objects of a paused program, around a frame that is counted from 0. */
export function pausedGraph(
  target: Target,
  chosen: number,
  openings: readonly Opening[],
): ObjectGraph {
  const calls = target.frames();
  const ofModule = calls[chosen]?.moduleSlots?.();
  if (!ofModule) return EMPTY_GRAPH;
  const end = Math.min(calls.length, Math.max(MOST_CALLS, chosen + MOST_CALLS / 2));
  const start = Math.max(0, end - MOST_CALLS);

  const frames: RootFrame[] = [];
  for (let index = end - 1; index >= start; index--) {
    const { id, name } = calls[index];
    const isChosen = index === chosen;
    const own = calls[index].ownSlots!();
    const variables = isChosen ? own : own.map(outOfScope);
    if (own.length > 0 || !calls[index].isStartUp) {
      frames.push({ key: `call ${id}`, name, index, isChosen, variables });
    }
  }
  const module: RootFrame = {
    key: 'module',
    name: 'Module variables',
    isChosen: !frames.some(({ isChosen }) => isChosen),
    variables: ofModule,
  };
  return {
    ...graphOf(ofModule.length > 0 ? [module, ...frames] : frames, openings),
    step: target.steps,
    callsLeftOut: {
      outer: calls.slice(end).filter((call) => !call.isStartUp).length,
      inner: start,
    },
  };
}

function outOfScope(slot: Slot): Slot {
  return { ...slot, expression: undefined };
}
