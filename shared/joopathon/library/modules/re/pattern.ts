import { stringRepr } from '../../../code/scalars';
import { keyOfType } from '../../../runtime/keys';
import type { LibraryEntry } from '../../../runtime/library-entry';
import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { form } from '../../../runtime/repr';
import { define, property, withRuntime } from '../../../runtime/rows';
import { toStr, type Str } from '../../../runtime/strings';
import { Dict } from '../../../runtime/tables';
import type { Value } from '../../../runtime/values';
import { Flag } from './flags';
import { Matcher } from './matcher';
import { operations } from './operations';
import { parsePattern } from './parser';
import type { Tree } from './tree';

export class Pattern extends LibraryObject {
  readonly tree: Tree;
  readonly matcher: Matcher;
  /** The name of each group, by its number. */
  readonly groupNamed: (Str | null)[];

  constructor(
    readonly source: string,
    flags: number,
  ) {
    super();
    this.tree = parsePattern(source, flags);
    this.matcher = new Matcher(this.tree);
    this.groupNamed = new Array<Str | null>(this.tree.groupCount + 1).fill(null);
    for (const [name, number] of this.tree.groupNames) this.groupNamed[number] = toStr(name);
  }

  get type(): LibraryType {
    return PATTERN;
  }

  /** A dict with a value for each group that has a name. */
  byGroupName(valueOf: (number: number) => Value): Dict {
    const dict = new Dict();
    this.groupNamed.forEach((name, number) => name !== null && dict.add(name, valueOf(number)));
    return dict;
  }

  override equals(other: Value): boolean | undefined {
    if (!(other instanceof Pattern)) return undefined;
    return this.source === other.source && this.tree.flags === other.tree.flags;
  }

  override asKey(): Value {
    return keyOfType(PATTERN, [toStr(this.source), this.tree.flags]);
  }

  override show(): string {
    const flags = Object.entries(Flag)
      .filter(([, flag]) => this.tree.flags & flag & ~Flag.UNICODE)
      .map(([name]) => `(: re ${name})`);
    const given = flags.length > 1 ? [form('|', flags)] : flags;
    return `(: re ${form('compile', [stringRepr(this.source), ...given])})`;
  }
}

const members = (): LibraryEntry[] => [
  ...operations().map(({ name, parameters, hasBounds, returns, help, code }) =>
    define(
      `(${name} ${parameters}${hasBounds ? ' [pos=] [endpos=]' : ''})`,
      returns,
      'pure',
      help,
      withRuntime(code),
    ),
  ),
  property('pattern', 'str', 'The text that was compiled.', (self: Pattern) => toStr(self.source)),
  property(
    'flags',
    'small int',
    'Its flags, with those that its text sets.',
    (self: Pattern) => self.tree.flags,
  ),
  property(
    'groups',
    'small int',
    'How many groups it has.',
    (self: Pattern) => self.tree.groupCount,
  ),
  property('groupindex', 'dict', 'The number of each group that has a name.', (self: Pattern) =>
    self.byGroupName((number) => number),
  ),
];

export const PATTERN: LibraryType = new LibraryType('Pattern', { objects: Pattern, members });
