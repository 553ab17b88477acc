import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MatchCursor } from '../../../shared/joopathon/library/modules/re/match-cursor';
import { Pattern } from '../../../shared/joopathon/library/modules/re/pattern';
import { Subject } from '../../../shared/joopathon/library/modules/re/subject';
import { MachineRuntime } from '../../../shared/joopathon/machine/machine-runtime';
import { toStr } from '../../../shared/joopathon/runtime/strings';
import { expectLikeCPython, sampleCases } from '../../support/cpython';
import { debugText, stateOf } from '../../support/debugging';
import { capturingIo, ENGINES, linkText, runProgram } from '../../support/programs';
import { openService } from '../../support/service';

const oneOf = (...choices: string[]) => fc.constantFrom(...choices);
const words = (text: string) => oneOf(...text.split(/\s+/));
const textOf = (unit: fc.Arbitrary<string>, maxLength: number) => fc.string({ unit, maxLength });

/** Everything that can be asked of a pattern and its matches. */
const EVERYTHING = {
  python: `
import re
def told(m): return m and [m.groups(), m.regs, m.lastindex, m.lastgroup, m.groupdict("-")]
def run(pattern, flags, s, pos, endpos):
    p = re.compile(pattern, flags)
    return [p.flags, told(p.search(s, pos, endpos)), told(p.match(s, pos)), told(p.fullmatch(s)),
        [told(m) for m in p.finditer(s)], p.findall(s, pos), p.split(s), p.subn("<\\\\g<0>>", s),
        p.sub("$&", s)]`,
  joopathon: String.raw`
import re;
defun (told m) do (
  return (and m (lyst (: m (groups)) (: m regs) (: m lastindex) (: m lastgroup) (: m (groupdict "-"))));
);
defun (run pattern flags s pos endpos) (var p) do (
  set p (: re (compile pattern flags));
  return (lyst (: p flags) (told (: p (search s pos endpos))) (told (: p (match s pos)))
    (told (: p (fullmatch s))) (map told (: p (finditer s))) (: p (findall s pos)) (: p (split s))
    (: p (subn $r"<\g<0>>" s)) (: p (sub "$&" s)));
);`,
};

const FLAGS = fc
  .subarray([2, 8, 16, 64, 256], { maxLength: 2 })
  .map((flags) => flags.reduce((a, b) => a | b, 0));

function casesOf(pattern: fc.Arbitrary<string>, text: fc.Arbitrary<string>, count: number) {
  const cases = fc
    .tuple(pattern, FLAGS, text, fc.nat(2), fc.nat(9))
    .map(([source, flags, subject, pos, length]) => [source, flags, subject, pos, pos + length]);
  return sampleCases(cases, count);
}

/** Patterns from some atoms, each perhaps repeated, within some kinds of group. */
function patterns(atoms: string, openers: string, repeats: string): fc.Arbitrary<string> {
  const repeat = fc.oneof(fc.constant(''), words(repeats));
  const level = (inner: fc.Arbitrary<string> | null): fc.Arbitrary<string> => {
    const group = inner && fc.tuple(words(openers), inner).map(([open, body]) => `${open}${body})`);
    const part = fc
      .tuple(group ? fc.oneof(words(atoms), group) : words(atoms), repeat)
      .map(([atom, count]) => (/^(\\[AZbB]|[$^])$/.test(atom) ? atom : atom + count));
    return fc.array(textOf(part, 3), { minLength: 1, maxLength: 2 }).map((all) => all.join('|'));
  };
  return level(level(level(null)));
}

const REPEATS = '* + ? *? +? ?? {2} {1,2} {,2}? {2,}';

test('groups, repeats and empty matches are as in CPython', () => {
  const pattern = patterns('a a b . [ab] $ \\b', '( ( (?: (?= (?!', REPEATS);
  expectLikeCPython(EVERYTHING, casesOf(pattern, textOf(oneOf(...'aab 😀'), 6), 400));
});

