import { callMethod } from './calls';
import { ClassValue, REPR, STR } from './classes';
import { EnumValue } from './enums';
import { MESSAGE_SLOT } from './exceptions';
import { checkDataDepth } from './limits';
import { andThen, mapLater, Pending, postpone, type Later } from './pending';
import { LibraryObject } from './library-object';
import { concat, isStr, Rope, toStr, type Str } from './strings';
import { scalarRepr, WholeFloat } from '../code/scalars';
import { Dict, HashSet, Table } from './tables';
import { needStr, needString } from './type-name';
import {
  EnumMember,
  functionName,
  Instance,
  LibraryClass,
  Pair,
  SymbolValue,
  Tuple,
  type Value,
} from './values';
import { isVariant, protocolOf } from './variants';

/** Adding is quicker than joining, but the host keeps a node for each `+`. */
const MOST_ADDED_PARTS = 10_000;

export type Container = Value[] | Tuple | Dict | HashSet | Pair | LibraryObject;

export function isContainer(value: Value): value is Container {
  return (
    Array.isArray(value) ||
    value instanceof Tuple ||
    value instanceof Table ||
    value instanceof Pair ||
    value instanceof LibraryObject
  );
}

export function str(value: Value, depth = 0): Later<Str> {
  if (isStr(value)) return value;
  if (typeof value !== 'object') return scalarRepr(value);
  if (value instanceof SymbolValue) return toStr(value.spelling);
  if (value instanceof EnumMember) return toStr(value.name);
  if (value instanceof LibraryObject && value.str) return toStr(value.str());
  if (value instanceof Instance && value.type.hasSystemMethod(STR)) {
    return andThen(callMethod(value, STR, []), needStr, 'the result of __str__');
  }
  if (value instanceof Instance && value.type.isException) {
    checkDataDepth(depth);
    return postpone(str, value.get(MESSAGE_SLOT), depth + 1);
  }
  return reprStr(value);
}

/** `repr` as a value of the program's. */
export function reprStr(value: Value): Later<Str> {
  return andThen(repr(value), toStr);
}

/** The `str` of each value, joined. */
export function joinAsText(
  values: readonly Value[],
  separator: string,
  start = 0,
  before: Str = '',
): Later<Str> {
  let joined = before;
  for (let at = start; at < values.length; at++) {
    const lead = at === 0 ? '' : concat(joined, separator);
    const text = str(values[at]);
    if (text instanceof Pending) return andThen(text, joinRest, values, separator, at, lead);
    joined = concat(lead, text);
  }
  return joined;
}

function joinRest(
  text: Str,
  values: readonly Value[],
  separator: string,
  at: number,
  lead: Str,
): Later<Str> {
  return joinAsText(values, separator, at + 1, concat(lead, text));
}

/** How a tool that numbers objects has them written. */
export interface Labels {
  nameOf(object: Instance): string;
  cycleTo(value: Value & object): string;
}

/** Where in a container a `repr` is. */
interface Nesting {
  readonly around: Set<Value>;
  /** A cons list counts once, however long. */
  readonly depth: number;
  /** Only the console gives these. */
  readonly labels?: Labels;
}

export function repr(value: Value, nesting?: Nesting): Later<string> {
  if (isContainer(value)) {
    if (nesting?.around.has(value)) return nesting.labels?.cycleTo(value) ?? '...';
    return postpone(containerRepr, value, nesting ?? { around: new Set<Value>(), depth: 0 });
  }
  if (value instanceof Instance && value.type.hasSystemMethod(REPR)) {
    return andThen(callMethod(value, REPR, []), needString, 'the result of __repr__');
  }
  if (value instanceof Instance && value.type.hasSystemMethod(STR)) {
    return andThen(callMethod(value, STR, []), needString, 'the result of __str__');
  }
  const labels = nesting?.labels;
  return labels && value instanceof Instance ? `<${labels.nameOf(value)}>` : atomRepr(value);
}

/** The text of a value that holds no others, without asking `__str__`. */
export function atomRepr(value: Exclude<Value, Container>): string {
  if (typeof value !== 'object' || value === null || value instanceof WholeFloat)
    return scalarRepr(value);
  if (value instanceof Rope) return scalarRepr(value.toString());
  if (value instanceof Instance) return `<${value.type.name}>`;
  if (value instanceof SymbolValue) return `(quote ${value.spelling})`;
  if (value instanceof EnumMember) return `(: ${value.owner.name} ${value.name})`;
  if (value instanceof ClassValue || value instanceof EnumValue) return `<class ${value.name}>`;
  return `<${value instanceof LibraryClass ? 'class' : 'function'} ${functionName(value)}>`;
}

/** The values that a container's text shows, in order; a dict's keys and values in turn. */
export function* partsOf(container: Container): Generator<Value> {
  if (container instanceof LibraryObject) return yield* container.parts?.() ?? [];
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
  if (container instanceof LibraryObject)
    return container.show?.(parts) ?? `<${container.typeName}>`;
  if (isVariant(container) && container.show) return container.show(parts);
  if (container instanceof HashSet) return `(hashset ${form('lyst', parts)})`;
  if (container instanceof Pair) return form('cons', parts);
  if (container instanceof Dict) return dictForm(parts);
  return form(container instanceof Tuple ? 'tuple' : 'lyst', parts);
}

/** From the text of keys and values in turn. */
export function dictForm(parts: readonly string[]): string {
  const entries: string[] = [];
  for (let at = 0; at < parts.length; at += 2) {
    entries.push(at + 1 < parts.length ? form(':', parts.slice(at, at + 2)) : parts[at]);
  }
  return form('dict', entries);
}

export function form(head: string, parts: readonly string[]): string {
  if (parts.length > MOST_ADDED_PARTS) return `(${head} ${parts.join(' ')})`;
  let text = `(${head}`;
  for (const part of parts) text += ` ${part}`;
  return `${text})`;
}

function containerRepr(container: Container, { around, depth, labels }: Nesting): Later<string> {
  checkDataDepth(depth);
  const inside = { around, depth: depth + 1, labels };
  if (container instanceof Pair) return chainRepr(container, [], [], inside);
  around.add(container);
  return andThen(
    mapLater([...(protocolOf(container)?.parts?.() ?? partsOf(container))], repr, inside),
    closeContainer,
    container,
    around,
  );
}

function closeContainer(texts: string[], container: Container, around: Set<Value>): string {
  around.delete(container);
  return layOut(container, texts);
}

/** Walks along the tails, given the links so far and the text of their heads. */
function chainRepr(rest: Value, links: Pair[], heads: string[], nesting: Nesting): Later<string> {
  const { around } = nesting;
  for (; rest instanceof Pair && !around.has(rest); rest = rest.tail) {
    around.add(rest);
    links.push(rest);
    const head = repr(rest.head, nesting);
    if (typeof head !== 'string') return andThen(head, continueChain, links, heads, nesting);
    heads.push(head);
  }
  return andThen(repr(rest, nesting), closeChain, links, heads, around);
}

function continueChain(
  head: string,
  links: Pair[],
  heads: string[],
  nesting: Nesting,
): Later<string> {
  heads.push(head);
  return chainRepr(links[links.length - 1].tail, links, heads, nesting);
}

function closeChain(end: string, links: Pair[], heads: string[], around: Set<Value>): string {
  for (const link of links) around.delete(link);
  return heads.reduceRight((tail, head) => form('cons', [head, tail]), end);
}
