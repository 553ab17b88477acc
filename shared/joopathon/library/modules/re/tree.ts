/** A parsed pattern. Its flags have been applied, so each node means the same wherever it stands. */

/** The first and last of a run of code points. */
export type Range = readonly [first: number, last: number];

/** The letter of an escape such as `\d`. */
export type Category = 'd' | 'D' | 's' | 'S' | 'w' | 'W';

/** One character. Where case is ignored, the ranges hold every case. */
export interface CharacterSet {
  readonly kind: 'set';
  readonly ranges: readonly Range[];
  readonly categories: readonly Category[];
  readonly isNegated: boolean;
  readonly isAscii: boolean;
}

export type Place =
  'start' | 'end' | 'last line end' | 'line start' | 'line end' | 'boundary' | 'no boundary';

export interface Anchor {
  readonly kind: 'anchor';
  readonly place: Place;
  readonly isAscii: boolean;
}

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly isLazy: boolean;
}

export interface Look {
  readonly kind: 'look';
  readonly body: Node;
  readonly isBehind: boolean;
  readonly isNegated: boolean;
  /** How many characters before the place the body starts. */
  readonly distance: number;
}

export interface Reference {
  readonly kind: 'reference';
  readonly group: number;
  readonly width: Width;
  readonly ignoresCase: boolean;
  readonly isAscii: boolean;
}

export type Node =
  | CharacterSet
  | Anchor
  | Repeat
  | Look
  | Reference
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Node[] }
  | { readonly kind: 'group'; readonly body: Node; readonly group: number }
  | { readonly kind: 'atomic'; readonly body: Node }
  | { readonly kind: 'condition'; readonly group: number; readonly parts: readonly [Node, Node] };

export interface Tree {
  readonly root: Node;
  /** Those that were given, and those at the pattern's start. */
  readonly flags: number;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  /** The groups, in the order of their closing parentheses. */
  readonly closingOrder: readonly number[];
}

/** How many characters a match can have. */
export type Width = readonly [least: number, most: number];

export function widthOf(node: Node): Width {
  switch (node.kind) {
    case 'set':
      return [1, 1];
    case 'anchor':
    case 'look':
      return [0, 0];
    case 'reference':
      return node.width;
    case 'group':
    case 'atomic':
      return widthOf(node.body);
    case 'repeat': {
      const [least, most] = widthOf(node.body);
      return [node.min && least * node.min, most && node.max && most * node.max];
    }
    case 'sequence':
      return node.parts.map(widthOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case 'choice':
    case 'condition':
      return node.parts.map(widthOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
  }
}

export function childrenOf(node: Node): readonly Node[] {
  return 'parts' in node ? node.parts : 'body' in node ? [node.body] : [];
}
