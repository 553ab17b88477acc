import { stringRepr } from '../../../code/scalars';
import { fail, Raised, type Exit } from '../../../runtime/exceptions';
import { getItem } from '../../../runtime/items';
import type { LibraryEntry } from '../../../runtime/library-entry';
import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { andThen, attempt, mapLater, postpone, same, type Later } from '../../../runtime/pending';
import { joinAsText } from '../../../runtime/repr';
import { define, property } from '../../../runtime/rows';
import { toStr, type Str } from '../../../runtime/strings';
import type { Dict } from '../../../runtime/tables';
import type { Value } from '../../../runtime/values';

const PIECE = /[^$]+|\$(?:\$|([a-z_]\w*)|\{([a-z_]\w*)\})?/gi;

interface Piece {
  readonly written: string;
  readonly offset: number;
  /** Null unless it is a place for a value. */
  readonly name: string | null;
}

interface Filling {
  readonly text: string;
  readonly mapping: Value | undefined;
  readonly keywords: Dict;
  /** Whether what cannot be filled stays as it is written. */
  readonly isSafe: boolean;
}

export class Template extends LibraryObject {
  readonly pieces: readonly Piece[];

  constructor(readonly text: string) {
    super();
    this.pieces = Array.from(text.matchAll(PIECE), ({ 0: written, 1: bare, 2: braced, index }) => ({
      written,
      offset: index,
      name: bare ?? braced ?? null,
    }));
  }

  get type(): LibraryType {
    return TEMPLATE;
  }

  override show(): string {
    return `(Template ${stringRepr(this.text)})`;
  }
}

function fill({ written, offset, name }: Piece, filling: Filling): Later<Value> {
  const { text, mapping, keywords, isSafe } = filling;
  if (written === '$' && !isSafe) {
    const line = text.slice(0, offset).split('\n').length;
    fail('ValueError', `a $ in line ${line} has no name after it; write $$ for the sign itself`);
  }
  if (name === null) return written === '$$' ? '$' : toStr(written);
  const source = mapping === undefined || keywords.has(name) ? keywords : mapping;
  if (!isSafe) return getItem(source, name);
  return attempt(postpone(getItem, source, name), same<Value>, leaveUnfilled, written);
}

function leaveUnfilled(thrown: Raised | Exit, written: string): string {
  if (thrown instanceof Raised && thrown.is('KeyError')) return written;
  throw thrown;
}

function substituting(isSafe: boolean) {
  return ({ text, pieces }: Template, mapping: Value | undefined, keywords: Dict): Later<Str> =>
    andThen(mapLater(pieces, fill, { text, mapping, keywords, isSafe }), joinAsText, '');
}

const members = (): LibraryEntry[] => [
  define(
    '(substitute [mapping] =…)',
    'str',
    'pure',
    'The text with its places filled; KeyError if a value is missing.',
    substituting(false),
  ),
  define(
    '(safe-substitute [mapping] =…)',
    'str',
    'pure',
    'The same, but a place without a value stays as it is.',
    substituting(true),
  ),
  define('(is-valid)', 'bool', 'pure', 'Whether each $ is rightly used.', ({ pieces }: Template) =>
    pieces.every(({ written }) => written !== '$'),
  ),
  define(
    '(get-identifiers)',
    'list of str',
    'pure',
    'The names of its places, each once.',
    ({ pieces }: Template) => [...new Set(pieces.flatMap(({ name }) => name ?? []))],
  ),
  property('template', 'str', 'Its text.', ({ text }: Template) => toStr(text)),
];

export const TEMPLATE: LibraryType = new LibraryType('Template', { objects: Template, members });
