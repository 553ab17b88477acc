/** What `with` asks of its context manager. */
import { systemMethod } from '../catalog/system-methods';
import { callMethod } from './calls';
import { fail } from './exceptions';
import { LibraryObject } from './library-object';
import { andThen, instead, type Later } from './pending';
import { isStr } from './strings';
import { isTrue } from './truth';
import { aType } from './type-name';
import { Instance, type Value } from './values';

const ENTER = systemMethod('__enter__');
const EXIT = systemMethod('__exit__');

/** Gives the value for the `as`. A manager that could not be left is never entered. */
export function enterManager(manager: Value): Later<Value> {
  if (manager instanceof LibraryObject && manager.enter && manager.exit) return manager.enter();
  if (!(manager instanceof Instance)) {
    const hint = isStr(manager)
      ? 'to open a file, write with (open path) as f do (…)'
      : 'it needs an object with __enter__ and __exit__, such as an open file';
    return fail('TypeError', `with cannot use ${aType(manager)}; ${hint}`);
  }
  const missing = [ENTER, EXIT].filter(({ number }) => !manager.type.hasSystemMethod(number));
  if (missing.length === 0) return callMethod(manager, ENTER.number, []);
  const methods = missing.map(({ usage }) => `defun ${usage} do (…)`).join(' and ');
  return fail('TypeError', `with cannot use ${aType(manager)}; its class needs ${methods}`);
}

/** Says whether the manager, which has been entered, swallows the exception. */
export function exitManager(manager: Value, exception: Instance | null): Later<boolean> {
  const result =
    manager instanceof Instance
      ? callMethod(manager, EXIT.number, [exception])
      : (manager as LibraryObject).exit!(exception);
  return exception === null ? andThen(result, instead, false) : andThen(result, isTrue);
}
