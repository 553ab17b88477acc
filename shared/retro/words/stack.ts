import type { Machine } from '../machine/machine';
import { RetroError } from '../machine/retro-error';
import { decodeCharacter } from '../machine/text';
import { primitive, word } from './word';

const FIRST_LABEL = 'a'.charCodeAt(0);

export const STACK_WORDS = [
  primitive('dup', 'x-xx', 'Copies the top item.', 'dup'),
  primitive('drop', 'x-', 'Discards the top item.', 'drop'),
  primitive('swap', 'xy-yx', 'Exchanges the top two items.', 'swap'),
  word('over', 'xy-xyx', 'Copies the second item to the top.', 'over'),
  word('nip', 'xy-y', 'Discards the second item.', 'swap drop'),
  word('tuck', 'xy-yxy', 'Copies the top item to beneath the second.', 'swap over'),
  word('rot', 'xyz-yzx', 'Moves the third item to the top.', 'rot'),
  word('dup-pair', 'xy-xyxy', 'Copies the top two items.', 'over over'),
  word('drop-pair', 'xy-', 'Discards the top two items.', 'drop drop'),
  word('?dup', 'x-xx|0', 'Copies the top item unless it is 0.', 'dup 0;'),
  word('depth', '-n', 'How many items the stack holds.', (m) => m.depth),
  word('reset', '..-', 'Empties the stack.', (m) => void (m.depth = 0)),
  word('reorder', '..ss-..', "Shuffles by letter: `'abc 'cab reorder`; a is the deepest.", reorder),
];

function reorder(m: Machine, before: number, after: number): void {
  const items = m.popMany(m.stringLength(before));
  for (const label of m.string(after)) {
    const item: number | undefined = items[label - FIRST_LABEL];
    if (item === undefined) {
      throw new RetroError(
        `\`reorder\` has no item \`${decodeCharacter(label)}\``,
        'the items are a, b, c and so on, one for each letter of the first string',
      );
    }
    m.push(item);
  }
}
