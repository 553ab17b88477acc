import type { Shown } from '../../language/console';
import { preview } from '../runtime/preview';
import { Dict, HashSet } from '../runtime/tables';
import { Instance, Pair, sequenceItems, type Value } from '../runtime/values';
import { protocolOf } from '../runtime/variants';

const DEEPEST = 4;
const MOST_PARTS = 100;
const MOST_PARTS_IN_ALL = 1000;

type Part = Shown['parts'][number];

/** The fields or items of a value, private ones too. It runs none of the user's code. */
export function showParts(value: Value, names: readonly string[]): Part[] {
  const top: Part[] = [];
  // Level by level, so that one large item does not use up the room of those after it.
  const waiting = [{ value, parts: top, depth: 1 }];
  for (const { value, parts, depth } of waiting) {
    if (depth > DEEPEST || waiting.length > MOST_PARTS_IN_ALL) break;
    for (const [name, inner] of namedParts(value, names)) {
      if (parts.length === MOST_PARTS) {
        parts.push({ name: '…', text: 'and more', parts: [] });
        break;
      }
      const innerParts: Part[] = [];
      parts.push({ name, text: preview(inner), parts: innerParts });
      waiting.push({ value: inner, parts: innerParts, depth: depth + 1 });
    }
  }
  return top;
}

function* namedParts(value: Value, names: readonly string[]): Generator<readonly [string, Value]> {
  const children = protocolOf(value)?.children?.();
  if (children) {
    yield* children;
  } else if (value instanceof Instance) {
    for (const [name, member] of value.type.members) {
      if (member.kind === 'field') yield [names[name], value.get(member.slot)];
      else if (member.kind === 'shared') yield [names[name], member.value];
    }
  } else if (value instanceof Dict) {
    for (const [key, item] of value.entries()) yield [preview(key), item];
  } else if (value instanceof HashSet) {
    for (const [key] of value.entries()) yield ['item', key];
  } else if (value instanceof Pair) {
    yield ['car', value.head];
    yield ['cdr', value.tail];
  } else {
    for (const [index, item] of sequenceItems(value)?.entries() ?? []) yield [`${index}`, item];
  }
}