test('references, conditions, lookbehinds and atomic groups are as in CPython', () => {
  const atoms = 'a b . \\1 \\1 (?P=n) (?<=a) (?<!\\1) (?<=(.)b) (?(1)a|b) (?(n)b) a*+ .++ [ab]?+';
  const pattern = fc
    .tuple(words('(?P<n>a)? (?P<n>.) (?:(?P<n>a)|b)'), patterns(atoms, '( (?: (?>', REPEATS))
    .map(([group, rest]) => `${group}(?:${rest})`);
  expectLikeCPython(EVERYTHING, casesOf(pattern, textOf(oneOf(...'aaAb😀'), 6), 1000));
});

test('classes, anchors, case and flags are as in CPython', () => {
  const atoms = String.raw`i k s É ß σ 😀 𐐀 . ^ $ \A \Z \b \B \w \W \d \D \s \S \n [^\W\d] [\W\d] [^\s,]
    [a-z] [^K] [À-ÿ] [\S\s] []-] \u017f \U0001F600 \101`;
  const pattern = patterns(atoms, '(?: (?i: (?-i: (?s: (?m: (?i-s:', '* + ?');
  const text = textOf(
    oneOf(...'aAiIİıkK\u212aSſéÉßẞΣς😀𐐨_‿-1٣² \n\n\r\x1c\x85\u2028\ufeff\u0301'),
    5,
  );
  expectLikeCPython(EVERYTHING, casesOf(pattern, text, 400));
});

test('any text is read as CPython reads it, or refused', () => {
  const unit = fc.oneof(
    oneOf(...'()()[]{}|*+?^$.\\\\-,:=!<>#aab0128Px \n😀'),
    words(
      String.raw`(? (?P<n> (?P=n) (?# (?<= (?( (?i) (?x) (?a: (?-x: \x4 \0 \1 {1 {2,1} [^ \b \d`,
    ),
  );
  const cases = casesOf(textOf(unit, 6), textOf(oneOf(...'ab{,1-]\b\0 '), 4), 3000);
  expectLikeCPython(EVERYTHING, cases);
});

test('templates, counts and escape are as in CPython', () => {
  const python = `
import re
def run(template, s, n):
    return [re.sub("(a)|(?P<n>😀)", template, s, count=n), re.split("(a)|b", s, maxsplit=n),
        re.subn("a*", lambda m: m[0].upper() or None, s, n), re.escape(template)]`;
  const joopathon = `
import re;
defun (run template s n) do (
  return (lyst (: re (sub "(a)|(?P<n>😀)" template s (= count n)))
    (: re (split "(a)|b" s (= maxsplit n)))
    (: re (subn "a*" (lambda (m) (or (: (slice m 0) (upper)) null)) s n)) (: re (escape template)));
);`;
  const unit = fc.oneof(
    oneOf(...'\\\\g<>0128nqb$&-. \t😀'),
    words(String.raw`\1 \2 \g<n> \g<0> \g<1> \g<x> \101`),
  );
  const cases = fc.tuple(
    textOf(unit, 4),
    textOf(oneOf(...'ab😀'), 5),
    fc.integer({ min: -1, max: 2 }),
  );
  // Of two faults in one template, either may be the one that is raised.
  const hasTwoFaults = ([template]: [string, string, number], ours: string) =>
    ours === 'raises IndexError' && template.endsWith('\\');
  expectLikeCPython({ python, joopathon }, sampleCases(cases, 1000), hasTwoFaults);
});

