import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../../shared/joopathon/service/rename-check';
import { MAIN, openService, type Texts } from '../../support/service';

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
    ['class A do ( defun (__repr__) do (); );', 'the language never calls `__repr__`'],
  ])('for %s', (text, message) => expect(messages(text)).toEqual([message]));

  it.each([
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

  it('refuses a class whose name is taken', () => {
    const { service } = openService('class A do ();');
    expect(() => service.newClass(MAIN, 'A', null)).toThrow('already has');
  });
});
