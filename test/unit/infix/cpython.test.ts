import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spell } from '../../../shared/joopathon/infix/infix';
import { Source } from '../../../shared/text/source';
import { RUN_CASES } from '../../support/conformance';
import { temporaryFolder } from '../../support/joop';
import { randomProgram } from '../compiler/fuzz/random-program';
import { SOUND_PROGRAMS, TESTS } from '../syntax/support';

const python = (text: string) => spell(new Source('main.jp', text)).text;

/** Calls the `answer` that a script defines on each input, in one process. */
function askCPython<T>(script: string, inputs: readonly unknown[]): T[] {
  const program = `import ast, json, sys\n${script}\njson.dump([answer(x) for x in json.load(sys.stdin)], sys.__stdout__)`;
  const options = { input: JSON.stringify(inputs), cwd: temporaryFolder({}), maxBuffer: 1e8 };
  return JSON.parse(execFileSync('python3', ['-W', 'ignore', '-c', program], options).toString());
}

const EXAMPLES = join(TESTS, '../examples');

test('CPython compiles the conformance programs, the examples and random programs', () => {
  const sources = [
    ...SOUND_PROGRAMS,
    ...readdirSync(EXAMPLES, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.jp'))
      .map((name) => new Source(name, readFileSync(join(EXAMPLES, name), 'utf8'))),
    ...Array.from({ length: 30 }, (_, seed) => new Source(`seed ${seed}`, randomProgram(seed))),
  ];
  const script = `
def answer(text):
    try:
        # Without a twin, a name may lack its binding, which only compiling would notice.
        ast.parse(text) if "has no twin" in text else compile(text, "", "exec")
    except SyntaxError as error:
        return f"{error.msg}: {text.splitlines()[error.lineno - 1]}"`;
  const faults = askCPython<string | null>(
    script,
    sources.map((source) => spell(source).text),
  );
  expect(faults.flatMap((fault, at) => (fault ? `${sources[at].path}: ${fault}` : []))).toEqual([]);
});

/** Values are written as Joopathon writes them, which is the one difference that nearly all show. */
const RUNNER = `
import builtins, contextlib, enum, io
def show(x, inside=False):
    if x is None or isinstance(x, bool): return json.dumps(x)
    if isinstance(x, enum.Enum): return x.name
    if type(x) in (list, tuple):
        return "(%s)" % " ".join(["lyst" if type(x) is list else "tuple", *(show(y, True) for y in x)])
    if type(x) is dict:
        return "(%s)" % " ".join(["dict", *(f"(: {show(k, True)} {show(v, True)})" for k, v in x.items())])
    return json.dumps(x, ensure_ascii=False) if inside and isinstance(x, str) else str(x)
def answer(text):
    out = io.StringIO()
    shown = lambda *values, **options: builtins.print(*map(show, values), **options)
    with contextlib.redirect_stdout(out):
        try:
            exec(text, {"__name__": "__main__", "print": shown})
        except BaseException as error:
            print("RAISED", repr(error))
    return out.getvalue()`;

/** The others are about what Joopathon does in its own way. */
const SAME_IN_PYTHON = `assign-operators assign-targets builtins callbacks class-containers closures
  comparison dict-methods float-distinct float-repr float-round host-words
  identifiers int-arithmetic int-bitwise int-crossing-2-53
  int-floor-division library-json library-math list-methods log-base-3 logic
  loops-for loops-while operator-keywords own-yield-next-iter power-negative
  printing sorting string-format-rounding string-unicode with-as-a-name`.split(/\s+/);

test('conformance programs print the same under CPython', () => {
  const cases = SAME_IN_PYTHON.map((wanted) => RUN_CASES.find(({ name }) => name === wanted)!);
  const texts = cases.map(({ entry }) => python(readFileSync(entry, 'utf8')));
  expect(askCPython(RUNNER, texts)).toEqual(cases.map(({ output }) => output));
});

test('operators have the parentheses that they need, and no others', () => {
  const leaf = fc.constantFrom('a', 'b', '2', '-3').map((text) => [text, `(${text})`]);
  const symbols = '+ - * / // % ** << >> & ^ | == < in is'.split(' ');
  const { tree } = fc.letrec<{ tree: string[] }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4, depthSize: 'max' },
      leaf,
      fc
        .tuple(fc.constantFrom(...symbols), tie('tree'), tie('tree'))
        .map(([op, a, b]) => [`(${op} ${a[0]} ${b[0]})`, `(${a[1]} ${op} ${b[1]})`]),
      fc
        .tuple(tie('tree'), leaf, tie('tree'), fc.boolean())
        .map(([a, b, c, isAnd]) =>
          isAnd
            ? [
                `(and (== ${a[0]} 1) (or ${b[0]} (- ${c[0]})))`,
                `((${a[1]} == 1) and (${b[1]} or (-${c[1]})))`,
              ]
            : [
                `(or (~ ${a[0]}) (and ${b[0]} (not (+ ${c[0]} 1))))`,
                `((~${a[1]}) or (${b[1]} and (not (${c[1]} + 1))))`,
              ],
        ),
      fc
        .tuple(tie('tree'), tie('tree'), tie('tree'))
        .map(([a, b, c]) => [`(? ${a[0]} ${b[0]} ${c[0]})`, `(${b[1]} if ${a[1]} else ${c[1]})`]),
      tie('tree').map((a) => [`(: ${a[0]} x)`, `(${a[1]} .x)`]),
      tie('tree').map((a) => [`(lambda () ${a[0]})`, `(lambda: ${a[1]})`]),
    ),
  }));
  const samples = fc.sample(tree, { seed: 18, numRuns: 300 });
  const script = `
def shape(text):
    try:
        return ast.dump(ast.parse(text))
    except SyntaxError:
        return None
def answer(pair):
    text, explicit = pair
    if shape(text) != shape(explicit): return "wrong: " + text
    opened = []
    for at, mark in enumerate(text):
        if mark == "(": opened.append(at)
        if mark == ")":
            start = opened.pop()
            if shape(text[:start] + text[start + 1:at] + text[at + 1:]) == shape(text):
                return "needless: " + text`;
  const pairs = samples.map(([prefix, explicit]) => [python(`? ${prefix};`), explicit]);
  expect(askCPython(script, pairs).filter(Boolean)).toEqual([]);
});
