import { DetailedException, EXCEPTION_CLASSES, MESSAGE_SLOT, Raised } from './exceptions';
import { LibraryType } from './library-type';
import { property } from './rows';
import type { Instance, Value } from './values';

export const STOP_ITERATION_DETAILS = new LibraryType('StopIteration', {
  members: () => [property('value', 'any', 'What the generator returned.', valueOfStop)],
});
EXCEPTION_CLASSES.StopIteration.details = STOP_ITERATION_DETAILS;

/** `value` is what a generator has returned. */
export function stopIteration(value: Value): never {
  throw new Raised(new DetailedException(EXCEPTION_CLASSES.StopIteration, value ?? '', [value]));
}

/** One that a program has made has its argument as its message. */
export function valueOfStop(stop: Instance): Value {
  if (stop instanceof DetailedException) return stop.details[0];
  const message = stop.get(MESSAGE_SLOT);
  return message === '' ? null : message;
}
