import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diskTree } from '../../../electron/host/system/disk';
import { convertProject } from '../../../shared/joopathon/convert/convert';
import { convertExpression, convertSnippet } from '../../../shared/joopathon/convert/snippets';
import { format } from '../../../shared/joopathon/syntax/formatter/format';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { Source } from '../../../shared/text/source';
import type { Files } from '../../support/folders';
import { joop, temporaryFolder } from '../../support/joop';
import { ENGINES, linkFile, runProgram } from '../../support/programs';

const FIXTURES = join(import.meta.dirname, '../../fixtures/convert');
const SAMPLES = readdirSync(FIXTURES).map((name) => [
  name,
  readFileSync(join(FIXTURES, name), 'utf8'),
]);

function convert(files: Files, source = 'main.py') {
  const project = convertProject(`${temporaryFolder(files)}/${source}`, diskTree);
  const errors = project.diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ source, span, message }) => `${source.lineAt(span.start)}: ${message}`);
  const tree = new MemoryTree(
    Object.fromEntries([...project.files].map(([path, text]) => [`/${path}`, text])),
  );
  const run = (engine = ENGINES[0]) => runProgram(linkFile('/main.jp', tree), engine);
  return { ...project, errors, run, main: project.files.get('main.jp')! };
}

test.each(SAMPLES)('%s prints what CPython prints, and is formatted', (name, python) => {
  const { errors, run, main } = convert({ 'main.py': python });
  expect(errors).toEqual([]);
  const expected = execFileSync('python3', ['-W', 'ignore', join(FIXTURES, name)], {
    encoding: 'utf8',
  });
  for (const engine of ENGINES) {
    const { output, failure } = run(engine);
    expect({ output, failure: failure ?? null }).toEqual({
      output: expected.replaceAll('\r', ''),
      failure: null,
    });
  }
  expect(format(new Source('main.jp', main)).text).toBe(main);
});

test('names, comments and docstrings are kept, and members go by their bare names', () => {
  const python =
    'class Tally:\n    """Counts."""\n    def bump(self, by=1):\n        # Once.\n        self.total += by  # more\n';
  expect(convertSnippet(python).text).toBe(
    '# Counts.\nclass Tally (var total) do (\n  defun (bump (= by 1)) do (\n    # Once.\n    += total by;  # more\n  );\n);\n',
  );
});

test('a computed name is matched only with the members that fit it, in any module', () => {
  const { main, files, run } = convert({
    'base.py': 'def send(to, word):\n  name = f"on_{word}"\n  return getattr(to, name)()\n',
    'main.py': [
      'from base import send',
      'class Door:',
      '  def on_knock(self): return "who?"',
      '  def shut(self): pass',
      'print(send(Door(), "knock"))',
    ].join('\n'),
  });
  expect(files.get('base.jp')!.match(/case "\w+"/g)).toEqual(['case "on_knock"']);
  expect(main).not.toContain('getattr');
  expect(run().output).toBe('who?\n');
});

test('a test for many classes is written once', () => {
  const pieces = Array.from(
    { length: 20 },
    (_, n) =>
      `class C${n}:\n  def __iadd__(self, by): return ${n}\nall_.append(C${n}())\nall_[-1] += 1\n`,
  );
  const { main, run } = convert({ 'main.py': `all_ = []\n${pieces.join('')}print(sum(all_))\n` });
  expect(main.match(/isinstance/g)).toHaveLength(1);
  expect(run().output).toBe('190\n');
});

test('only the classes that may need a field are given it, and numbers are updated plainly', () => {
  const { main } = convert({
    'main.py': [
      'class Task:\n  def __init__(self): self.state = self.cost = 0',
      'class Job:\n  def __init__(self): self.steps = 1',
      'class Point:\n  def __iadd__(self, other): return self',
      'things = [Task(), Job(), Point()]',
      'job = things[1]\njob.state = job.steps\njob.steps += 1\nthings[0].cost += 1\n',
    ].join('\n'),
  });
  expect(main.match(/^class .*(?= do)/gm)).toEqual([
    'class Task (var state cost)',
    'class Job (var steps state)',
    'class Point',
  ]);
  expect(main).not.toContain('isinstance');
});

test('a package, and what it passes on, is imported from where it is defined', () => {
  const { errors, run } = convert({
    'main.py': 'import geo.shapes\nfrom geo import area\nprint(area(2), geo.shapes.UNIT)\n',
    'geo/__init__.py': 'from .shapes import area\n',
    'geo/shapes.py':
      'UNIT = "m"\ndef area(n): return n * n\nif __name__ == "__main__": print("no")\n',
  });
  expect([errors, run().output]).toEqual([[], '4 m\n']);
});

