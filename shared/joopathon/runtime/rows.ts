/** The rows in which the library is written. `docs/extending.md` shows each sort in use. */
import { ClassValue } from './classes';
import { DetailedException } from './exceptions';
import {
  LibraryEntry,
  type Code,
  type Definition,
  type Effect,
  type Result,
  type WithRuntime,
} from './library-entry';
import { LibraryType } from './library-type';
import type { Later } from './pending';
import type { Runtime } from './runtime';
import type { Value } from './values';

/** One result, or several of which it may be any. */
type Returns = Result | readonly Result[];

function listed(returns: Returns): readonly Result[] {
  return Array.isArray(returns) ? returns : [returns as Result];
}

/** A function, or among a type's members a method. */
export function define(
  usage: string,
  returns: Returns,
  effect: Effect,
  help: string,
  code: Code,
): LibraryEntry {
  return new LibraryEntry(usage, listed(returns), effect, help, { kind: 'function', code });
}

/** Gives a function that makes a built-in type the members of that type's class. */
export function standingFor(type: LibraryType, entry: LibraryEntry): LibraryEntry {
  const { usage, returns, effect, help, definition } = entry;
  return new LibraryEntry(usage, returns, effect, help, { ...definition, type } as Definition);
}

/** For code that needs the world, or state that lasts for a run. */
export function withRuntime<Args extends unknown[]>(
  code: (runtime: Runtime, ...args: Args) => Later<Value>,
): WithRuntime {
  return { withRuntime: code as WithRuntime['withRuntime'] };
}

export function constant(
  name: string,
  type: Returns,
  help: string,
  value: Value | ((runtime: Runtime) => Value),
): LibraryEntry {
  return new LibraryEntry(name, listed(type), 'pure', help, { kind: 'constant', value });
}

/** Reading one must change nothing, since the debugger shows them all. */
export function property<Self>(
  name: string,
  type: Returns,
  help: string,
  read: (self: Self) => Value,
  write?: (self: Self, value: Value) => void,
): LibraryEntry {
  return new LibraryEntry(name, listed(type), 'pure', help, { kind: 'property', read, write });
}

/** A class, which makes an object of its type when it is called. */
export function libraryClass(
  usage: string,
  type: LibraryType,
  effect: Effect,
  help: string,
  code: Code,
): LibraryEntry {
  return new LibraryEntry(usage, [type], effect, help, { kind: 'class', type, code });
}

/** A member that an exception has beyond its message and cause. `failWith` gives its value. */
type Detail = readonly [name: string, help: string];

export function exceptionClass(name: string, base: ClassValue, ...details: Detail[]): ClassValue {
  const type = new ClassValue(name, 'class', base, []);
  const members = (): LibraryEntry[] =>
    details.map(([name, help], at) =>
      property(name, 'any', help, (self) =>
        self instanceof DetailedException ? self.details[at] : null,
      ),
    );
  if (details.length > 0) type.details = new LibraryType(name, { members });
  return type;
}

export function exception(type: ClassValue, help: string): LibraryEntry {
  const usage = `(${type.name} [message])`;
  return new LibraryEntry(usage, ['any'], 'pure', help, { kind: 'exception', type });
}
