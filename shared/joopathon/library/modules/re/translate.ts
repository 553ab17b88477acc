/**
 * Writes a pattern as the source of a host expression, for the flag `u` and no other that changes
 * its meaning. Nothing of the user's text is copied: each character is written as a letter, a digit
 * or a code.
 */
import { WHITE_SPACE } from '../../strings/white-space';
import {
  widthOf,
  type Anchor,
  type Category,
  type CharacterSet,
  type Node,
  type Range,
  type Repeat,
} from './tree';

const WORD = '\\p{L}\\p{N}_';

/** Sets cannot nest, so this lists all the rest: `_` is the one connector that it leaves out. */
const NO_WORD =
  '\\p{M}\\p{Z}\\p{S}\\p{C}\\p{Pd}\\p{Ps}\\p{Pe}\\p{Pi}\\p{Pf}\\p{Po}' +
  '\\u203f\\u2040\\u2054\\ufe33\\ufe34\\ufe4d-\\ufe4f\\uff3f';

const ASCII_SPACE: readonly Range[] = [
  [0x09, 0x0d],
  [0x20, 0x20],
];

function character(code: number): string {
  const text = String.fromCodePoint(code);
  return /\w/.test(text) ? text : `\\u{${code.toString(16)}}`;
}

function rangesSource(ranges: readonly Range[]): string {
  return ranges
    .map(([first, last]) => character(first) + (first === last ? '' : `-${character(last)}`))
    .join('');
}

/** Of ranges that are in order, and touch neither each other nor an end of Unicode. */
function complement(ranges: readonly Range[]): Range[] {
  const lasts = [...ranges.map(([first]) => first - 1), 0x10ffff];
  return lasts.map((last, at) => [at === 0 ? 0 : ranges[at - 1][1] + 1, last]);
}

function categorySource(category: Category, isAscii: boolean): string {
  const spaces = isAscii ? ASCII_SPACE : WHITE_SPACE;
  if (category === 's') return rangesSource(spaces);
  if (category === 'S') return rangesSource(complement(spaces));
  return isAscii ? `\\${category}` : { d: '\\p{Nd}', D: '\\P{Nd}', w: WORD, W: NO_WORD }[category];
}

function setSource({ ranges, categories, isNegated, isAscii }: CharacterSet): string {
  const isLiteral = ranges.length === 1 && ranges[0][0] === ranges[0][1];
  if (isLiteral && categories.length === 0 && !isNegated) return rangesSource(ranges);
  const named = [...new Set(categories)].map((category) => categorySource(category, isAscii));
  return `[${isNegated ? '^' : ''}${rangesSource(ranges)}${named.join('')}]`;
}

/** Whether a node surely has a word's character at one end. */
function hasWordAt(node: Node | undefined, end: 0 | -1): boolean {
  if (node?.kind === 'sequence') return hasWordAt(node.parts.at(end), end);
  if (node?.kind === 'choice') return node.parts.every((part) => hasWordAt(part, end));
  if (node?.kind === 'group') return hasWordAt(node.body, end);
  if (node?.kind === 'repeat') return node.min > 0 && hasWordAt(node.body, end);
  if (node?.kind !== 'set' || node.isNegated) return false;
  const isPlain = ([first, last]: Range): boolean =>
    /^(?:[a-z]{2}|[A-Z]{2}|\d\d|__)$/.test(String.fromCodePoint(first, last));
  return node.ranges.every(isPlain) && node.categories.every((each) => 'wd'.includes(each));
}

/** A boundary is quicker to test if one of its sides is known. */
function boundarySource(before?: Node, after?: Node): string {
  const [starts, ends] = [`(?<![${WORD}])`, `(?![${WORD}])`];
  if (hasWordAt(after, 0)) return starts;
  if (hasWordAt(before, -1)) return ends;
  return `(?:(?<=[${WORD}])${ends}|${starts}(?=[${WORD}]))`;
}

function anchorSource({ place, isAscii }: Anchor, before?: Node, after?: Node): string {
  switch (place) {
    case 'start':
      return '^';
    case 'end':
      return '$';
    case 'last line end':
      return '(?=\\n?$)';
    case 'line start':
      return '(?<![^\\n])';
    case 'line end':
      return '(?![^\\n])';
    case 'boundary':
      return isAscii ? '\\b' : boundarySource(before, after);
    case 'no boundary':
      // Python finds neither a boundary nor its absence in an empty string.
      return `(?!^$)${isAscii ? '\\B' : `(?!${boundarySource()})`}`;
  }
}

function repeatSource({ body, min, max, isLazy }: Repeat): string {
  const source = translate(body);
  // The host's `?` would refuse a body that matches nothing.
  if (min === 0 && max === 1 && widthOf(body)[0] === 0) {
    return isLazy ? `(?:|${source})` : `(?:${source}|)`;
  }
  return `(?:${source}){${min},${max === Infinity ? '' : max}}${isLazy ? '?' : ''}`;
}

/** Only for a node that `isTranslatable`. */
export function translate(node: Node, before?: Node, after?: Node): string {
  switch (node.kind) {
    case 'set':
      return setSource(node);
    case 'anchor':
      return anchorSource(node, before, after);
    case 'repeat':
      return repeatSource(node);
    case 'sequence':
      return node.parts.map((part, at, all) => translate(part, all[at - 1], all[at + 1])).join('');
    case 'choice':
      return `(?:${node.parts.map((part) => translate(part)).join('|')})`;
    case 'group':
      return `(${translate(node.body)})`;
    case 'look':
      return `(?${node.isBehind ? '<' : ''}${node.isNegated ? '!' : '='}${translate(node.body)})`;
    case 'reference':
      return `(?:\\${node.group})`;
    default:
      throw new Error(`The host's expressions have no ${node.kind}`);
  }
}
