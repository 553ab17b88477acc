/** Keys of a dict and indices of a list, as text that means the same in every replay. */
import { NumberedInstance } from '../machine/shapes';
import { Op } from '../code/op';
import { CodeNode } from '../code/program';
import type { EnumValue } from '../runtime/enums';
import { needsUserCode } from '../runtime/keys';
import { isStr } from '../runtime/strings';
import { toFloat, WholeFloat } from '../code/scalars';
import { EnumMember, SymbolValue, Tuple, type Value } from '../runtime/values';
import type { DebugRuntime } from './debug-runtime';

/** Showing a key must take bounded time. */
const LONGEST_KEY = 1000;
const LARGEST_INT = 10n ** BigInt(LONGEST_KEY);

type Stored =
  | string
  | number
  | boolean
  | null
  | Stored[]
  | { readonly int: string }
  | { readonly float: string }
  | { readonly symbol: string }
  | { readonly object: number }
  | { readonly enum: number; readonly member: number };

/** On one line, with no tab. Undefined for a very long key, a function, class or range, and what has `__eq__`. */
export function keyToText(key: Value, runtime: DebugRuntime): string | undefined {
  let lengthLeft = LONGEST_KEY;
  function store(part: Value): Stored | undefined {
    lengthLeft -= isStr(part) ? part.length : 1;
    if (lengthLeft < 0) return undefined;
    if (!(part instanceof Tuple)) return storeAtom(part, runtime);
    const items = part.items.slice(0, LONGEST_KEY).map(store);
    return items.includes(undefined) ? undefined : (items as Stored[]);
  }
  const stored = store(key);
  return stored === undefined ? undefined : JSON.stringify(stored);
}

/** Undefined until the run has made every object in the key, and if the text is no key's. */
export function keyFromText(text: string, runtime: DebugRuntime): Value | undefined {
  try {
    return restore(JSON.parse(text) as Stored, runtime);
  } catch {
    return undefined;
  }
}

function storeAtom(key: Value, runtime: DebugRuntime): Stored | undefined {
  if (typeof key === 'number') return Number.isFinite(key) ? key : { float: String(key) };
  if (typeof key === 'bigint') {
    return -LARGEST_INT < key && key < LARGEST_INT ? { int: String(key) } : undefined;
  }
  if (typeof key !== 'object' || key === null) return key;
  if (key instanceof WholeFloat) return { float: String(key.value) };
  if (key instanceof SymbolValue) return { symbol: key.spelling };
  if (key instanceof EnumMember) {
    const index = runtime.program.enums.findIndex((_, at) => enumAt(at, runtime) === key.owner);
    return { enum: index, member: key.value };
  }
  if (!(key instanceof NumberedInstance) || needsUserCode(key)) return undefined;
  runtime.remember(key);
  return { object: key.serial };
}

function restore(stored: Stored, runtime: DebugRuntime): Value | undefined {
  if (typeof stored !== 'object' || stored === null) return stored;
  if (Array.isArray(stored)) {
    const items = stored.map((item) => restore(item, runtime));
    return items.includes(undefined) ? undefined : new Tuple(items as Value[]);
  }
  if ('int' in stored) return BigInt(stored.int);
  if ('float' in stored) return toFloat(Number(stored.float));
  if ('symbol' in stored) return SymbolValue.of(stored.symbol);
  if ('object' in stored) return runtime.shownObjects.get(stored.object);
  return [...enumAt(stored.enum, runtime).named.values()][stored.member];
}

function enumAt(index: number, runtime: DebugRuntime): EnumValue {
  return runtime.valueOfLeaf(new CodeNode(Op.Enum, index, [])) as EnumValue;
}
