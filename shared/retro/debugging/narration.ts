import { asCode } from '../../language/debug-wording';
import type { Location } from '../../language/debugging';
import type { Machine } from '../machine/machine';

const MOST_NAMED = 4;

/** Called before a step. What it gives is told how the depth changed and where the run is now. */
export function narrate(
  machine: Machine,
  token: Location | null,
): (deepening: number, frame: string) => string {
  const before = machine.stack.slice();
  const text = token?.source.slice(token.span);

  return (deepening, frame) => {
    if (text === undefined) return 'Ran on in code that has no source.';
    if (/^:./.test(text) && deepening === 0) return `Defined ${asCode(text.slice(1))}.`;
    const after = machine.stack;
    let kept = 0;
    while (kept < before.length && before[kept] === after[kept]) kept++;
    const deeds = [
      ...(kept < before.length ? [`took ${listed(before.subarray(kept))}`] : []),
      ...(kept < after.length ? [`pushed ${listed(after.subarray(kept))}`] : []),
      ...(deepening > 0 ? [`entered ${asCode(frame)}`] : []),
      ...(deepening < 0 ? [`returned to ${asCode(frame)}`] : []),
    ];
    return `${asCode(text)} ${deeds.join(' and ') || 'left the data stack as it was'}.`;
  };
}

function listed(items: Int32Array): string {
  return items.length > MOST_NAMED ? `${items.length} items` : asCode(items.join(' '));
}
