import { Signature } from './signature';

type MethodRow = readonly [usage: string, help: string];

const STR: readonly MethodRow[] = [
  ['(capitalize)', 'The first character in upper case and the rest in lower.'],
  ['(center width [fill])', 'Padded on both sides to a width.'],
  ['(count part [start] [end])', 'How often the part occurs, without overlap.'],
  ['(endswith suffix [start] [end])', 'Whether it ends with the suffix, or one of a tuple.'],
  ['(find part [start] [end])', 'Where the part first occurs, or -1.'],
  ['(index part [start] [end])', 'Where the part first occurs; ValueError if it does not.'],
  ['(isalnum)', 'Whether it is all letters and digits.'],
  ['(isalpha)', 'Whether it is all letters.'],
  ['(isdigit)', 'Whether it is all digits.'],
  ['(islower)', 'Whether it has letters, all in lower case.'],
  ['(isspace)', 'Whether it is all white space.'],
  ['(isupper)', 'Whether it has letters, all in upper case.'],
  ['(join strings)', 'The strings, with this one between them.'],
  ['(ljust width [fill])', 'Padded on the right to a width.'],
  ['(lower)', 'In lower case.'],
  ['(lstrip [characters])', 'Without white space, or these characters, at the start.'],
  ['(replace old new [count])', 'With each occurrence replaced, or the first few.'],
  ['(rfind part [start] [end])', 'Where the part last occurs, or -1.'],
  ['(rjust width [fill])', 'Padded on the left to a width.'],
  ['(rstrip [characters])', 'Without white space, or these characters, at the end.'],
  ['(split [separator] [count])', 'A list of the parts between separators, or of the words.'],
  ['(splitlines [keep-ends])', 'A list of the lines.'],
  ['(startswith prefix [start] [end])', 'Whether it starts with the prefix, or one of a tuple.'],
  ['(strip [characters])', 'Without white space, or these characters, at either end.'],
  ['(title)', 'With each word capitalized.'],
  ['(upper)', 'In upper case.'],
  ['(zfill width)', 'Padded with zeros, after any sign, to a width.'],
];

const TUPLE: readonly MethodRow[] = [
  ['(count x)', 'How many items equal x.'],
  ['(index x [start] [end])', 'Where x first occurs; ValueError if it does not.'],
];

const CONTAINER: readonly MethodRow[] = [
  ['(clear)', 'Removes every item.'],
  ['(copy)', 'A new one with the same items.'],
];

const LIST: readonly MethodRow[] = [
  ...TUPLE,
  ...CONTAINER,
  ['(append x)', 'Adds x at the end.'],
  ['(extend xs)', 'Adds each item at the end.'],
  ['(insert index x)', 'Adds x before an index.'],
  ['(pop [index])', 'Removes and yields an item, by default the last.'],
  ['(remove x)', 'Removes the first item that equals x.'],
  ['(reverse)', 'Turns the list around, in place.'],
  ['(sort =key =reverse)', 'Puts the list in order, in place.'],
];

const DICT: readonly MethodRow[] = [
  ...CONTAINER,
  ['(get key [default])', "The key's value, else the default or null."],
  ['(items)', 'A list of tuples, each a key and its value.'],
  ['(keys)', 'A list of the keys.'],
  ['(pop key [default])', 'Removes a key and yields its value.'],
  ['(setdefault key [default])', "The key's value, which is set first if the key is new."],
  ['(update [pairs])', 'Sets every key of a dict, or of keys with their values.'],
  ['(values)', 'A list of the values.'],
];

const HASHSET: readonly MethodRow[] = [
  ...CONTAINER,
  ['(discard x)', 'Removes x if it is there.'],
  ['(insert x)', 'Adds x.'],
  ['(remove x)', 'Removes x; KeyError if it is not there.'],
];

function signaturesOf(rows: readonly MethodRow[]): ReadonlyMap<string, Signature> {
  const signatures = rows.map(([usage, help]) => new Signature(usage, help));
  return new Map(signatures.map((signature) => [signature.name, signature]));
}

/** The methods of the built-in types. */
export const METHODS = {
  str: signaturesOf(STR),
  list: signaturesOf(LIST),
  tuple: signaturesOf(TUPLE),
  dict: signaturesOf(DICT),
  hashset: signaturesOf(HASHSET),
};

export type TypeWithMethods = keyof typeof METHODS;
