import { isInt } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import type { LibraryEntry } from '../../../runtime/library-entry';
import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { preview } from '../../../runtime/preview';
import { define, property } from '../../../runtime/rows';
import { isStr, textOf, toStr, type Str } from '../../../runtime/strings';
import { Dict } from '../../../runtime/tables';
import { needString } from '../../../runtime/type-name';
import { Tuple, type Value } from '../../../runtime/values';
import type { Found } from './found';
import { PATTERN, type Pattern } from './pattern';
import type { Subject } from './subject';
import { expand, parseTemplate } from './template';

export class Match extends LibraryObject {
  constructor(
    readonly pattern: Pattern,
    readonly subject: Subject,
    readonly found: Found,
    private readonly isWhole = false,
  ) {
    super();
  }

  get type(): LibraryType {
    return MATCH;
  }

  get lastGroup(): number {
    return this.pattern.matcher.lastGroupOf(this.found);
  }

  textOfGroup(number: number, otherwise: Value = null): Value {
    const text = this.found[number];
    return text === undefined ? otherwise : this.subject.adopt(text);
  }

  /** The index of a group's start or of its end. */
  bound(group: Value, side: 0 | 1): number {
    const { found, subject, pattern } = this;
    const number = this.numberOf(group);
    if (found[number] === undefined) return -1;
    if (number === 0) return subject.indexAt(found.index + side * found[0].length);
    found.indices ??= pattern.matcher.indicesOf(found, subject, this.isWhole);
    return subject.indexAt(found.indices[number]![side]);
  }

  span(group: Value): Tuple {
    return new Tuple([this.bound(group, 0), this.bound(group, 1)]);
  }

  override getItem(group: Value): Value {
    return this.textOfGroup(this.numberOf(group));
  }

  override show(): string {
    return `<Match ${preview(this.textOfGroup(0), 50)} from ${this.bound(0, 0)} to ${this.bound(0, 1)}>`;
  }

  override children(): [string, Value][] {
    const { groupNamed } = this.pattern;
    const groups = Array.from(this.found, (_, at): [string, Value] => [
      textOf(groupNamed[at] ?? String(at)),
      this.textOfGroup(at),
    ]);
    return [
      ...groups,
      ['span', this.span(0)],
      ['string', this.subject.whole],
      ['re', this.pattern],
    ];
  }

  private numberOf(group: Value): number {
    const number = isStr(group) ? this.pattern.tree.groupNames.get(textOf(group)) : group;
    if (isInt(number) && number >= 0 && number < this.found.length) return number as number;
    return fail('IndexError', `the pattern has no group ${preview(group)}`);
  }
}

function group(self: Match, first: Value = 0, ...more: Value[]): Value {
  if (more.length === 0) return self.getItem(first);
  return new Tuple([first, ...more].map((each) => self.getItem(each)));
}

function groups(self: Match, otherwise: Value = null): Tuple {
  const texts: Value[] = [];
  for (let at = 1; at < self.found.length; at++) texts.push(self.textOfGroup(at, otherwise));
  return new Tuple(texts);
}

function groupdict(self: Match, otherwise: Value = null): Dict {
  return self.pattern.byGroupName((number) => self.textOfGroup(number, otherwise));
}

function expandTemplate({ pattern, found }: Match, template: Value): Str {
  return toStr(expand(parseTemplate(needString(template, 'the template'), pattern.tree), found));
}

const members = (): LibraryEntry[] => [
  define(
    '(group group…)',
    'any',
    'pure',
    'The text of the match or a group; of several, a tuple.',
    group,
  ),
  define('(groups [default=])', 'tuple', 'pure', 'The text of every group.', groups),
  define(
    '(groupdict [default=])',
    'dict',
    'pure',
    'The text of each group that has a name.',
    groupdict,
  ),
  define(
    '(start [group])',
    'small int',
    'pure',
    'Where the match or a group starts, or -1.',
    (self: Match, group: Value = 0) => self.bound(group, 0),
  ),
  define(
    '(end [group])',
    'small int',
    'pure',
    'Where the match or a group ends, or -1.',
    (self: Match, group: Value = 0) => self.bound(group, 1),
  ),
  define(
    '(span [group])',
    'tuple',
    'pure',
    'The start and the end.',
    (self: Match, group: Value = 0) => self.span(group),
  ),
  define(
    '(expand template=)',
    'str',
    'pure',
    'The template, with the groups that it names filled in.',
    expandTemplate,
  ),
  property(
    'lastindex',
    ['small int', 'null'],
    'The number of the group that closed last.',
    (self: Match) => self.lastGroup || null,
  ),
  property(
    'lastgroup',
    ['str', 'null'],
    'The name of the group that closed last.',
    (self: Match) => self.pattern.groupNamed[self.lastGroup],
  ),
  property(
    'regs',
    'tuple',
    'The span of the match and of every group.',
    (self: Match) => new Tuple(Array.from(self.found, (_, at) => self.span(at))),
  ),
  property('string', 'str', 'The string that was searched.', (self: Match) => self.subject.whole),
  property('pos', 'small int', 'Where the search began.', (self: Match) => self.subject.pos),
  property('endpos', 'small int', 'Where the search ended.', (self: Match) => self.subject.endpos),
  property('re', PATTERN, 'The pattern that matched.', (self: Match) => self.pattern),
];

export const MATCH: LibraryType = new LibraryType('Match', { objects: Match, members });