test('the console’s interruptible searches find what the host’s do', () => {
  const [plain, interruptible] = [0, 1].map(() => new MachineRuntime(linkText(''), capturingIo()));
  interruptible.wasInterrupted = () => false;
  const source = patterns('a b . [ab] ^ $ (?<=a) (?<!.b)', '( (?: (?= (?!', REPEATS);
  for (const [written, text] of sampleCases(
    fc.tuple(source, textOf(oneOf(...'aab\n😀'), 6)),
    500,
  )) {
    const pattern = new Pattern(written, 0);
    const [expected, actual] = [plain, interruptible].map((runtime) => {
      const matches = new MatchCursor(pattern, new Subject(runtime, toStr(text)));
      const all = [];
      for (let match; (match = matches.next());) {
        all.push([match.lastGroup, ...match.found.map((_, group) => match.span(group))]);
      }
      return all;
    });
    expect(actual, `${written} in ${text}`).toEqual(expected);
  }
});

function expectOutput(source: string, expected: string[]) {
  const program = linkText(`import re;\n${source}`);
  for (const engine of ENGINES) {
    expect(runProgram(program, engine).output.split('\n')).toEqual([...expected, '']);
  }
}

test('patterns and matches are values', () => {
  const source = String.raw`
    set p (: re (compile $r"(?P<word>\w+)-(\d{2\})" (| (: re I) (: re M))));
    set m (: p (search "😀 ab-12" (= pos 1)));
    println p m (: p groups) (: p groupindex) (len (hashset (lyst p (: re (compile (: p pattern) 10)))));
    println (: m (group "word" 2)) (: m (start 2)) (: m pos) (: m endpos) (: m (expand $r"\2\g<word>"));
    println (isinstance m (: re Match)) (isinstance m (: re Pattern)) (is (: m re) p);`;
  expectOutput(source, [
    String.raw`(: re (compile "(?P<word>\\w+)-(\\d{2\})" (| (: re IGNORECASE) (: re MULTILINE)))) ` +
      '<Match "ab-12" from 2 to 7> 2 (dict (: "word" 1)) 1',
    '(tuple "ab" "12") 5 1 7 12ab',
    'true false true',
  ]);
});

test('an error says what is wrong and where', () => {
  const source = String.raw`
    for pattern in (lyst "😀(a" "a\n**" "(?<n>a)" $r"\N{DASH\}" "(?<=a+)" (* "(" 300)) do (
      try do (: re (compile pattern);) except (: re error) as e do (println e (: e pos););
    );`;
  expectOutput(source, [
    'the ( is never closed, at position 1 1',
    'a repeat cannot be repeated unless it is in a group, at position 3 (line 2, column 2) 3',
    'a named group starts with (?P<, at position 1 1',
    '\\N is left out of this library; write the character, or its \\u code, at position 0 0',
    'a lookbehind must have a fixed width, at position 0 0',
    'more than 200 groups are nested, at position 200 200',
  ]);
});

test('a pattern or a text that is too much for the host still matches', () => {
  const source = `
    set long (* "ab" 40000);
    println (: re (fullmatch long long) (end));
    println (: re (match "(.*)" (* "ж" 20000000)) (span 1));`;
  expectOutput(source, ['80000', '(tuple 0 20000000)']);
});

test('the editor knows what a search gives', () => {
  const start = 'import re; set found (: re (compile "a") (search "a"));';
  const { service, path, offset } = openService(`${start} : found (gro‸updict);`);
  const labels = service.completions(path, offset)?.items.map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(['group', 'groupdict', 'span']));
  expect(service.hover(path, offset)?.code).toBe('(groupdict [default=])');
});

test('the debugger shows a match by its groups', () => {
  const { session } = debugText('import re; set found (: re (search "(?P<n>b)(c)?" "ab")); ?;');
  session.start(true);
  session.move({ kind: 'over' });
  const variables = stateOf(session.target).frames[0].scopes.flatMap(([, all]) => all);
  expect(variables).toContainEqual([
    'found',
    '#1 <Match "b" from 1 to 2>',
    [
      ['0', '"b"', undefined],
      ['n', '"b"', undefined],
      ['2', 'null', undefined],
      ['span', '(tuple 1 2)', expect.anything()],
      ['string', '"ab"', undefined],
      ['re', '(: re (compile "(?P<n>b)(c)?"))', expect.anything()],
    ],
  ]);
});