test.each<[string, Record<string, string>]>([
  [
    'a subclass is `cls` and `type(self)` to a base in another module',
    {
      'main.py':
        'from base import Base\nSTEP = 100\nclass Sub(Base): pass\nmade = Sub.make(2).next()\nprint(type(made).__name__, made.n, STEP)\n',
      'base.py':
        'STEP = 3\nclass Base:\n  def __init__(self, n): self.n = n\n  @classmethod\n  def make(cls, n): return cls(n * STEP)\n  def next(self): return self.__class__(self.n + 1)\n',
    },
  ],
  [
    'modules that use each other become one file, and keep their names apart',
    {
      'main.py':
        'from shape import Shape, UNIT\nimport dot\nprint(Shape().smallest(0).size(), UNIT, dot.UNIT, dot.count())\n',
      'shape.py':
        'import math\nUNIT = 2\nclass Shape:\n  def smallest(self, Dot, seen=[]):\n    import dot\n    return dot.Dot()\n  def size(self): return math.floor(UNIT * 1.5) + abs(-1)\nif __name__ == "__main__": print("no")\n',
      'dot.py':
        'from math import pi\nimport shape\nUNIT = shape.UNIT * 5\ndef abs(x): return 100\nclass Dot(shape.Shape): pass\ndef count(seen=[7]):\n  global UNIT\n  UNIT += seen[0]\n  return round(pi) + UNIT + abs(0)\nif __name__ == "__main__": print("no")\n',
    },
  ],
  [
    'modules import each other at their start',
    {
      'main.py': 'import even\nprint(even.test(4), even.test(3))\n',
      'even.py':
        'import odd\nWORD = odd.WORD + "!"\ndef test(n): return odd.test(n - 1) if n else WORD\n',
      'odd.py': 'import even\nWORD = "no"\ndef test(n): return even.test(n - 1) if n else WORD\n',
    },
  ],
  [
    'a module updates an object in place, though it cannot import its class',
    {
      'main.py':
        'from sums import grow\nclass Pile:\n  n = 0\n  def __iadd__(self, n):\n    self.n += n\n    return self\nclass Heap(Pile): pass\nprint(grow(Heap()).n, grow(1))\n',
      'sums.py': 'def grow(total):\n  total += 2\n  return total\n',
    },
  ],
  [
    'a variable is assigned through its module',
    {
      'main.py': 'import options\noptions.level = 3\noptions.level += 1\nprint(options.read())\n',
      'options.py': 'level = 0\ndef read(): return level\n',
    },
  ],
  [
    'modules that act as they start do so in order, though none of their names is used',
    {
      'main.py': 'from first import A\nimport kit.part, plug, table\nprint(A, len(table.ROWS))\n',
      'first.py': 'A = 1\nprint("first")\n',
      'kit/__init__.py': 'from . import loud\n',
      'kit/loud.py': 'print("loud")\n',
      'kit/part.py': '',
      'plug.py': 'import table\ntable.ROWS["a"] = 1\n',
      'table.py': 'ROWS = {}\n',
    },
  ],
])('%s', (_, files) => {
  const expected = execFileSync('python3', ['-B', `${temporaryFolder(files)}/main.py`], {
    encoding: 'utf8',
  });
  const { errors, run, files: made } = convert(files);
  expect(errors).toEqual([]);
  for (const [path, text] of made)
    if (path.endsWith('.jp')) expect(format(new Source(path, text)).text).toBe(text);
  for (const engine of ENGINES) expect(run(engine).output).toBe(expected.replaceAll('\r', ''));
});

test.each(['shop', 'shop/__main__.py'])('a package may import itself by name: %s', (source) => {
  const { errors, run, files } = convert(
    {
      'shop/__init__.py': 'from shop.till import total\n',
      'shop/__main__.py':
        'import shop.till\nfrom shop import total\nprint(total(), shop.till.TAX)\n',
      'shop/till.py': 'from .rates import TAX\ndef total(): return 1 + TAX\n',
      'shop/rates.py': 'TAX = 2\n',
      'shop/env/pyvenv.cfg': '',
      'shop/env/installed.py': 'x = 1j\n',
    },
    source,
  );
  expect([errors, run().output]).toEqual([[], '3 2\n']);
  expect([...files.keys()].filter((path) => path.includes('env'))).toEqual([]);
});

test.each([
  ['def f(loud): return 1 if loud else 0\nf(True)\nwhile True: break\n', false],
  ['def f(n): return n > 1\ndone = False\nsorted([], reverse=True)\n', false],
  ['seen = {}\nseen[1] = True\n', true],
  ['def f(xs, flag): xs.append(flag)\nf([], 1 < 2)\n', true],
])('only a bool that is lost from sight brings the warning: %j', (python, isWarned) => {
  const { diagnostics } = convertSnippet(python);
  expect(diagnostics.some(({ message }) => message.startsWith('bools are not'))).toBe(isWarned);
});

