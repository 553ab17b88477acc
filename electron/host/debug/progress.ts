import type { CallFrame, Location, VariableUse } from '../../../shared/language/debugging';
import type { Progress } from '../../../shared/protocol/debug';
import type { Pause } from '../../../shared/tools/debugger/pause';
import type { Session } from '../../../shared/tools/debugger/session';
import { Snapshot } from '../../../shared/tools/debugger/snapshot';

const MOST_VARIABLES = 200;

/** What the IDE shows of a pause beyond what DAP carries, for a frame counted from 0. */
export function progressOf(session: Session, pause: Pause, index: number): Progress {
  const { target, timeline, history } = session;
  const [frame, caller]: (CallFrame | undefined)[] = target.frames(index + 2).slice(index);
  const changedAt = index === 0 ? pause.location : undefined;
  const location = changedAt ?? frame?.location;
  const uses = frame?.variableUses?.();
  return {
    step: target.steps,
    first: timeline.first,
    furthest: history.furthest,
    sentence: pause.sentence,
    stacks: new Snapshot(target).stacksSince(pause.before ?? null),
    callId: frame?.id,
    variableUses: uses && location ? lastUses(uses, location) : null,
    callerValues: caller ? valuesByCell(caller) : [],
    computed: changedAt ? [] : (frame?.computed?.() ?? []),
  };
}

/** On the line of its last use, a name's first is taken, so that they stand in the line's order. */
function lastUses(uses: readonly VariableUse[], { source, span }: Location): VariableUse[] {
  const { end } = source.lineSpan(source.lineAt(span.start));
  const last = new Map<string, VariableUse>();
  for (const use of uses) {
    if (use.offset > end) break;
    const known = last.get(use.name);
    if (!known || source.lineAt(known.offset) < source.lineAt(use.offset)) last.set(use.name, use);
  }
  return [...last.values()].sort((a, b) => a.offset - b.offset).slice(-MOST_VARIABLES);
}

function valuesByCell(frame: CallFrame): Progress['callerValues'] {
  return frame
    .scopes()
    .flatMap(({ items, isExpensive }) => (isExpensive ? [] : items.slice(0, MOST_VARIABLES)))
    .flatMap(({ cell, text }) => (cell === undefined ? [] : [[cell, text] as const]));
}
