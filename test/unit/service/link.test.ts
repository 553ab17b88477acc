import { describe, expect, it } from 'vitest';
import { link, listModuleFunctions } from '../../../shared/joopathon/resolver/link';
import { Op } from '../../../shared/joopathon/code/op';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { formatDiagnostic } from '../../../shared/text/format-diagnostic';
import { linkFile, runProgram } from '../../support/programs';
import { byPath, MAIN, type Texts } from '../../support/service';

const linked = (texts: Texts) => link(MAIN, new MemoryTree(byPath(texts)));
const messages = (texts: Texts) => linked(texts).diagnostics.map(({ message }) => message);
const output = (texts: Texts) => runProgram(linkFile(MAIN, new MemoryTree(byPath(texts)))).output;

// prettier-ignore
describe('a program with one fault gets one error', () => {
  it.each([
    ['defun (f) do (); class f do ();', '`f` is declared twice'],
    ['import math; defun (math) do ();', '`math` is declared twice'],
    ['set x 1; defun (f x) (gvar x) do ();', '`x` is declared twice'],
    ['println (lambda (a a) a);', '`a` is declared twice'],
    ['defun (f) do (); set f 1;', '`f` is a function, and cannot be assigned to'],
    ['defun (f) do ( set len 1; );', '`len` is a built-in function, and cannot be assigned to'],
    ['from math import pi; set pi 3;', '`pi` is imported, and imported names are read-only'],
    ['defun (f) (gvar x) do ( set x 1; );', 'the module has no variable `x`'],
    ['defun (f) (gvar f) do ();', "`f` is a function, and `gvar` lists only the module's own variables"],
    ['set x 1; defun (f) do ( return (lambda () do ( del x; )); );', '`x` is a module variable, and `f` may only read it'],
    ['do ( gdefun do ( set x 1; ); )', '`x` is not declared'],
    ['return;', '`return` is outside any function'],
    ['switch 1 case 1 do ( continue; );', '`continue` is outside any loop'],
    ['println self;', '`self` is outside any method'],
    ['println (range);', '`range` takes 1 to 3 arguments, and is given none'],
    ['println (sorted () (= key len) (= key len));', 'the argument `key` is given twice'],
    ['import math; println (: math cake);', 'the module `math` has no `cake`'],
    ['class A A do ();', '`A` inherits from itself'],
    ['class A B do (); class B A do ();', '`B` inherits from itself, through `A`'],
    ['hedron H (does H) do ();', '`H` inherits from itself'],
    ['class A Gone do ( defun (f) do ( return inherited; ); );', 'there is no class or hedron `Gone`'],
    ['hedron H do (); class A H do ();', '`H` is a hedron, and cannot be a base class'],
    ['class B do (); class A (does B) do ();', '`B` is a class, and `does` takes only hedrons'],
    ['class A len do ();', '`len` is a built-in function, not a class'],
    ['class E Exception (var message) do ();', '`message` is already a field of `Exception`'],
    ['class A do ( idefun (m) do (); ); class B A do ( defun (m) do (); );', '`m` is already a private method of `A`'],
    ['class A do ( defun (m) do (); ); class B A do ( idefun (m) do (); );', '`m` is already a method of `A`'],
    ['hedron H (const (K 1)) do (); class A (does H) (var K) do ();', '`K` is already a constant of `H`'],
    ['hedron H (const (K 1)) do ( defimp (m) do ( set K 2; ); );', '`K` is a constant, and cannot be assigned to'],
    ['abclass A do ( abdefun (a); abdefun (b); ); abclass B A do (); class C B do ();', '`C` lacks the abstract methods `a` and `b`'],
    ['class A do ( idefun (m) do (); ); class B A do ( defun (n) do ( : super (m); ); );', '`m` is private to `A`'],
    ['class A do ( defun (m) do ( : super (m); ); );', '`A` inherits no method `m`'],
    ['class A (var is-on) do ( defun (get-on) do (); ); class B A do ( defun (m) do ( del (: self is-on); ); );', '`is-on` is guarded, and only `A` may assign to it'],
    ['class A (var n) do ( defun (m) (decor static) do ( return n; ); );', '`n` belongs to an instance, and the static method `m` has none'],
    ['enum E a a;', '`a` is declared twice'],
    ['enum E (: 1 5) 3;', '`E` has the member 3 twice'],
    ['enum E (: "z" "a");', 'this range runs backward'],
    ['enum E a b; println (venum E c);', '`E` has no member `c`'],
    ['enum E 1 3; println (venum E 2);', '`E` has no member `2`'],
    ['println (venum len a);', '`len` is a built-in function, and `venum` needs an enum'],
    ['from gone import all; println anything;', 'there is no module `gone`'],
  ])('%s', (text, message) => expect(messages(text)).toEqual([message]));

  it.each([
    [{ 'main.jp': 'from a import f;', 'a.jp': 'idefun (f) do ();' }, '`f` is private to the module `a`'],
    [{ 'main.jp': 'from a import pi;', 'a.jp': 'from math import pi;' }, 'the module `a` has no `pi`'],
    [{ 'main.jp': 'import a;', 'a.jp': 'import b;', 'b.jp': 'import a;' }, 'import cycle: a → b → a'],
    [{ 'main.jp': 'import geo;', 'geo/a.jp': '' }, '`geo` is a folder, not a module'],
    [{ 'main.jp': 'from geo import b;', 'geo/a.jp': '' }, 'that folder has no module `b`'],
  ])('%j', (texts, message) => expect(messages(texts)).toEqual([message]));
});