describe('what cannot be converted', () => {
  test('stays as a comment that raises, while the rest runs', () => {
    const { errors, main, run } = convert({
      'main.py': 'def f(s):\n    return eval(s)\nprint("rest")\nf("1")\n',
    });
    expect(errors).toEqual([expect.stringMatching(/^2: cannot convert `eval`/)]);
    expect(main).toContain('# return eval(s)');
    expect(run()).toMatchObject({
      output: 'rest\n',
      failure: { traceback: { type: 'NotImplementedError' } },
    });
  });

  test.each([
    ['class A: pass\nclass B: pass\nclass C(A, B): pass\n', /^3: .*several bases/],
    ['class A(metaclass=type): pass\n', /^1: .*metaclass/],
    ['async def f(): pass\n', /^1: .*async/],
    ['x = b"a"\n', /^1: .*bytes/],
    ['class A:\n  def f(self): self.__dict__ = {}\n', /^2: .*__dict__/],
    ['x = 1j\n', /^1: .*complex/],
    ['print(id([]))\n', /^1: .*`id` of what is no object/],
    ['import socket\nsocket.socket()\n', /^2: .*socket/],
    ['print(getattr(1, "a" + "b"))\n', /^1: .*getattr/],
    ['class A: pass\nsetattr(A(), input(), 1)\n', /^2: .*no field has such a name/],
    ['class A: pass\nprint(hasattr([], input()))\n', /^2: .*no object of your classes/],
    ['x = 1\nprint "hello"\n', /^2: this is Python 2/],
    ['with a as b as c: pass\n', /^1: this is not valid Python 3/],
    ['with a as f(): pass\n', /^1: Python cannot assign/],
    ['x = 1\ny = = 2\n', /^2: this is not valid Python 3/],
    [`x = ${'['.repeat(5000)}${']'.repeat(5000)}\n`, /^1: this is n/],
  ])('says why: %#', (python, message) => {
    expect(convert({ 'main.py': python }).errors).toEqual([expect.stringMatching(message)]);
  });

  test('modules whose start-up code needs each other', () => {
    const { errors } = convert({
      'main.py': 'import a\nprint(a.LAST)\n',
      'a.py': 'FIRST = 1\nimport b\nLAST = b.MIDDLE\n',
      'b.py': 'import a\nMIDDLE = a.FIRST\n',
    });
    expect(errors).toEqual([expect.stringMatching(/^\d: .*import/)]);
  });
});

test('tabs, CRLF, a byte-order mark and a coding line change nothing', () => {
  const clean = 'if 1:\n    print("""é\nb""")\n';
  const variants = [
    clean.replace('    ', '\t'),
    clean.replaceAll('\n', '\r\n'),
    `\ufeff${clean}`,
    Buffer.from(`# coding: latin-1\n${clean}`, 'latin1'),
  ];
  for (const variant of variants)
    expect(convert({ 'main.py': variant }).main).toBe(convert({ 'main.py': clean }).main);
});

test('a snippet may be indented and use names from elsewhere', () => {
  expect(convertSnippet('    total += price\n    show(total)\n').text).toBe(
    '+= total price;\nshow total;\n',
  );
  expect(convertSnippet('a = 1\n    b = """x\n    y"""').text).toBe(
    'set a 1;\nset b "x\\n    y";\n',
  );
  expect(convertSnippet('  def __init__(self, by):\n    self.size = by\n').text).toBe(
    'defun (__init__ by) do (\n  set size by;\n);\n',
  );
  expect(convertSnippet('set total 0;').text).toBeNull();
  expect(convertExpression('a.b(1) + xs[-1]')).toBe('(+ (: a (b 1)) (slice xs -1))');
});

test('no mutation of a source makes it crash', () => {
  const mutation = fc.record({
    sample: fc.constantFrom(...SAMPLES),
    from: fc.nat(3000),
    to: fc.nat(3000),
    cut: fc.nat(6),
    copied: fc.nat(8),
  });
  const runs = Number(process.env.FUZZ_RUNS ?? 100);
  fc.assert(
    fc.property(mutation, ({ sample: [, python], from, to, cut, copied }) => {
      const [a, b] = [from % python.length, to % python.length];
      const text = python.slice(0, a) + python.slice(b, b + copied) + python.slice(a + cut);
      const { files } = convertProject('/main.py', new MemoryTree({ '/main.py': text }));
      expect(format(new Source('main.jp', files.get('main.jp')!)).errors).toEqual([]);
    }),
    { seed: 2026, numRuns: runs, endOnFailure: true },
  );
}, 120_000);

test('joop convert makes a project that runs, and keeps out of a folder that is in use', () => {
  const cwd = temporaryFolder({ 'hello.py': 'print("hi")\n', 'bad.py': 'x = 1j\n' });
  expect(joop(['convert', 'hello.py', '-o', 'out'], { cwd }).status).toBe(0);
  expect(joop(['run', 'out'], { cwd }).stdout).toBe('hi\n');
  expect(joop(['convert', 'bad.py', '-o', 'out'], { cwd }).stderr).toContain('--force');
  expect(joop(['convert', 'bad.py', '-o', 'out', '--force'], { cwd }).status).toBe(1);
});

test('a long module parses whole', () => {
  const functions = Array.from(
    { length: 400 },
    (_, n) => `"""Part."""\n\nfrom math import pi\n\n\ndef f${n}():\n    return pi\n`,
  );
  expect(convertSnippet(functions.join('')).diagnostics).toEqual([]);
});
