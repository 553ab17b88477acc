/** What a pattern can do. Each is both a method of patterns and a function of the module. */
import { ITERATOR } from '../../../runtime/cursor';
import type { Result } from '../../../runtime/library-entry';
import { checkItemCount } from '../../../runtime/limits';
import type { Later } from '../../../runtime/pending';
import { needInt } from '../../../runtime/type-name';
import { Tuple, type Value } from '../../../runtime/values';
import type { Found } from './found';
import { Match, MATCH } from './match';
import { MatchCursor } from './match-cursor';
import type { Pattern } from './pattern';
import { Subject } from './subject';
import { substitute } from './substitution';

export interface Operation {
  readonly name: string;
  /** As a usage writes them. */
  readonly parameters: string;
  /** Whether the method also takes `pos` and `endpos`. */
  readonly hasBounds: boolean;
  readonly returns: readonly Result[];
  readonly help: string;
  readonly code: (self: Pattern, ...args: Value[]) => Later<Value>;
}

function search(self: Pattern, string: Value, pos?: Value, endpos?: Value): Match | null {
  const subject = new Subject(string, pos, endpos);
  const found = self.matcher.search(subject.text, subject.start);
  return found && new Match(self, subject, found);
}

function matching(isWhole: boolean) {
  return (self: Pattern, string: Value, pos?: Value, endpos?: Value): Match | null => {
    const subject = new Subject(string, pos, endpos);
    const found = self.matcher.matchAt(subject.text, subject.start, isWhole);
    return found && new Match(self, subject, found, isWhole);
  };
}

function findall({ matcher, tree }: Pattern, string: Value, pos?: Value, endpos?: Value): Value[] {
  const subject = new Subject(string, pos, endpos);
  const { text, start } = subject;
  const items: Value[] = [];
  for (let found = matcher.search(text, start); found; found = matcher.after(text, found)) {
    const { groupCount } = tree;
    const item = groupCount > 1 ? tupleOf(found, subject) : subject.adopt(found[groupCount] ?? '');
    checkItemCount(items.push(item));
  }
  return items;
}

function tupleOf(found: Found, subject: Subject): Tuple {
  const texts: Value[] = [];
  for (let at = 1; at < found.length; at++) texts.push(subject.adopt(found[at] ?? ''));
  return new Tuple(texts);
}

function finditer(self: Pattern, string: Value, pos?: Value, endpos?: Value): MatchCursor {
  return new MatchCursor(self, new Subject(string, pos, endpos));
}

function split(self: Pattern, string: Value, limit: Value = 0): Value[] {
  const subject = new Subject(string);
  const cursor = new MatchCursor(self, subject, mostOf(limit));
  const parts: Value[] = [];
  let done = 0;
  for (let found; (found = cursor.nextFound()); done = found.index + found[0].length) {
    checkItemCount(parts.push(subject.adopt(subject.text.slice(done, found.index))));
    for (let at = 1; at < found.length; at++) {
      const text = found[at];
      parts.push(text === undefined ? null : subject.adopt(text));
    }
  }
  parts.push(subject.adopt(subject.text.slice(done)));
  return parts;
}

function substituting(isCounted: boolean) {
  return (self: Pattern, replacement: Value, string: Value, limit: Value = 0): Later<Value> =>
    substitute(new MatchCursor(self, new Subject(string), mostOf(limit)), replacement, isCounted);
}

/** A count of 0 means all. */
function mostOf(limit: Value): number {
  return Number(needInt(limit, 'the count')) || Infinity;
}

export const operations = (): Operation[] => {
  const finding = { parameters: 'string=', hasBounds: true, returns: [MATCH, 'null'] } as const;
  const replacing = { parameters: 'repl= string= [count=]', hasBounds: false };
  return [
    { ...finding, name: 'search', help: 'The first match anywhere, or null.', code: search },
    { ...finding, name: 'match', help: 'The match at the start, or null.', code: matching(false) },
    {
      ...finding,
      name: 'fullmatch',
      help: 'The match of the whole string, or null.',
      code: matching(true),
    },
    {
      ...finding,
      name: 'findall',
      returns: ['list'],
      help: 'The text of each match; if the pattern has groups, that of its groups.',
      code: findall,
    },
    {
      ...finding,
      name: 'finditer',
      returns: [ITERATOR],
      help: 'An iterator over the matches.',
      code: finditer,
    },
    {
      name: 'split',
      parameters: 'string= [maxsplit=]',
      hasBounds: false,
      returns: ['list'],
      help: 'The parts between the matches, with the text of any groups.',
      code: split,
    },
    {
      ...replacing,
      name: 'sub',
      returns: ['str'],
      help: 'The string with each match replaced by a template, or by what a function gives for it.',
      code: substituting(false),
    },
    {
      ...replacing,
      name: 'subn',
      returns: ['tuple'],
      help: 'What sub gives, and the number of replacements.',
      code: substituting(true),
    },
  ];
};
