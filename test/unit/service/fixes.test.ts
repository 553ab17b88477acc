import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../../shared/joopathon/service/rename-check';
import { applyGroups, MAIN, openService, type Texts } from '../../support/service';
import { outputOf } from './samples';

const messages = (texts: Texts) =>
  openService(texts)
    .service.diagnostics(MAIN)
    .map(({ message }) => message);

/** The text after the one fix or action whose title starts so. */
function after(given: Texts, title: string) {
  const { service, texts, offset } = openService(given);
  const findings = service.diagnostics(MAIN);
  const span = offset < 0 ? findings[0].span : { start: offset, end: offset };
  const fixes = [...findings.flatMap(({ fixes = [] }) => fixes), ...service.actions(MAIN, span)];
  const fix = fixes.find((each) => each.title.startsWith(title));
  expect(fixes.map((each) => each.title).join()).toContain(title);
  return applyEdits(texts[MAIN], fix!.edits);
}

const TANK = 'class T (var n) (ivar p) do ( defun (set-n v) do ( set n v; ); );\n';

// prettier-ignore
describe('a warning', () => {
  it.each([
    ['defun (f) (var a) do ();', 'the variable `a` is never used'],
    ['defun (f) (var a) do ( set a 1; );', 'the variable `a` is given a value, but never read'],
    ['set a 1;', 'the variable `a` is given a value, but never read'],
    ['do ( gdefun (ivar a) do (); )', 'the variable `a` is never used'],
    ['import math;', '`math` is imported, but never used'],
    ['from math import pi (as e euler); println pi;', '`euler` is imported, but never used'],
    ['defun (f) do ( return; println; );', 'this code can never run'],
    ['defun (f x) do ( if x do ( return; ) else do ( raise KeyError; ); println; );', 'this code can never run'],
    ['while true do ( for i in () do ( break; ); ); println;', 'this code can never run'],
    ['set sum (sum (1 2));', '`sum` here is your variable, not the built-in function'],
    [`${TANK}set (: (T) n) 1;`, '`n` is guarded, and only `T` may assign to it'],
    [`${TANK}println (: (T) p);`, '`p` is private to `T`'],
    ['enum E red; println (: E blue);', '`E` has no member `blue`'],
    ['class A (var x) do ( defun (m x) do ( set x x; ); );', 'this assigns `x` to itself, and not to the field'],
    [': (lyst) (push 1);', 'a list has no member `push`'],
    ['class A do ( defun (__floordiv__) do (); );', 'the language never calls `__floordiv__`'],
    ['class A do ( defun (__gt__) do (); );', '`__gt__` stays an ordinary method, because its parameters do not fit'],
    ['class A do ( defun (__repr__) (decor static) do (); );', '`__repr__` stays an ordinary method, because it is static'],
    ['defun (f row i) do ( set (tuple i (slice row i)) (1 2); );', 'this target is found with the old `i`, not the one assigned before it'],
    ['defun (f at) do ( set (tuple at (: at link)) (1 2); );', 'this target is found with the old `at`, not the one assigned before it'],
    ['defun (f n) do ( set (tuple (: n link) (: n link back)) (1 2); );', 'this target is found with the old `link`, not the one assigned before it'],
    ['defun (f a i) do ( set (tuple (slice a i) (slice a (- (slice a i) 1))) (1 2); );', 'this target is found with the old `(slice a i)`, not the one assigned before it'],
    ['defun (f xs) do ( set (slice xs (- (len xs) 1)) (: xs (pop)); );', 'this target is found before the value is evaluated, which may change `xs`'],
    ['defun (f d) do ( set (slice d (input)) (input); );', 'this target is found before the value is evaluated, which may change `input`'],
    ['set i 0; defun (step) (gvar i) do ( ++ i; ); defun (f xs) do ( set (slice xs i) (step); );', 'this target is found before the value is evaluated, which may change `i`'],
    ['class A (var at) do ( defun (step) do ( ++ (: self at); ); defun (f xs) do ( set (slice xs at) (step); ); );', 'this target is found before the value is evaluated, which may change `at`'],
  ])('for %s', (text, message) => expect(messages(text)).toEqual([message]));

  it.each([
    'defun (f a i j) do ( set (tuple (slice a i) (slice a j) i) (1 2 3); );',
    'defun (f heap) do ( set (slice heap 0) (: heap (pop)); );',
    'defun (f memo n) do ( -- n; set (slice memo n) (f memo n); );',
    'defun (f unused) (var _kept) do ( for i in (1 2) do (); );',
    'do ( gdefun (var for-others) do (); )',
    'try do ( : (lyst) (push 1); ) except AttributeError do ();',
    'defun (f xs) (var a) do ( set a xs; += a (lyst 1); );',
    'while true do ( if (input) do ( break; ); ); println;',
    'defun (f) do ( try do ( return; ) except KeyError do (); println; );',
    'defun (f c) (var x) do ( set x (lyst); if c do ( set x c; ); : x (push 1); );',
    'from math import sqrt; class A do ( defun (m) do ( return (sqrt 1); ); );',
  ])('is not given for %s', (text) => expect(messages(text)).toEqual([]));

  it('is not given for the variables of a script that is imported', () => {
    expect(messages({ 'main.jp': 'set a 1;', 'user.jp': 'from main import a;' })).toEqual([]);
  });
});

