/** How the arguments of a call reach the code of a library function. */
import { isLeftOutKeyword, leftOutMessage } from '../catalog/left-out';
import type { Signature } from '../catalog/signature';
import { hyphenated } from '../catalog/spelling';
import { fail } from './exceptions';

/** Makes the list for an `x…` and the dict for an `=…`: as values, or in the compiler as code. */
export interface Gatherer<T> {
  list(items: T[]): T;
  dict(spellings: string[], values: T[]): T;
}

/** Whether so many positional arguments, and no others, are what the code takes as they stand. */
export function takesAsGiven({ shape }: Signature, count: number): boolean {
  const { minArguments, maxArguments, keywords, takesAnyKeyword } = shape;
  const gathers = takesAnyKeyword || (maxArguments === Infinity && keywords.length > 0);
  return count >= minArguments && count <= maxArguments && !gathers;
}

/**
 * One argument for each parameter in the order of the usage, with `undefined` for one that is left
 * out. An `x…` is spread if it comes last, and is otherwise a list. An `=…` is a dict.
 * The last of `args` belong to the keywords, one each.
 */
export function arrangeArguments<T>(
  { name, shape }: Pick<Signature, 'name' | 'shape'>,
  args: readonly T[],
  spellings: readonly string[],
  gather: Gatherer<T>,
): (T | undefined)[] {
  const { names, keywords, takesAnyKeyword, minArguments, maxArguments } = shape;
  const count = args.length - spellings.length;
  const single: (T | undefined)[] = [];
  for (let at = 0; at < names.length; at++) single.push(at < count ? args[at] : undefined);
  const isPlain = spellings.length === 0 && count >= minArguments && !takesAnyKeyword;
  if (isPlain && maxArguments === Infinity && keywords.length > 0) {
    // As in most calls of `zip` and `max`, for which the rest of this function is too slow.
    single.push(gather.list(args.slice(names.length)));
    return single;
  }
  const named: (T | undefined)[] = keywords.map(() => undefined);
  const otherSpellings: string[] = [];
  const others: T[] = [];

  spellings.forEach((spelling, at) => {
    const value = args[count + at];
    const wanted = hyphenated(spelling);
    const [slots, slot] = names.includes(wanted)
      ? [single, names.indexOf(wanted)]
      : [named, keywords.indexOf(wanted)];
    if (slot >= 0) {
      if (slots[slot] !== undefined) givenTwice(name, spelling);
      slots[slot] = value;
    } else {
      if (!takesAnyKeyword) noSuchKeyword(name, spelling);
      otherSpellings.push(spelling);
      others.push(value);
    }
  });

  const missing = single.indexOf(undefined);
  const isShort = missing >= 0 && missing < minArguments;
  if (isShort && names[missing] !== null) notGiven(name, names[missing]);
  if (isShort || count > maxArguments) wrongCount(name, minArguments, maxArguments, count);

  const rest = args.slice(names.length, count);
  if (keywords.length === 0 && !takesAnyKeyword) return single.concat(rest);
  if (maxArguments === Infinity) single.push(gather.list(rest));
  if (takesAnyKeyword) named.push(gather.dict(otherSpellings, others));
  return single.concat(named);
}

export function wrongCount(name: string, least: number, most: number, given: number): never {
  const range =
    most === Infinity ? `at least ${least}` : least === most ? least : `${least} to ${most}`;
  const noun = least === 1 && (most === 1 || most === Infinity) ? 'argument' : 'arguments';
  return fail('TypeError', `${name} takes ${range} ${noun}, but was given ${given}`);
}

export function noSuchKeyword(name: string, spelling: string): never {
  const hint = isLeftOutKeyword(name, spelling) ? `; ${leftOutMessage('it')}` : '';
  return fail('TypeError', `${name} takes no keyword argument ${spelling}${hint}`);
}

export function givenTwice(name: string, spelling: string): never {
  return fail('TypeError', `${name} was given ${spelling} twice`);
}

export function notGiven(name: string, spelling: string): never {
  return fail('TypeError', `${name} needs a value for ${spelling}`);
}
