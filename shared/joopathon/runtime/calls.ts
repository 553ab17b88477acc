import { hyphenated } from '../catalog/spelling';
import type { FunctionCode } from '../code/program';
import { beforeChange } from './change-guard';
import { CALL, ClassValue, INIT } from './classes';
import { fail, MESSAGE_SLOT } from './exceptions';
import {
  arrangeArguments,
  givenTwice,
  noSuchKeyword,
  notGiven,
  takesAsGiven,
  wrongCount,
  type Gatherer,
} from './library-arguments';
import { LibraryEntry, type Effect } from './library-entry';
import { LibraryObject } from './library-object';
import { Invocation, andThen, type Later } from './pending';
import { isStr, toStr } from './strings';
import { Dict } from './tables';
import { aType, wrongType } from './type-name';
import {
  Builtin,
  Callback,
  Closure,
  Instance,
  isFunction,
  sequenceItems,
  Tuple,
  type Implementation,
  type Value,
} from './values';
import { isTrue } from './truth';

export interface Keyword {
  /** Its number in the program's names. */
  readonly name: number;
  readonly spelling: string;
}

const NO_KEYWORDS: readonly Keyword[] = [];

/** Calls any value. The last arguments belong to the keywords, one each. */
export function call(
  callee: Value,
  args: readonly Value[],
  keywords: readonly Keyword[] = NO_KEYWORDS,
): Later<Value> {
  if (callee instanceof Closure) return invoke(callee, null, args, keywords);
  if (callee instanceof Builtin) return callBuiltin(callee, undefined, args, keywords);
  if (callee instanceof Callback) {
    const { receiver, method } = callee;
    return method instanceof Closure
      ? invoke(method, receiver, args, keywords)
      : callBuiltin(method, receiver, args, keywords);
  }
  if (callee instanceof ClassValue) return construct(callee, args, keywords);
  const method = callee instanceof Instance && callee.type.method(CALL);
  if (method) return invoke(method, callee, args, keywords);
  if (callee instanceof LibraryObject && callee.call) return callee.call(args, keywords);
  const isIndexing =
    args.length === 1 && (sequenceItems(callee) || callee instanceof Dict || isStr(callee));
  const hint = isIndexing
    ? '; an item is read with (slice xs i)'
    : args.length === 0
      ? '; a name in parentheses is a call'
      : '';
  return fail('TypeError', `${aType(callee)} cannot be called${hint}`);
}

export function isCallable(value: Value): boolean {
  if (value instanceof Instance) return value.type.hasSystemMethod(CALL);
  if (value instanceof LibraryObject) return value.call !== undefined;
  return isFunction(value) || value instanceof ClassValue;
}

/** Calls a system method that the object's class is known to declare. */
export function callMethod(self: Instance, name: number, args: readonly Value[]): Later<Value> {
  const method = self.type.method(name) ?? fail('TypeError', 'a system function must be a method');
  return invoke(method, self, args, NO_KEYWORDS);
}

/** The same for a method that compares, measures or hashes, whose answer may come at once. */
export function askMethod(self: Instance, name: number, other?: Value): Later<Value> {
  const answer = self.type.shortcuts[name]?.(self, other as Value);
  return answer !== undefined ? answer : callMethod(self, name, other === undefined ? [] : [other]);
}

/** The truth of its answer. */
export function askWhether(self: Instance, name: number, other: Value): Later<boolean> {
  const answer = askMethod(self, name, other);
  return typeof answer === 'boolean' ? answer : andThen(answer, isTrue);
}

function invoke(
  closure: Closure,
  self: Value,
  args: readonly Value[],
  keywords: readonly Keyword[],
): Invocation {
  return new Invocation(closure, self, argumentsFor(closure, args, keywords));
}

/** One for each parameter. They may be the very array that was given. */
export function argumentsFor(
  closure: Closure,
  args: readonly Value[],
  keywords: readonly Keyword[] = NO_KEYWORDS,
): readonly Value[] {
  const fits = keywords.length === 0 && takesExactly(closure.code, args.length);
  return fits ? args : bindArguments(closure, args, keywords);
}

/** Whether so many positional arguments are the function's parameters just as they stand. */
export function takesExactly(code: FunctionCode, count: number): boolean {
  return code.parameters.length === count && !code.hasRest && !code.hasKeywordRest;
}

