import { expect, test } from 'vitest';
import { advise } from '../../../shared/joopathon/from-python/advice';
import { intelligence } from '../../../shared/joopathon/service/intelligence';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { joop, temporaryFolder } from '../../support/joop';
import { linkText, runProgram } from '../../support/programs';
import { applyEdits } from './support';

const SETUP = `set a 7; set b 2; set n 5; set i 0; set width 9; set margin 4; set x 0;
set xs (lyst 3 1 2); defun (f (* given)) do ( return (len given); );
`;

function check(text: string) {
  return intelligence.check('/main.jp', new MemoryTree({ '/main.jp': text })).map(advise);
}

/** What the line prints, and then `x`, after the first fix is taken again and again; or null. */
function outputAfterFixes(line: string): string | null {
  let text = `${SETUP}${line}\nprintln x;`;
  for (let round = 0; round < 5; round++) {
    const findings = check(text).filter(({ span }) => span.start >= SETUP.length);
    if (findings.length === 0) return runProgram(linkText(text)).output;
    const fix = findings[0].fixes?.at(0);
    if (fix === undefined) return null;
    text = applyEdits(text, fix.edits);
  }
  return null;
}

// Each output is Python's, with its tuples and lists as Joopathon writes them.
test.each([
  ['print("last", n - 1)', 'last 4\n0'],
  ['print(len(xs)-1, -a ** 2)', '2 -49\n0'],
  ['x = a - 1', '6'],
  ['x = a, -1', '(tuple 7 -1)'],
  ['x = a,', '(tuple 7)'],
  ['x = (a + b) * -1', '-9'],
  ['x = (+ a -1)', '6'],
  ['x = "%d-%d" % (a, b)', '7-2'],
  ['x = "%s" % (a,)', '7'],
  ['x = a not in xs', 'true'],
  ['x = f(a, (b, n))', '2'],
  ['x, xs[0] = xs[0], a', '3'],
  ['x = (5) + 1', '6'],
  ['print ("a", b)', 'a 2\n0'],
  ["x = '''a'''", 'a'],
  ['x = tuple(xs)', '(tuple 3 1 2)'],
  ['x = 1 < b < n', 'true'],
  ['x = f"{a:03}!"', '007!'],
  ['x = {"k": a}["k"]', '7'],
  ['x = (a > b) + 1', '2'],
  ['x = sorted(xs, key=lambda v: -v)[0]', '3'],
  ['set x xs[0] == null || a * 2;', '14'],
  ['set my-list xs; x = my-list[0] + 1', '4'],
  ['println (f xs[0] (a + 1));', '2\n0'],
])('the fix for %s keeps its meaning', (line, output) => {
  expect(outputAfterFixes(line)).toBe(`${output}\n`);
});

test.each([
  'print("last", n-1)',
  'print("room", width-margin)',
  'x = xs[n-4]',
  'x = a-b',
  'x = n-len(xs)',
  'println n-1;',
  'x = a -1',
  'x = f(a -1)',
  'x = [a -1]',
  'x = (a -1) * 2',
  'x = - a + b',
  'x = (- a + b)',
  'x = f 1',
  'x = (a)',
  'x = f (a, b)',
  'x = f("a" "b")',
  'i, xs[i] = 1, 9',
  'xs[len(xs) - 1] = xs.pop()',
  'f (a, b);',
  'println a (b + 1) -1 * 2;',
  'x = add(a, b)',
  'a + 1',
  "'a note'",
  'println f"{a}";',
])('no fix is offered for %s, whose meaning is in doubt', (line) => {
  expect(outputAfterFixes(line)).toBeNull();
});

test.each([
  ['x = [y for y in xs]', '(lyst y for y in xs)'],
  ['"""Adds two numbers."""', 'to document a definition'],
  ['"""\nAdds.\n"""', 'to document a definition'],
  ["'''Adds two numbers.'''", 'to document a definition'],
  ['"Adds two numbers."', 'to document a definition'],
  ['@property', 'write plain methods'],
  ['@size.setter', 'write plain methods'],
  ['@staticmethod', '`(decor static)`'],
  ['@abstractmethod', '`abdefun'],
  ['@dataclass', 'list the fields'],
  ['@loudly', '(decor d)'],
])('the hint for %s is about it', (text, hint) => expect(check(text)[0].hint).toContain(hint));

const NEXT_LINES = [
  'x = 5',
  'print(1)',
  'greet 1;',
  'greet name;',
  ': xs (f);',
  'def f():',
  '? 1;',
];

test.each(['import math', 'import (as math m)', 'from math import pi', 'from math import all'])(
  'the `;` that `%s` lacks is blamed, whatever the next line is',
  (head) => {
    for (const next of NEXT_LINES) {
      const [{ severity, span, fixes }] = check(`${head}\n${next}`);
      expect([severity, span.start, fixes?.[0].title], next).toEqual([
        'error',
        head.length,
        'Add the missing `;`',
      ]);
    }
  },
);

test('an import or an enum may still go on over lines that are not indented', () => {
  const text = 'import math\n(as sys s);\nenum E a\nb;\nprintln (: math inf) (: s argv) (len E);';
  expect(runProgram(linkText(text)).output).toBe('inf (lyst "program") 2\n');
});

test.each(['run', 'check', 'fmt', 'build'])('joop %s shows the rewritten statement', (command) => {
  const cwd = temporaryFolder({ 'main.jp': 'x = 1 + 2\n' });
  expect(joop([command, 'main.jp'], { cwd }).stderr).toContain('hint: write `set x (+ 1 2);`');
});
