import { atomRepr, isContainer, layOut, partsOf } from '../runtime/repr';
import { Instance, Pair, type Value } from '../runtime/values';

/** Deeper data would need more stack than the host may have. A cons list counts once. */
const DEEPEST = 1000;

class TooLong extends Error {}

/**
 * A value with nothing left out, or null if that is longer than the limit. Unlike `repr`, it runs
 * none of the user's code, and it shows the fields of an object.
 */
export function fullText(
  root: Value,
  limit: number,
  fieldsOf: (object: Instance) => [name: string, value: Value][],
): string | null {
  const around = new Set<Value>();
  let room = limit;

  function textOf(value: Value, depth: number): string {
    if (depth > DEEPEST || --room < 0) throw new TooLong();
    if (around.has(value)) return '...';
    if (value instanceof Pair) return chainText(value, depth);
    if (!isContainer(value) && !(value instanceof Instance)) {
      const text = atomRepr(value);
      room -= text.length - 1;
      return text;
    }
    around.add(value);
    const text =
      value instanceof Instance
        ? objectText(value, depth)
        : layOut(
            value,
            Array.from(partsOf(value), (part) => textOf(part, depth + 1)),
          );
    around.delete(value);
    return text;
  }

  function objectText(object: Instance, depth: number): string {
    const fields = fieldsOf(object).map(([name, value]) => ` ${name}=${textOf(value, depth + 1)}`);
    return `<${object.type.name}${fields.join('')}>`;
  }

  function chainText(first: Pair, depth: number): string {
    const heads = new Map<Pair, string>();
    let rest: Value = first;
    for (; rest instanceof Pair && !around.has(rest); rest = rest.tail) {
      around.add(rest);
      heads.set(rest, textOf(rest.head, depth + 1));
    }
    const end = textOf(rest, depth + 1);
    for (const link of heads.keys()) around.delete(link);
    return [...heads.values()].reduceRight((tail, head) => layOut(first, [head, tail]), end);
  }

  try {
    const text = textOf(root, 0);
    return text.length <= limit ? text : null;
  } catch (error) {
    if (error instanceof TooLong) return null;
    throw error;
  }
}
