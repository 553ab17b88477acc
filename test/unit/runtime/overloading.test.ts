import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectLikeCPython, sampleCases } from '../../support/cpython';
import { ENGINES, linkText, runProgram } from '../../support/programs';

/** Our name, its parameters, what it gives, and Python's name where that differs. */
const METHODS = [
  ...'add sub mul mod pow and or xor radd rsub rmul'
    .split(' ')
    .map((name) => [name, 'other', `"${name}"`]),
  ['div', 'other', '2.5', 'truediv'],
  ['rdiv', 'other', '3', 'rtruediv'],
  ['idiv', 'other', '4.0', 'floordiv'],
  ...['lt', 'le', 'gt', 'ge'].map((name, at) => [name, 'other', `${at % 2}`]),
  ['neg', '', '"neg"'],
  ['abs', '', '"abs"'],
  ['int', '', '7'],
  ['float', '', '2.0'],
  ['bool', '', 'FALSE'],
  ['len', '', '2'],
  ['hash', '', '-1'],
  ['repr', '', '"repr"'],
  ['format', 'other', 'other'],
  ['delitem', 'other', '1'],
];

const OPERATORS = '+ - * / // % ** & | ^'.split(' ');

const USES = [
  ...OPERATORS.map((op) => [`a = a ${op} b`, `set a (${op} a b);`]),
  ...OPERATORS.filter((op) => op !== '**').map((op) => [`a ${op}= b`, `${op}= a b;`]),
  ...['<', '>', '<=', '>='].map((op) => [`a = bool(a ${op} b)`, `set a (${op} a b);`]),
  ...['abs', 'int', 'float', 'bool'].map((name) => [`a = ${name}(a)`, `set a (${name} a);`]),
  ['a = -a', 'set a (- a);'],
  ['a = a ** 2', 'set a (** a 2);'],
  ['a = 1.5 * a', 'set a (* 1.5 a);'],
  ['a = pow(a, b)', 'set a (pow a b);'],
  ['a = sum([a])', 'set a (sum (lyst a));'],
  ['a = bool((1, a) > (1, b))', 'set a (> (tuple 1 a) (tuple 1 b));'],
  ['a = max(a, b) is a', 'set a (is (max a b) a);'],
  ['a = min([a, b]) is a', 'set a (is (min (lyst a b)) a);'],
  ['a = 1 if a else 2', 'set a (? a 1 2);'],
  ['a = not a', 'set a (not a);'],
  ['a = hash(a) == -2', 'set a (== (hash a) -2);'],
  ['a = str(a) == "repr"', 'set a (== (str a) "repr");'],
  ['a = "{:>3}".format(a)', 'set a (: "{:>3\\}" (format a));'],
  ['a = "%d %.1f" % (a, b)', 'set a (% "%d %.1f" a b);'],
  ['a = math.sqrt(a) + math.pow(a, b)', 'set a (+ (: math (sqrt a)) (: math (pow a b)));'],
  ['del a[b]; a = 0', 'del (slice a b); set a 0;'],
];

const CLASSES = sampleCases(fc.tuple(fc.subarray(METHODS, { minLength: 6 })), 8)
  .slice(0, 8)
  .map(([methods]) => methods)
  // Python derives nothing from `__lt__`, and we derive `<=` and `>=` where nothing else serves.
  .map((methods) => {
    const hasLess = methods.some(([name]) => name === 'lt');
    return METHODS.filter((row) => methods.includes(row) || (hasLess && /^(le|ge)$/.test(row[0])));
  });

test('system methods are chosen and called as in CPython', () => {
  const python = `import math
FALSE = False
${CLASSES.map(
  (methods, at) => `class C${at}:
${methods
  .map(
    ([name, other, result, own = name]) =>
      `    def __${own}__(self, ${other}): log.append("${at}${name}"); return ${result}`,
  )
  .join('\n')}`,
).join('\n')}
log = []
def made(n): return [${CLASSES.map((_, at) => `C${at}()`)}, 3, 2.0][n]
def run(use, left, right):
    log.clear(); a, b = made(left), made(right)
${USES.map(([code], at) => `    if use == ${at}: ${code}`).join('\n')}
    return [a, log]`;
  const joopathon = `import math;
${CLASSES.map(
  (methods, at) =>
    `class C${at} do (${methods
      .map(
        ([name, other, result]) =>
          `defun (__${name}__ ${other}) do ( : log (append "${at}${name}"); return ${result.toLowerCase()}; );`,
      )
      .join('\n')});`,
).join('\n')}
set log (lyst);
defun (made n) do ( return (slice (lyst ${CLASSES.map((_, at) => `(C${at})`).join(' ')} 3 2.0) n); );
defun (run use left right) (var a b) do (
  : log (clear); set a (made left); set b (made right);
  switch use ${USES.map(([, code], at) => `case ${at} do ( ${code} )`).join('\n')};
  return (lyst a log);
);`;
  const values = [...Array(CLASSES.length + 2).keys()];
  // Where both are of one class, Python tries no reflected method.
  const pairs = values.flatMap((a) => values.filter((b) => b !== a).map((b) => [a, b]));
  const cases = USES.flatMap((_, use) => pairs.map((pair) => [use, ...pair]));
  expectLikeCPython({ python, joopathon }, cases);
});

test.each(ENGINES)('%s: a method that does not fit stays ordinary', (engine) => {
  const program = linkText(`
    class Old do (
      defun (__bool__ why) do ( return false; );
      defun (__repr__) (decor static) do ( return "static"; );
      idefun (__gt__ other) do ( return true; );
      defun (__lt__ other) do ( return false; );
      defun (__neg__ a b) do ( return (+ a b); );
    );
    set x (Old);
    println (bool x) (repr x) (> x x) (: x (__neg__ 1 2));
    try do ( println (- x); ) except TypeError do ( println "no negation"; );`);
  expect(runProgram(program, engine).output).toBe('true <Old> false 3\nno negation\n');
});
