import type { Shown } from '../../language/console';
import { hasIdentity, type NumberLabels } from '../objects/labels';
import { Dict, HashSet } from '../runtime/tables';
import { Instance, Pair, sequenceItems, type Value } from '../runtime/values';
import { protocolOf } from '../runtime/variants';

const DEEPEST = 4;
const MOST_PARTS = 100;
const MOST_PARTS_IN_ALL = 1000;

type Part = Shown['parts'][number];

/** A value with its fields or items, private ones too. It runs none of the user's code. */
export function showValue(
  text: string,
  root: Value,
  names: readonly string[],
  labels: NumberLabels,
): Shown {
  const top: Part[] = [];
  // Level by level, so that one large item does not use up the room of those after it.
  const waiting = [{ value: root, parts: top, around: [root] }];
  for (const { value, parts, around } of waiting) {
    if (around.length > DEEPEST || waiting.length > MOST_PARTS_IN_ALL) break;
    for (const [name, inner] of namedParts(value, names, labels)) {
      if (parts.length === MOST_PARTS) {
        parts.push({ name: '…', text: 'and more', parts: [] });
        break;
      }
      if (hasIdentity(inner) && around.includes(inner)) {
        parts.push({ name, text: labels.cycleTo(inner), parts: [] });
        continue;
      }
      const innerParts: Part[] = [];
      const label = labels.prefixOf(inner).trimEnd() || undefined;
      parts.push({
        name,
        label,
        text: labels.preview(inner, undefined, around),
        parts: innerParts,
      });
      waiting.push({ value: inner, parts: innerParts, around: [...around, inner] });
    }
  }
  return { text, label: labelOf(root, text, labels), parts: top };
}

function labelOf(value: Value, text: string, labels: NumberLabels): string | undefined {
  if (!(value instanceof Instance)) return labels.prefixOf(value).trimEnd() || undefined;
  const name = labels.nameOf(value);
  return text === `<${name}>` ? undefined : name;
}

function* namedParts(
  value: Value,
  names: readonly string[],
  labels: NumberLabels,
): Generator<readonly [string, Value]> {
  const children = protocolOf(value)?.children?.();
  if (children) {
    yield* children;
  } else if (value instanceof Instance) {
    for (const [name, member] of value.type.members) {
      if (member.kind === 'field') yield [names[name], value.get(member.slot)];
      else if (member.kind === 'shared') yield [names[name], member.value];
    }
  } else if (value instanceof Dict) {
    for (const [key, item] of value.entries()) yield [labels.preview(key), item];
  } else if (value instanceof HashSet) {
    for (const [key] of value.entries()) yield ['item', key];
  } else if (value instanceof Pair) {
    yield ['car', value.head];
    yield ['cdr', value.tail];
  } else {
    for (const [index, item] of sequenceItems(value)?.entries() ?? []) yield [`${index}`, item];
  }
}
