import { preview } from '../runtime/preview';
import { isStr } from '../runtime/strings';
import type { Value } from '../runtime/values';

export const KEY_LENGTH = 40;

/** Whether a key's preview is all of it, and so could be no other key's. */
export function isSpelledOut(key: Value): boolean {
  return isStr(key) ? key.length <= KEY_LENGTH : !/[…<]/.test(preview(key, KEY_LENGTH));
}

/** Such as `(slice xs 2)`. */
export function itemExpression(container: string, key: Value): string {
  return `(slice ${container} ${preview(key, KEY_LENGTH)})`;
}
