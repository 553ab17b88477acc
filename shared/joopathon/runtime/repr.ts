import { callMethod } from './calls';
import { ClassValue, STR } from './classes';
import { EnumValue } from './enums';
import { MESSAGE_SLOT } from './exceptions';
import { checkDataDepth } from './limits';
import {
  concatenateLater,
  mapLater,
  postpone,
  task,
  andThen,
  type Later,
  type Work,
} from './pending';
import { Range } from './range';
import { scalarRepr, WholeFloat } from '../code/scalars';
import { Dict, HashSet, Table } from './tables';
import { needString } from './type-name';
import { EnumMember, functionName, Instance, Pair, SymbolValue, Tuple, type Value } from './values';

export type Container = Value[] | Tuple | Dict | HashSet | Pair;

export function isContainer(value: Value): value is Container {
  return (
    Array.isArray(value) ||
    value instanceof Tuple ||
    value instanceof Table ||
    value instanceof Pair
  );
}

export function str(value: Value, depth = 0): Later<string> {
  if (typeof value === 'string') return value;
  if (typeof value !== 'object') return scalarRepr(value);
  if (value instanceof SymbolValue) return value.spelling;
  if (value instanceof EnumMember) return value.name;
  if (value instanceof Instance && value.type.isException && !value.type.members.has(STR)) {
    checkDataDepth(depth);
    return postpone(() => str(value.get(MESSAGE_SLOT), depth + 1));
  }
  return repr(value);
}

/** The `str` of each value, joined. */
export function joinAsText(values: readonly Value[], separator: string): Later<string> {
  return concatenateLater(values, separator, str);
}

export function repr(value: Value, around?: Set<Value>): Later<string> {
  if (isContainer(value)) {
    return around?.has(value) ? '...' : containerRepr(value, around ?? new Set());
  }
  if (value instanceof Instance && value.type.members.has(STR)) {
    return andThen(callMethod(value, STR, []), (text) => needString(text, 'the result of __str__'));
  }
  return atomRepr(value);
}

/** The text of a value that holds no others, without asking `__str__`. */
export function atomRepr(value: Exclude<Value, Container>): string {
  if (typeof value !== 'object' || value === null || value instanceof WholeFloat)
    return scalarRepr(value);
  if (value instanceof Instance) return `<${value.type.name}>`;
  if (value instanceof SymbolValue) return `(quote ${value.spelling})`;
  if (value instanceof EnumMember) return `(: ${value.owner.name} ${value.name})`;
  if (value instanceof ClassValue || value instanceof EnumValue) return `<class ${value.name}>`;
  if (value instanceof Range) {
    return `(range ${value.start} ${value.stop}${value.step === 1 ? '' : ` ${value.step}`})`;
  }
  return `<function ${functionName(value)}>`;
}

/** The values that a container's text shows, in order; a dict's keys and values in turn. */
export function* partsOf(container: Container): Generator<Value> {
  if (container instanceof Pair) return yield* [container.head, container.tail];
  if (Array.isArray(container)) return yield* container;
  if (container instanceof Tuple) return yield* container.items;
  for (const [key, value] of container.entries()) {
    yield key;
    if (container instanceof Dict) yield value;
  }
}

/** A container's text, given that of its parts. */
export function layOut(container: Container, parts: readonly string[]): string {
  if (container instanceof HashSet) return `(hashset ${form('lyst', parts)})`;
  if (container instanceof Pair) return form('cons', parts);
  if (!(container instanceof Dict))
    return form(container instanceof Tuple ? 'tuple' : 'lyst', parts);
  const entries: string[] = [];
  for (let at = 0; at < parts.length; at += 2) {
    entries.push(at + 1 < parts.length ? form(':', parts.slice(at, at + 2)) : parts[at]);
  }
  return form('dict', entries);
}

function form(head: string, parts: readonly string[]): string {
  let text = `(${head}`;
  for (const part of parts) text += ` ${part}`;
  return `${text})`;
}

/** How deep in containers a `repr` is. A cons list counts once, however long. */
const depths = new WeakMap<Set<Value>, number>();

const containerRepr = task(function* (container: Container, around: Set<Value>): Work<string> {
  const depth = depths.get(around) ?? 0;
  checkDataDepth(depth);
  depths.set(around, depth + 1);
  const text: string = yield container instanceof Pair
    ? chainRepr(container, around)
    : partsRepr(container, around);
  depths.set(around, depth);
  return text;
});

function partsRepr(container: Container, around: Set<Value>): Later<string> {
  around.add(container);
  const parts = mapLater([...partsOf(container)], (part) => repr(part, around));
  return andThen(parts, (texts) => {
    around.delete(container);
    return layOut(container, texts);
  });
}

const chainRepr = task(function* (first: Pair, around: Set<Value>): Work<string> {
  const links: Pair[] = [];
  const heads: string[] = [];
  let rest: Value = first;
  for (; rest instanceof Pair && !around.has(rest); rest = rest.tail) {
    around.add(rest);
    links.push(rest);
    heads.push(yield repr(rest.head, around));
  }
  const end: string = yield repr(rest, around);
  for (const link of links) around.delete(link);
  return heads.reduceRight((tail, head) => layOut(first, [head, tail]), end);
});
