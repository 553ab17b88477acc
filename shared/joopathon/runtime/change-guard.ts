/**
 * Some objects change merely by being read: an iterator moves on, a `defaultdict` gains a key, a
 * cache fills. The debugger cannot see that coming in a watch's code, so they say so themselves.
 */

/** No exception of the program's, so nothing there can catch it. */
const REFUSAL = Symbol('a change was refused');

/** What may be changed while a watch is evaluated in place. At all other times it is null. */
let changeable: WeakSet<object> | null = null;

/** Lets the work change only the objects in `own`, and those that it makes. */
export function refusingChanges<T>(own: WeakSet<object>, work: () => T): T | 'refused' {
  changeable = own;
  try {
    return work();
  } catch (thrown) {
    if (thrown === REFUSAL) return 'refused';
    throw thrown;
  } finally {
    allowChanges();
  }
}

/** Also for after work that the host has broken off, which runs no `finally`. */
export function allowChanges(): void {
  changeable = null;
}

export function noteMade(object: object): void {
  changeable?.add(object);
}

export function mayChange(object: unknown): boolean {
  return changeable === null || changeable.has(object as object);
}

export function beforeChange(object: unknown): void {
  if (!mayChange(object)) throw REFUSAL;
}
