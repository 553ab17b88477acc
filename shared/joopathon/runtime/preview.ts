import { bitLength } from './numbers';
import { atomRepr, isContainer, layOut, partsOf, type Labels } from './repr';
import { isStr } from './strings';
import { Instance, type Value } from './values';

const LONGEST_INT_BITS = 10_000;

/** Like `repr`, but of bounded length and cost, and it runs none of the user's code. */
export function preview(
  value: Value,
  maxLength = 80,
  around: readonly Value[] = [],
  labels?: Labels,
): string {
  if (isStr(value) && value.length > maxLength) {
    const start = value.slice(0, Math.min(Math.max(maxLength, 8), value.length));
    return `${atomRepr(start).slice(0, -1)}…"`;
  }
  if (typeof value === 'bigint') return previewInt(value, Math.max(maxLength, 24));
  if (labels && value instanceof Instance) {
    return around.includes(value) ? labels.cycleTo(value) : `<${labels.nameOf(value)}>`;
  }
  if (!isContainer(value)) return atomRepr(value);
  if (around.includes(value)) return labels?.cycleTo(value) ?? '...';

  const parts: string[] = [];
  let left = maxLength - 8;
  for (const part of partsOf(value)) {
    const text = left > 0 ? preview(part, left, [...around, value], labels) : '…';
    parts.push(text);
    if (left <= 0) break;
    left -= text.length + 1;
  }
  return layOut(value, parts);
}

function previewInt(value: bigint, maxLength: number): string {
  const bits = bitLength(value);
  if (bits > LONGEST_INT_BITS) return `<int of ${bits} bits>`;
  const digits = String(value);
  return digits.length > maxLength ? `${digits.slice(0, maxLength)}…` : digits;
}
