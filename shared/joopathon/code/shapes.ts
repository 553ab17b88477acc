/** The terms in which `forms.ts` says how many operands a node has, and what each may be. */

/** What a place among a node's operands takes. */
export type Role =
  | 'value'
  /** A value, or a Spread. */
  | 'item'
  /** A value, or a KeywordSpread. */
  | 'entry'
  /** An item, a Keyword or a KeywordSpread. */
  | 'argument'
  | 'statement'
  /** An assignment or a Discard, as in the heading of a `for`. */
  | 'simple'
  | 'block'
  /** A block in which `break` and `continue` have a meaning. */
  | 'loop'
  | 'target'
  /** A target, or a Tuple of them. */
  | 'targets'
  /** As `targets`, or a Spread of that. */
  | 'unpacked-targets'
  | 'variable'
  /** A variable, or a Tuple of them. */
  | 'variables'
  | 'unpacked-variables'
  | 'handler'
  /** A constant, a symbol, or a Quote of these. */
  | 'datum'
  | 'enum'
  | 'integer';

/** With `?`, None may stand there too. */
export type Place = Role | `${Role}?`;

export interface Shape {
  /** What `index` counts in. Byte code stores an `identifier` as one number, with no operator. */
  readonly index: 'name' | 'constant' | 'function' | 'identifier' | null;
  /** Null if it varies. */
  readonly count: number | null;
  allows(count: number): boolean;
  placeAt(at: number, count: number): Place;
}

export function exactly(...places: Place[]): Shape {
  const allows = (count: number): boolean => count === places.length;
  return { index: null, count: places.length, allows, placeAt: (at) => places[at] };
}

export function varying(allows: Shape['allows'], placeAt: Shape['placeAt']): Shape {
  return { index: null, count: null, allows, placeAt };
}

/** So many operands, of which all but the first have one role. */
export function between(least: number, most: number, role: Role, first = role): Shape {
  return varying(
    (count) => count >= least && count <= most,
    (at) => (at === 0 ? first : role),
  );
}

export function atLeast(least: number, role: Role, first = role): Shape {
  return between(least, Infinity, role, first);
}

/** After some subjects: (value Block)… [Block]. */
export function branches(subjects: number): Shape {
  return varying(
    (count) => count >= subjects + 2,
    (at, count) =>
      at >= subjects && ((at - subjects) % 2 === 1 || at === count - 1) ? 'block' : 'value',
  );
}

export function carrying(index: Shape['index'], shape: Shape): Shape {
  return { ...shape, index };
}