describe('importing all from a name that the library has too', () => {
  it('takes the modules of a folder of that name', () => {
    const main = 'from time import all; println (: clock hour);';
    expect(output({ 'main.jp': main, 'time/clock.jp': 'set hour 7;' })).toBe('7\n');
  });

  it('passes over a folder that has no modules', () => {
    const main = 'from json import all; println (dumps 1);';
    expect(output({ 'main.jp': main, 'json/data.txt': '' })).toBe('1\n');
  });
});

describe('a hint', () => {
  it.each([
    ['println None;', 'Joopathon writes `null`'],
    ['println (list 1 2);', 'to give the items one by one, write (lyst 1 2 3)'],
    ['println (sum);', 'call it as (sum xs [start=])'],
    ['class A do (); println (new A);', 'calling a class makes an object: (Point 1 2)'],
    ['printn 1;', 'did you mean `print`?'],
    ['println (sqrt 2);', 'import it first: from math import sqrt;'],
    ['import math; println (sqrt 2);', 'it belongs to `math`: write (: math (sqrt …))'],
    ['enum Color red; println red;', 'it belongs to `Color`: write (: Color red)'],
    ['set n 1; println n-1;', 'a hyphen is part of a name; to subtract, write (- n 1)'],
    ['println (upper "a");', 'it is a method: write (: object (upper …))'],
    ['import maths;', 'did you mean `math`?'],
  ])('for %s', (text, hint) => expect(linked(text).diagnostics[0].hint).toBe(hint));

  it('comes with both places of a name that is declared twice', () => {
    const [diagnostic] = linked('defun (f) do ();\nenum f a;').diagnostics;
    expect(formatDiagnostic(diagnostic).split('\n')).toEqual([
      '/p/main.jp:2:6: error: `f` is declared twice',
      '  2 | enum f a;',
      '    |      ^',
      '  hint: give one of them another name',
      '  /p/main.jp:1:8: note: it is first declared here',
      '  1 | defun (f) do ();',
      '    |        ^',
      '',
    ]);
  });
});

it('reports a misspelling beside a syntax error, but no echo of that error', () => {
  const found = messages('defun f(x) do ();\nf 1;\nprintln lenght;');
  expect(found.filter((message) => message.includes('not declared'))).toEqual([
    '`lenght` is not declared',
  ]);
});

// prettier-ignore
describe('what a name means', () => {
  it.each([
    ['a loop in a lambda has its own name', 'set i 0; call (lambda () do ( for i in (1 2) do (); )); println i;', '0'],
    ['start-up code loops in a module variable', 'do ( gdefun (var i) do ( for i in (1 2) do (); ); defun (__main__) do ( println i; ); )', '2'],
    ['a decorator may use a later decorated function', 'defun (a) (decor d) do (); defun (d f) (decor id) do ( return 7; ); defun (id f) do ( return f; ); println a;', '7'],
    ['a default method fulfils an abstract one', 'hedron H do ( defimp (m) do ( return 1; ); ); abclass A do ( abdefun (m); ); class B A (does H) do (); println (: (B) (m));', '1'],
    ['self may reach the member of a subclass', 'class A do ( defun (m) do ( return (: self x); ); ); class B A (var (= x 4)) do (); println (: (B) (m));', '4'],
    ['a range of an enum skips its gaps', 'enum E 1 (: 4 5) 9; println (list (venum E (: 1 5)));', '(lyst 1 4 5)'],
    ['1 and 1.0 are two constants', 'println 1 1.0 0.0 -0.0 "1";', '1 1.0 0.0 -0.0 1'],
  ])('%s', (_, text, printed) => expect(output(text)).toBe(`${printed}\n`));

  it('finds a module whatever the case of its extension or the form of its accents', () => {
    const texts = { 'main.jp': 'from caf\u00e9 import n; println n;', 'cafe\u0301.JP': 'set n 5;' };
    expect(output(texts)).toBe('5\n');
  });
});

describe('size', () => {
  it.each([
    ['operators', `println ${'(- '.repeat(990)}1${')'.repeat(990)};`],
    ['calls', `println ${'(abs '.repeat(990)}1${')'.repeat(990)};`],
    ['method calls', `println ${'(: "" (join '.repeat(495)}""${'))'.repeat(495)};`],
    ['lambdas', `println ${'(lambda () '.repeat(990)}1${')'.repeat(990)};`],
    ['blocks', `${'for i in () do ( '.repeat(990)}${');'.repeat(990)}`],
  ])('takes %s nested to the limit', (_, text) => expect(messages(text)).toEqual([]));

  it('refuses a chain of members past the limit', () => {
    expect(messages(`println (: 1${' a'.repeat(1001)});`)[0]).toContain('limit of 1,000');
  });

  it('takes a chain of 10,000 base classes, last first', () => {
    const classes = Array.from({ length: 10_000 }, (_, n) => {
      return `class C${n} C${n + 1} do ( defun (m${n}) do ( return (len x); ); );`;
    });
    const { program } = linked(`${classes.join('\n')} class C10000 (var x) do ();`);
    expect(program?.classes[0].name).toBe('C10000');
  });

  it('takes a chain of 3,000 imports', () => {
    const chain = Array.from({ length: 3000 }, (_, n) => [`m${n}.jp`, `import m${n + 1};`]);
    const { program } = linked({
      'main.jp': 'import m0;',
      'm3000.jp': '',
      ...Object.fromEntries(chain),
    });
    expect(program?.modules[0].name).toBe('m3000');
  });
});

it("lists every module's functions, with the node that yields each", () => {
  const functions = listModuleFunctions(
    linked({ 'main.jp': 'import a; defun (g) (decor str) do ();', 'a.jp': 'idefun (f) do ();' }),
  );
  expect(functions.map(({ module, name, node }) => [module, name, node.op])).toEqual([
    ['a', 'f', Op.Function],
    ['main', 'g', Op.Global],
  ]);
});
