import { describe, expect, it } from 'vitest';
import { applyGroups, openService, type Texts } from '../../support/service';
import { outputOf } from './samples';

function renamed(given: Texts, name: string) {
  const { service, texts, path, offset } = openService(given);
  const groups = service.rename(path, offset, name);
  return { groups, before: texts, after: applyGroups(texts, groups) };
}

const A = 'class A do ( defun (‸go) do ( return 1; ); );\n';
const B = 'class B do ( defun (go) do ( return 2; ); );\n';
const DECK = 'class Deck do ( defun (‸pop) do ( return 1; ); );\n';
const HOUSE = `${B}class House (var pet) (cvar kept) do (
  defun (__init__) do ( set pet (B); set kept (B); );
  defun (knock) do ( return (lyst (: pet (go)) (: kept (go))); );
);`;

// prettier-ignore
describe('a rename reaches', () => {
  it.each<[string, Texts]>([
    ['a field that first held a list', `${DECK}class P (var hand) do ( defun (__init__) do ( set hand (lyst); ); defun (take d) do ( set hand d; ); defun (play) do ( return (: hand (pop)); ); ); set p (P); : p (take (Deck)); println (: p (play));`],
    ['a variable that first held a string', 'class T do ( defun (‸upper) do ( return 1; ); ); set x ""; set x (T); println (: x (upper));'],
    ['an item put into a list of strings', 'class T do ( defun (‸upper) do ( return 1; ); ); set xs (: "" (split)); : xs (append (T)); for x in xs do ( println (: x (upper)); );'],
    ['a field assigned from another module', { 'house.jp': HOUSE, 'main.jp': `from house import House; ${A}set h (House); set (: h pet) (A); println (: h (knock));` }],
    ['a class variable assigned from another module', { 'house.jp': HOUSE, 'main.jp': `from house import House; ${A}set h (House); set (: House kept) (A); println (: h (knock));` }],
    ['a field assigned by a subclass elsewhere', { 'house.jp': HOUSE, 'main.jp': `from house import House; ${A}class Den House do ( defun (fill) do ( set pet (A); ); ); set h (Den); : h (fill); println (: h (knock));` }],
    ['the result of an override', `${A}${B}class M do ( defun (make) do ( return (B); ); defun (use) do ( return (: (make) (go)); ); ); class N M do ( defun (make) do ( return (A); ); ); println (: (N) (use));`],
    ['the result of +=', `${A}class B do ( defun (go) do (); defun (__add__ n) do ( return (A); ); ); set x (B); += x 1; println (: x (go));`],
    ['an exception caught by its built-in base', 'class Oops ValueError (var (= ‸code 7)) do (); try do ( raise (Oops); ) except Exception as e do ( println (: e code); );'],
    ['the parameters that one unknown call fills', 'defun (f ‸n) do ( return n; ); defun (g n) do ( return (- n); ); for h in (lyst f g) do ( println (h (= n 1)); );'],
    ['a member of an enum beside a field', 'enum E ‸red; class C (var (= red 1)) do (); for x in (lyst E (C)) do ( println (is (: x red) null); );'],
    ['a string compared with the name of a class', 'class ‸Dog do (); println (== (typeof (Dog)) "Dog");'],
    ['a field that a template reads', 'class C (var (= ‸price 1)) do (); println (: "price {0.price:>3\\} {c.price\\}" (format (C) (= c (C))));'],
    ['a string compared with the name of a member', 'enum E ‸red; println (== (: E red name) "red");'],
  ])('%s, and asks first', (_, given) => {
    const { groups, before, after } = renamed(given, 'fresh');
    expect(outputOf(before)).toMatch(/status 0$/);
    expect(outputOf(after)).toBe(outputOf(before));
    expect(groups.slice(1).map(({ question }) => question?.label)[0]).toMatch(/^Rename/);
  });

  it.each([
    'println (: (A) (go)) +;',
    'x = A().go()',
    'set x (A); println x.go;',
    'println "open (: (A) (go));',
    'defun (f x) do ( if x = 1 do ( : x (go); ); );',
    'class C Lost do ( defun (go) do (); );',
    'do ( : (A) (go); )',
  ])('the use in the broken code %s', (text) => {
    const { after } = renamed({ 'a.jp': A, 'main.jp': `${text}\n# go` }, 'fresh');
    expect(after['/p/main.jp']).toBe(`${text.replace('go', 'fresh')}\n# go`);
  });

  it('a local in its broken function, and no further', () => {
    const text = 'defun (f ‸n) do ( x = n + 1; );\ndefun (g) do ( y = n; );';
    expect(renamed(text, 'm').after['/p/main.jp']).toBe('defun (f m) do ( x = m + 1; );\ndefun (g) do ( y = n; );');
  });
});

it('a use that may be a list is offered, with a warning', () => {
  const text = `${DECK}defun (draw xs) do ( : xs (pop); ); draw (lyst 1); draw (Deck);`;
  const [, { question, edits }] = renamed(text, 'take').groups;
  expect(edits).toHaveLength(1);
  expect(question).toMatchObject({
    isHarmless: false,
    description: expect.stringContaining('built-in type'),
  });
});

// prettier-ignore
describe('a rename is refused', () => {
  it.each([
    ['class R (var volume) do ( defun (‸turn v) do (); ); set (: (R) volume) 1;', 'set-volume', 'would guard the field `volume`'],
    ['class R (var volume) do ( defun (‸level) do (); ); defun (f r) do ( ++ (: r volume); );', 'get-volume', 'might then fail'],
    ['class R (var ‸v) do ( defun (is-on) do (); ); set (: (R) v) 1;', 'on', '`is-on` would guard the field `on`'],
    ['class R (var v) do ( defun (‸m) do (); ); class S R do ( defun (n) do ( set v 1; ); );', 'get-v', 'would guard'],
    ['class R (var v) do ( defun (‸set-v x) do (); );', 'turn', 'all that guards'],
    ['class R do ( defun (‸show) do (); );', '__str__', 'belong to the language'],
    ['class R do ( defun (‸__len__) do (); );', 'size', 'The language itself calls'],
    ['defun (‸start) do ();', '__main__', 'belong to the language'],
    ['defun (f ‸a (** more)) do (); f 1 (= b 2);', 'b', 'may be meant for `more`'],
    ['hedron H (const (K 1)) do (); class A (var ‸k) do (); class B A (does H) do ();', 'K', 'already has'],
  ])('in %s to %s', (text, name, why) => expect(() => renamed(text, name)).toThrow(why));

  it('unless nothing assigns to the field that it guards', () => {
    const text = 'class R (var volume) do ( defun (‸turn v) do ( set volume v; ); ); : (R) (turn 1);';
    expect(renamed(text, 'set-volume').after['/p/main.jp']).not.toContain('turn');
  });
});