export function bindArguments(
  closure: Closure,
  args: readonly Value[],
  keywords: readonly Keyword[],
): Value[] {
  const { name, parameters, required, hasRest, hasKeywordRest, slots } = closure.code;
  const isAllRest = hasRest && parameters.length === 0 && keywords.length === 0;
  if (isAllRest) return hasKeywordRest ? [Tuple.copying(args), new Dict()] : [Tuple.copying(args)];

  const count = args.length - keywords.length;
  const most = hasRest ? Infinity : parameters.length;
  if (count > most || (count < required && keywords.length === 0))
    wrongCount(name, required, most, count);

  const values = new Array<Value | undefined>(parameterCount(closure.code));
  for (let at = 0; at < parameters.length; at++) values[at] = at < count ? args[at] : undefined;
  const more = hasKeywordRest ? new Dict() : null;
  for (let at = 0; at < keywords.length; at++) {
    const keyword = keywords[at];
    const slot = slotOfKeyword(closure.code, keyword);
    if (slot < 0 && !more) noSuchKeyword(name, keyword.spelling);
    if (slot < 0 ? more!.has(keyword.spelling) : values[slot] !== undefined) {
      givenTwice(name, keyword.spelling);
    }
    if (slot < 0) more!.add(toStr(keyword.spelling), args[count + at]);
    else values[slot] = args[count + at];
  }

  for (let slot = count; slot < parameters.length; slot++) {
    if (values[slot] !== undefined) continue;
    if (slot < required) notGiven(name, slots[slot].name);
    values[slot] = closure.initialSlots[slot];
  }
  if (hasRest) values[parameters.length] = restOf(args, parameters.length, count);
  if (more) values[values.length - 1] = more;
  return values as Value[];
}

/** With those that gather the rest. */
export function parameterCount({ parameters, hasRest, hasKeywordRest }: FunctionCode): number {
  return parameters.length + (hasRest ? 1 : 0) + (hasKeywordRest ? 1 : 0);
}

function restOf(args: readonly Value[], start: number, end: number): Tuple {
  return new Tuple(start >= end ? [] : args.slice(start, end));
}

function slotOfKeyword({ parameters, slots, isLibrary }: FunctionCode, keyword: Keyword): number {
  if (!isLibrary) return parameters.indexOf(keyword.name);
  const spelling = hyphenated(keyword.spelling);
  return parameters.findIndex((_, slot) => slots[slot].name === spelling);
}

const GATHERER: Gatherer<Value> = {
  list: (items) => items,
  dict: (spellings, values) =>
    Dict.of(spellings.flatMap((spelling, at) => [toStr(spelling), values[at]])),
};

function callBuiltin(
  { entry, implementation, runtime }: Builtin,
  receiver: Value | undefined,
  args: readonly Value[],
  keywords: readonly Keyword[],
): Later<Value> {
  if (entry.effect !== 'pure' && entry.effect !== 'reads') beforeChange(receiver);
  const given =
    keywords.length === 0 && takesAsGiven(entry, args.length)
      ? args
      : arrangeArguments(entry, args, spellingsOf(keywords), GATHERER);
  if (receiver === undefined) {
    // The host is slow to spread, and a factory or a key function has few arguments.
    if (!runtime && given.length < 2)
      return given.length ? implementation(given[0]) : implementation();
    return runtime ? implementation(runtime, ...given) : implementation(...given);
  }
  return runtime ? implementation(runtime, receiver, ...given) : implementation(receiver, ...given);
}

export function spellingsOf(keywords: readonly Keyword[]): string[] {
  return keywords.map(({ spelling }) => spelling);
}

/** What a class does for a system method that it neither has nor inherits. */
export function standardBuiltin(usage: string, effect: Effect, code: Implementation): Builtin {
  const entry = new LibraryEntry(usage, ['any'], effect, '', { kind: 'function', code });
  return new Builtin(entry, code, null);
}

const EMPTY_INIT = standardBuiltin('(__init__)', 'pure', () => null);

const EXCEPTION_INIT = standardBuiltin(
  '(__init__ [message])',
  'mutates',
  (self: Instance, message: Value = '') => {
    self.set(MESSAGE_SLOT, message);
    return null;
  },
);

/** The `__init__` of a class that has none of its own. */
export function defaultInit(type: ClassValue): Builtin {
  return type.isException ? EXCEPTION_INIT : EMPTY_INIT;
}

/** What a constructor yields, given what `__init__` returned. */
export function constructed(result: Value, object: Value): Value {
  return result === null ? object : wrongType('the result of __init__', 'null', result);
}

function construct(
  type: ClassValue,
  args: readonly Value[],
  keywords: readonly Keyword[],
): Later<Value> {
  if (type.kind !== 'class') {
    const kind = type.kind === 'hedron' ? 'a hedron' : 'an abstract class';
    fail('TypeError', `${type.name} is ${kind}, so it has no objects of its own`);
  }
  const object = type.create();
  const init = type.method(INIT);
  if (init) return andThen(invoke(init, object, args, keywords), constructed, object);

  const { entry, implementation } = defaultInit(type);
  if (args.length > entry.maxArguments || keywords.length > 0) {
    arrangeArguments(
      { name: type.name, shape: entry.shape },
      args,
      spellingsOf(keywords),
      GATHERER,
    );
  }
  implementation(object, ...args);
  return object;
}
