import { ClassValue } from '../runtime/classes';
import { LibraryObject } from '../runtime/library-object';
import { Dict } from '../runtime/tables';
import { Builtin, Callback, Closure, type Value } from '../runtime/values';
import type { WatchedVariables } from './guards';

/** Tells generated code which of its operations could change something that is watched. */
export class Watchman {
  private holders: Value[] = [];

  constructor(private readonly watched: WatchedVariables) {}

  /** No step within a stretch changes which objects and containers those are. */
  begin(): void {
    this.holders = this.watched.holders();
  }

  isWatched(value: Value): boolean {
    const { holders } = this;
    for (let at = 0; at < holders.length; at++) if (holders[at] === value) return true;
    return false;
  }

  /** Whether a call could, other than by running the user's code, which has guards of its own. */
  mayChange(callee: Value, args: readonly Value[]): boolean {
    const isBound = callee instanceof Callback;
    const code = isBound ? callee.method : callee;
    if (code instanceof Closure) return false;
    if (code instanceof ClassValue) return this.watched.awaitsObject(1);
    if (!(code instanceof Builtin)) return mayAct(code);
    if (args.some((arg) => this.mayChangeIfCalled(arg))) return true;
    if (isHarmless(code)) return false;
    return (isBound && this.isWatched(callee.receiver)) || args.some((arg) => this.isWatched(arg));
  }

  /** The same, for a value that the library may call any number of times with anything. */
  mayChangeIfCalled(value: Value): boolean {
    if (typeof value !== 'object') return false;
    const code = value instanceof Callback ? value.method : value;
    if (code instanceof ClassValue) return this.watched.awaitsObject(Infinity);
    if (code instanceof Builtin) return !isHarmless(code);
    return code instanceof LibraryObject && code.call !== undefined;
  }
}

export function isHarmless({ entry }: Builtin): boolean {
  return entry.effect === 'pure' || entry.effect === 'reads';
}

/** Whether merely using a value might change something. */
export function mayAct(value: Value): boolean {
  return (
    typeof value === 'object' &&
    (value instanceof LibraryObject ||
      value instanceof Builtin ||
      value instanceof Callback ||
      value instanceof ClassValue ||
      changesWhenRead(value))
  );
}

/** As a `defaultdict` does. */
export function changesWhenRead(value: Value): boolean {
  return value instanceof Dict && value.constructor !== Dict;
}