// prettier-ignore
describe('a quick fix', () => {
  it.each([
    ['Change to', 'println (lenn "");', 'println (len "");'],
    ['Declare', 'defun (f) do ( set a 1; );', 'defun (f) (var a) do ( set a 1; );'],
    ['Declare', 'defun (f (= n 1)) (var b) do ( set a b; );', 'defun (f (= n 1)) (var b a) do ( set a b; );'],
    ['Declare', 'do ( gdefun (ivar b) do ( set a b; ); )', 'do ( gdefun (var a) (ivar b) do ( set a b; ); )'],
    ['Declare', 'call (lambda () do ( set a 1; ));', 'call (lambda () (var a) do ( set a 1; ));'],
    ['Declare `a` as a field', 'class A (var b) do ( defun (m) do ( set a b; ); );', 'class A (var b a) do ( defun (m) do ( set a b; ); );'],
    ['Declare `age` as a field', 'hedron H do (); class A (does H) do ( defun (m) do ( set (: self age) 1; ); );', 'hedron H do (); class A (does H) (var age) do ( defun (m) do ( set (: self age) 1; ); );'],
    ['Add `n`', 'set n 0; defun (f) (var a) do ( set n a; );', 'set n 0; defun (f) (var a) (gvar n) do ( set n a; );'],
    ['Escape', 'println "a}";', 'println "a\\}";'],
    ['Use the setter', `${TANK}set t (T); += (: t n) 2;`, `${TANK}set t (T); : t (set-n (+ (: t n) 2));`],
    ['Use the setter', `${TANK}class U T do ( defun (m) do ( set n 0; ); );`, `${TANK}class U T do ( defun (m) do ( set-n 0; ); );`],
    ['Add `import math`', 'println (: math pi);', 'import math;\nprintln (: math pi);'],
    ['Add `from math', 'do (\n# Note\ndefun (f) do ( sqrt 2; );\n)', 'do (\nfrom math import sqrt;\n# Note\ndefun (f) do ( sqrt 2; );\n)'],
    ['Remove the import', 'import math;\nprintln;', 'println;'],
    ['Remove the import', 'import (as math m) sys; println (: sys argv);', 'import sys; println (: sys argv);'],
    ['Remove the variable', 'defun (f) (var a) do ();', 'defun (f) do ();'],
    ['Remove the unreachable', 'defun (f) do (\n  return;\n  println 1;\n);', 'defun (f) do (\n  return;\n);'],
  ])('%s: %s', (title, before, expected) => expect(after(before, title)).toBe(expected));

  it.each<[string, Texts]>([
    ['start-up code', { 'main.jp': 'import noisy;', 'noisy.jp': 'println 1;' }],
    ['the start-up code of its imports', { 'main.jp': 'from a import n;', 'a.jp': 'import b; set n 1;', 'b.jp': 'do ( gdefun do ( println 1; ); )' }],
    ['a decorator', { 'main.jp': 'import a;', 'a.jp': 'defun (f) (decor str) do ();' }],
    ['what keeps a loop from being a module', 'import math; do ( println 1; ) while false;'],
    ['a declaration', 'defun (f) do ( println i; return; for i in () do (); );'],
    ['or repeat a call', `${TANK}++ (: (T) n);`],
    ['the step of a loop', `${TANK}set t (T); for (?; ? false; ++ (: t n)) do ();`],
  ])('does not remove %s', (_, texts) => {
    expect(openService(texts).service.diagnostics(MAIN).flatMap(({ fixes = [] }) => fixes)).toEqual([]);
  });

  it('removes the import of a module that only holds data', () => {
    expect(after({ 'main.jp': 'import a;', 'a.jp': 'set xs (lyst 1);' }, 'Remove the import')).toBe('');
  });

  it('imports from another module of the project', () => {
    const texts = { 'main.jp': 'import sys;\nprintln (Cube);', 'geo/solids.jp': 'class Cube do ();' };
    expect(after(texts, 'Add `from')).toBe('import sys;\nfrom (: geo solids) import Cube;\nprintln (Cube);');
  });
});

