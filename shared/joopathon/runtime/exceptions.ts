import { EXCEPTIONS, type ExceptionName } from '../catalog/exceptions';
import { libraryName } from '../catalog/names';
import { ClassValue } from './classes';
import { noteStackOverflow } from './stack-overflow';
import { toStr } from './strings';
import { SlotInstance, type Instance, type Value } from './values';

export const MESSAGE_SLOT = 0;
export const CAUSE_SLOT = 1;

/** They have no state, so every run shares them. */
export const EXCEPTION_CLASSES = builtInExceptions();

function builtInExceptions(): Record<ExceptionName, ClassValue> {
  const classes = {} as Record<ExceptionName, ClassValue>;
  const open = { isPrivate: false, isGuarded: false, setter: null };
  for (const [name, , base] of EXCEPTIONS) {
    classes[name] = new ClassValue(name, 'class', base && classes[base], [], true);
    if (base === null) {
      classes[name].addField(libraryName('message'), '', open);
      classes[name].addField(libraryName('cause'), null, open);
    }
  }
  return classes;
}

/** An exception on its way up. It is no `Error`, because those are slow to make. */
export class Raised {
  /** The function and site of each frame that it has passed, innermost first. */
  readonly trail: { readonly function: number; readonly site: number }[] = [];
  /** The machine's step that last raised it, if a debugger has noted that. */
  step = 0;
  private lastDepth = -1;

  constructor(readonly exception: Instance) {}

  /** Notes a frame, but only once, however often that frame catches and raises it again. */
  passThrough(functionIndex: number, site: number, depth: number): void {
    if (depth === this.lastDepth) return;
    this.lastDepth = depth;
    this.trail.push({ function: functionIndex, site });
  }

  is(name: ExceptionName): boolean {
    return this.exception.type.ancestors.has(EXCEPTION_CLASSES[name]);
  }
}

/** What `exit` throws. No `except` catches it, but `eotry` blocks run. */
export class Exit {
  constructor(readonly status: Value) {}
}

/** Messages are put together as plain text, and may quote any of the program's. */
function asMessage(message: Value): Value {
  return typeof message === 'string' ? toStr(message) : message;
}

export function raised(name: ExceptionName, message: Value): Raised {
  return new Raised(newException(EXCEPTION_CLASSES[name], asMessage(message)));
}

/** For a class of the library's. */
export function newException(type: ClassValue, message: Value): Instance {
  const exception = type.create();
  exception.set(MESSAGE_SLOT, message);
  return exception;
}

export function fail(name: ExceptionName, message: Value): never {
  throw raised(name, message);
}

/** An exception of a library module, which may have members beyond its message and cause. */
export class DetailedException extends SlotInstance {
  constructor(
    type: ClassValue,
    message: Value,
    readonly details: readonly Value[],
  ) {
    super(type, [asMessage(message), null]);
  }
}

/** Raises what `exceptionClass` has made, with a value for each of its details. */
export function failWith(type: ClassValue, message: Value, ...details: Value[]): never {
  throw new Raised(new DetailedException(type, message, details));
}

/**
 * What the program sees of something thrown: the host's limits become its own exceptions.
 * Null means that it is not the program's business, and ends the run.
 */
export function asInterruption(thrown: unknown): Raised | Exit | null {
  if (thrown instanceof Raised || thrown instanceof Exit) return thrown;
  if (isStackOverflow(thrown)) {
    noteStackOverflow();
    return raised('RecursionError', 'calls or data are nested too deeply');
  }
  return isHostLimit(thrown) ? raised('MemoryError', 'the value is too large to build') : null;
}

function isHostLimit(thrown: unknown): thrown is Error {
  return (
    thrown instanceof RangeError || (thrown instanceof Error && thrown.name === 'InternalError')
  );
}

export function isStackOverflow(thrown: unknown): boolean {
  // No regular expression, as compiling one takes more stack than may be left.
  return (
    isHostLimit(thrown) &&
    (thrown.message.includes('stack') || thrown.message.includes('recursion'))
  );
}
