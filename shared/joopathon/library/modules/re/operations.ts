/** What a pattern can do. Each is both a method of patterns and a function of the module. */
import { ITERATOR } from '../../../runtime/cursor';
import type { Result } from '../../../runtime/library-entry';
import { checkItemCount } from '../../../runtime/limits';
import type { Later } from '../../../runtime/pending';
import type { Runtime } from '../../../runtime/runtime';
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
  readonly code: (runtime: Runtime, self: Pattern, ...args: Value[]) => Later<Value>;
}

/** For the operations that take a string and its bounds. */
function finding(find: (self: Pattern, subject: Subject) => Value): Operation['code'] {
  return (runtime, self, string, pos, endpos) =>
    find(self, new Subject(runtime, string, pos, endpos));
}

const search = finding((self, subject) => {
  const found = self.matcher.search(subject, subject.start);
  return found && new Match(self, subject, found);
});

function matching(isWhole: boolean): Operation['code'] {
  return finding((self, subject) => {
    const found = self.matcher.matchAt(subject, subject.start, isWhole);
    return found && new Match(self, subject, found, isWhole);
  });
}

const findall = finding((self, subject) => {
  const { groupCount } = self.tree;
  const texts = groupCount === 0 && self.matcher.atOnce(subject, allTexts);
  if (texts) return subject.adoptAll(texts);
  const matches = new MatchCursor(self, subject);
  const items: Value[] = [];
  for (let found; (found = matches.nextFound());) {
    const item = groupCount > 1 ? tupleOf(found, subject) : subject.adopt(found[groupCount] ?? '');
    checkItemCount(items.push(item));
  }
  return items;
});

function allTexts(text: string, expression: RegExp): string[] {
  return text.match(expression) ?? [];
}

function tupleOf(found: Found, subject: Subject): Tuple {
  const texts: Value[] = [];
  for (let at = 1; at < found.length; at++) texts.push(subject.adopt(found[at] ?? ''));
  return new Tuple(texts);
}

const finditer = finding((self, subject) => new MatchCursor(self, subject));

function split(runtime: Runtime, self: Pattern, string: Value, limit: Value = 0): Value[] {
  const subject = new Subject(runtime, string);
  const texts = limit === 0 && self.tree.groupCount === 0 && self.matcher.atOnce(subject, allGaps);
  if (texts) return subject.adoptAll(texts);
  const matches = new MatchCursor(self, subject, mostOf(limit));
  const parts: Value[] = [];
  let done = 0;
  for (let found; (found = matches.nextFound()); done = found.index + found[0].length) {
    checkItemCount(parts.push(subject.adopt(subject.text.slice(done, found.index))));
    for (let at = 1; at < found.length; at++) {
      const text = found[at];
      parts.push(text === undefined ? null : subject.adopt(text));
    }
  }
  parts.push(subject.adopt(subject.text.slice(done)));
  return parts;
}

function allGaps(text: string, expression: RegExp): string[] {
  return text.split(expression);
}

function substituting(isCounted: boolean): Operation['code'] {
  return (runtime, self, replacement, string, limit = 0) => {
    const matches = new MatchCursor(self, new Subject(runtime, string), mostOf(limit));
    return substitute(matches, replacement, isCounted);
  };
}

/** A count of 0 means all. */
function mostOf(limit: Value): number {
  return Number(needInt(limit, 'the count')) || Infinity;
}

export const operations = (): Operation[] => {
  const bounded = { parameters: 'string=', hasBounds: true, returns: [MATCH, 'null'] } as const;
  const replacing = { parameters: 'repl= string= [count=]', hasBounds: false };
  return [
    { ...bounded, name: 'search', help: 'The first match anywhere, or null.', code: search },
    { ...bounded, name: 'match', help: 'The match at the start, or null.', code: matching(false) },
    {
      ...bounded,
      name: 'fullmatch',
      help: 'The match of the whole string, or null.',
      code: matching(true),
    },
    {
      ...bounded,
      name: 'findall',
      returns: ['list'],
      help: 'The text of each match; if the pattern has groups, that of its groups.',
      code: findall,
    },
    {
      ...bounded,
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