describe('an action', () => {
  it('generates accessors by the naming rules', () => {
    const text = after('class ‸A (var size (= full true) is-open) do ();', 'Generate accessors');
    expect(text.match(/(?<=defun \()[\w-]+/g)).toEqual(
      'get-size set-size is-full set-full get-open set-open'.split(' '),
    );
    expect(messages(text)).toEqual([]);
  });

  it('adds the missing abstract methods after the last one', () => {
    const shape = 'hedron Shape do ( abdefun (area (= unit 1)); );\n';
    expect(after(`${shape}class A (does Shape) do (\n  defun (m) do ()\n);`, 'Add the miss')).toBe(
      `${shape}class A (does Shape) do (
  defun (m) do ();
  defun (area (= unit 1)) do (
    raise (RuntimeError "area is not written yet");
  );
);`,
    );
  });

  it.each(['', 'do ()', 'do (\ndefun (f) do ()\n)\n', 'println 1 # note'])(
    'adds a subclass, with its import and methods, to %j',
    (main) => {
      const base = 'abclass Shape do ( abdefun (area); );';
      const { service } = openService({ 'main.jp': main, 'shapes.jp': base });
      const text = applyEdits(main, service.newClass(MAIN, 'Disc', '/p/shapes.jp#Shape'));
      expect(text).toContain('class Disc Shape do (\n  defun (area) do (');
      expect(messages({ 'main.jp': text, 'shapes.jp': base })).toEqual([]);
    },
  );

  it.each<[string, Texts, string]>([
    ['A', 'class A do ();', 'already has'],
    ['A', { 'main.jp': 'from a import all;', 'a.jp': 'class A do ();' }, 'already has'],
    ['KeyError', 'try do () except KeyError do ();', 'line 1 of main'],
    ['len', { 'main.jp': '', 'user.jp': 'from main import all; ? (len "");' }, 'line 1 of user'],
  ])('refuses a class %s in %j', (name, texts, why) => {
    expect(() => openService(texts).service.newClass(MAIN, name, null)).toThrow(why);
  });
});

// prettier-ignore
describe('generating accessors', () => {
  function generate(use: string, title = 'Generate accessors') {
    const { service, texts, path, offset, files } = openService({
      'box.jp': 'class ‸Box (var (= n 1) items) do ( defun (__init__) do ( set items (lyst); ); );',
      'main.jp': `from box import Box; set b (Box); set old (: b items); ${use} println (: b n) old;`,
    });
    const actions = service.actions(path, { start: offset, end: offset });
    const { edits, consequences = [], obstacle } = actions.find((each) => each.title.startsWith(title))!;
    const own = edits.map((edit) => ({ ...edit, source: files.read(path)! }));
    return { obstacle, texts, edited: applyGroups(texts, [{ edits: [...own, ...consequences] }]) };
  }

  it.each([
    'set (: b n) 5;',
    '*= (: b n) 3; ++ (: b n); del (: b items);',
    'defun (f x) do ( set (: x n) 2; ); f b;',
    'set (: b n) (call (lambda () do ( set (: b items) 1; return 4; )));',
    'class Sub Box do ( defun (m) do ( -= n 4; ); ); set b (Sub); : b (m);',
  ])('turns %s into calls', (use) => {
    const { obstacle, texts, edited } = generate(use);
    expect(obstacle).toBeUndefined();
    expect(outputOf(edited)).toBe(outputOf(texts));
  });

  it.each([
    ['set (tuple (: b n) old) (1 2);', 'cannot simply become a call'],
    ['+= (: b items) (lyst 1);', 'cannot simply become a call'],
    ['class C (var n) do (); defun (f x) do ( set (: x n) 2; );', 'or to a namesake'],
    ['class Sub Box do ( defun (set-n v) do (); ); set (: b n) 2;', 'might reach another `set-n`'],
    ['defun (get-n) do (); class Sub Box do ( defun (m) do ( get-n; ); );', 'means something else'],
    ['b.n = 2', 'Mend the syntax errors in `main`'],
  ])('is held up by %s', (use, why) => expect(generate(use).obstacle).toContain(why));

  it('takes a setter, where the field is assigned', () => {
    expect(generate('set (: b n) 5;', 'Generate the getter').obstacle).toContain('no setter');
  });
});
