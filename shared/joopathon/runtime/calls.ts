import { Signature } from '../catalog/signature';
import type { FunctionCode } from '../code/program';
import { CALL, ClassValue, INIT } from './classes';
import { fail, MESSAGE_SLOT } from './exceptions';
import { Invocation, andThen, type Later } from './pending';
import { Dict } from './tables';
import { aType, wrongType } from './type-name';
import { Builtin, Callback, Closure, Instance, sequenceItems, Tuple, type Value } from './values';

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
  const isIndexing =
    args.length === 1 &&
    (sequenceItems(callee) || callee instanceof Dict || typeof callee === 'string');
  const hint = isIndexing
    ? '; an item is read with (slice xs i)'
    : args.length === 0
      ? '; a name in parentheses is a call'
      : '';
  return fail('TypeError', `${aType(callee)} cannot be called${hint}`);
}

/** Calls a system method that the object's class is known to declare. */
export function callMethod(self: Instance, name: number, args: readonly Value[]): Later<Value> {
  const method = self.type.method(name) ?? fail('TypeError', 'a system function must be a method');
  return invoke(method, self, args, NO_KEYWORDS);
}

function invoke(
  closure: Closure,
  self: Value,
  args: readonly Value[],
  keywords: readonly Keyword[],
): Invocation {
  const fits = keywords.length === 0 && takesExactly(closure.code, args.length);
  return new Invocation(closure, self, fits ? args : bindArguments(closure, args, keywords));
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
  const count = args.length - keywords.length;
  const most = hasRest ? Infinity : parameters.length;
  if (count > most || (count < required && keywords.length === 0))
    wrongCount(name, required, most, count);

  const values: (Value | undefined)[] = [];
  for (let at = 0; at < parameters.length; at++) values.push(at < count ? args[at] : undefined);
  const more = hasKeywordRest ? new Dict() : null;
  for (let at = 0; at < keywords.length; at++) {
    const keyword = keywords[at];
    const slot = parameters.indexOf(keyword.name);
    if (slot < 0 && !more) noSuchKeyword(name, keyword);
    if (slot < 0 ? more!.has(keyword.spelling) : values[slot] !== undefined) {
      fail('TypeError', `${name} was given ${keyword.spelling} twice`);
    }
    if (slot < 0) more!.add(keyword.spelling, args[count + at]);
    else values[slot] = args[count + at];
  }

  for (let slot = count; slot < parameters.length; slot++) {
    if (values[slot] !== undefined) continue;
    if (slot < required) fail('TypeError', `${name} needs a value for ${slots[slot].name}`);
    values[slot] = closure.initialSlots[slot];
  }
  if (hasRest) values.push(new Tuple(args.slice(parameters.length, count)));
  if (more) values.push(more);
  return values as Value[];
}

function wrongCount(name: string, least: number, most: number, given: number): never {
  const range =
    most === Infinity ? `at least ${least}` : least === most ? least : `${least} to ${most}`;
  const noun = least === 1 && (most === 1 || most === Infinity) ? 'argument' : 'arguments';
  return fail('TypeError', `${name} takes ${range} ${noun}, but was given ${given}`);
}

function noSuchKeyword(name: string, keyword: Keyword): never {
  return fail('TypeError', `${name} takes no keyword argument ${keyword.spelling}`);
}

function callBuiltin(
  { signature, implementation }: Builtin,
  receiver: Value | undefined,
  args: readonly Value[],
  keywords: readonly Keyword[],
): Later<Value> {
  const count = args.length - keywords.length;
  checkArguments(signature.name, signature, count, keywords);
  if (signature.keywords.length === 0) {
    return receiver === undefined ? implementation(...args) : implementation(receiver, ...args);
  }
  const options = signature.keywords.map((spelling) => {
    const at = keywords.findIndex((keyword) => keyword.spelling === spelling);
    return at < 0 ? null : args[count + at];
  });
  const positional = args.slice(0, count);
  return implementation(receiver === undefined ? positional : [receiver, ...positional], options);
}

function checkArguments(
  name: string,
  signature: Signature,
  count: number,
  keywords: readonly Keyword[],
): void {
  const { minArguments, maxArguments } = signature;
  for (const keyword of keywords) {
    if (!signature.keywords.includes(keyword.spelling)) noSuchKeyword(name, keyword);
  }
  if (count < minArguments || count > maxArguments)
    wrongCount(name, minArguments, maxArguments, count);
}

const EMPTY_INIT = new Builtin(new Signature('(__init__)', ''), () => null);

const EXCEPTION_INIT = new Builtin(
  new Signature('(__init__ [message])', ''),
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

  const { signature, implementation } = defaultInit(type);
  if (args.length > signature.maxArguments || keywords.length > 0) {
    checkArguments(type.name, signature, args.length - keywords.length, keywords);
  }
  implementation(object, ...args);
  return object;
}
