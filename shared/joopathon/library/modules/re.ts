/**
 * A pattern is parsed into a tree, and that is translated for the host's own expressions. The few
 * patterns that would mean something else there go to a backtracker of ours.
 */
import { replaceEach } from '../../../text/text-builder';
import { fail } from '../../runtime/exceptions';
import type { LibraryEntry } from '../../runtime/library-entry';
import { Memo } from '../../runtime/memo';
import { constant, define, exception, libraryClass, withRuntime } from '../../runtime/rows';
import { isStr, textOf, toStr, type Str } from '../../runtime/strings';
import { needInt, needString, wrongType } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { Flag } from './re/flags';
import { MATCH } from './re/match';
import { operations, type Operation } from './re/operations';
import { Pattern, PATTERN } from './re/pattern';
import { PATTERN_ERROR } from './re/reader';

const EVERY_FLAG = Object.values(Flag).reduce<number>((all, flag) => all | flag, 0);
const SPECIAL = /[()[\]{}?*+\-|^$\\.&~# \t-\r]/g;

/** By their flags. */
const compiled: Memo<Pattern>[] = [];

function compile(pattern: Value, given: Value = 0): Pattern {
  const flags = Number(needInt(given, 'the flags'));
  if (pattern instanceof Pattern) {
    return flags === 0 ? pattern : fail('ValueError', 'a compiled pattern takes no more flags');
  }
  if (!isStr(pattern)) return wrongType('a pattern', 'a str or a Pattern', pattern);
  if ((flags & EVERY_FLAG) !== flags) fail('ValueError', `${given} is no sum of the flags of re`);
  return (compiled[flags] ??= new Memo((source) => new Pattern(source, flags))).get(
    textOf(pattern),
  );
}

function escape(text: Value): Str {
  return toStr(replaceEach(needString(text, 'what is escaped'), SPECIAL, (mark) => `\\${mark}`));
}

function asFunction({ name, parameters, returns, help, code }: Operation): LibraryEntry {
  const count = parameters.split(' ').length;
  const usage = `(${name} pattern= ${parameters} [flags=])`;
  const compilingFirst = withRuntime((runtime, pattern: Value, ...args: Value[]) => {
    const self = compile(pattern, args[count]);
    args.length = count;
    return code(runtime, self, ...args);
  });
  return define(usage, returns, 'pure', help, compilingFirst);
}

function flag(name: keyof typeof Flag, letter: string, help: string): LibraryEntry[] {
  return [
    constant(name, 'small int', help, Flag[name]),
    constant(letter, 'small int', `Short for ${name}.`, Flag[name]),
  ];
}

const madeBy = (maker: string) => (): never => fail('TypeError', `only ${maker} can make one`);

export default [
  define(
    '(compile pattern= [flags=])',
    PATTERN,
    'pure',
    'A pattern that is ready for use.',
    compile,
  ),
  ...operations().map(asFunction),
  define('(escape pattern=)', 'str', 'pure', 'A pattern that matches just this text.', escape),
  define('(purge)', 'null', 'pure', 'Forgets the patterns that were compiled lately.', () => {
    compiled.length = 0;
    return null;
  }),
  ...flag('IGNORECASE', 'I', 'Letters match in either case.'),
  ...flag('MULTILINE', 'M', '^ and $ match at each line.'),
  ...flag('DOTALL', 'S', 'A dot also matches a line feed.'),
  ...flag('VERBOSE', 'X', 'White space and # comments in the pattern mean nothing.'),
  ...flag('ASCII', 'A', 'Only ASCII counts as letters, digits and white space.'),
  ...flag('UNICODE', 'U', 'Every script counts, as it does without this flag.'),
  constant('NOFLAG', 'small int', 'No flags.', 0),
  libraryClass('(Pattern)', PATTERN, 'pure', 'The class of what compile gives.', madeBy('compile')),
  libraryClass('(Match)', MATCH, 'pure', 'The class of a match.', madeBy('a search')),
  exception(PATTERN_ERROR, 'A pattern or a template is wrongly written.'),
];

export const notes = `Write a pattern as a raw string, in which each \`}\` still needs its backslash:
\`$r"\\d{4\\}"\` is Python's \`r"\\d{4}"\`. To match a \`}\` itself, write \`[\\}]\`. Flags are plain ints. Left out are
bytes, \`LOCALE\`, \`DEBUG\` and \`\\N{…}\`. Groups nest at most 200 deep.

Most patterns run as the host's own regular expressions. The rest give the same results several times more
slowly, and raise MemoryError if a group repeats more than about two million times in one match. They are those
with an atomic group, a possessive repeat, a condition, a group in a lookbehind, a reference that ignores case
or whose group may be unset, or a repeat whose round may skip a group or be empty. The console runs every
pattern that way, so that Ctrl+C can interrupt it. Elsewhere, Stop or Ctrl+C during an endless search ends
the run without raising KeyboardInterrupt.`;
