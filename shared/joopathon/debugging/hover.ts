import type { ResolvedName } from '../../language/debugging';
import type { Source } from '../../text/source';
import type { Frame } from '../machine/entries';
import type { Machine } from '../machine/machine';
import type { DebugRuntime } from './debug-runtime';
import { framesOf } from './frames';

/** See `Target.resolveName`. */
export function resolveName(
  machine: Machine,
  runtime: DebugRuntime,
  { source, offset }: { source: Source; offset: number },
  preferred: number,
): ResolvedName | null {
  const { names } = runtime.debugged;
  const found = names.expressionAt(source, offset);
  if (found === null) return null;

  const calls: Frame[] = [];
  for (let call: Frame | null = machine.frame; call; call = call.caller) calls.push(call);
  const seesAll = ({ closure: { code } }: Frame): boolean =>
    code.source === source && found.reads.every((read) => names.isVisibleIn(code, read));
  const frame =
    calls[preferred] && seesAll(calls[preferred]) ? preferred : calls.findIndex(seesAll);
  if (frame < 0) return null;

  // The name of a function or a class has no value worth showing.
  const variables = framesOf(machine, runtime, frame + 1)[frame].scopes();
  const isKnown = variables.some(({ items }) =>
    items.slice(0, items.count).some(({ name }) => name === found.text),
  );
  return isKnown || found.isMember ? { expression: found.text, frame } : null;
}
