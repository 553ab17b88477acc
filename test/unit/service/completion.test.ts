import { describe, expect, it } from 'vitest';
import { openService, type Texts } from '../../support/service';

const ACCOUNT = `
# Holds money.
class Account (var owner) (ivar pin) (cvar count) do (
  defun (__init__ name (= opening 0)) do ( set owner (lyst name); );
  # Adds to the balance.
  defun (deposit amount) do ( return self; );
  idefun (audit) do ();
  defun (make) (decor static) do ( return (Account "x"); );
);
enum Color red green;
`;

function labels(texts: Texts) {
  const { service, path, offset } = openService(texts);
  return service.completions(path, offset)?.items.map(({ label }) => label);
}

// prettier-ignore
describe('after a colon', () => {
  const PUBLIC = ['owner', 'count', 'deposit', 'make'];
  it.each([
    ['set a (Account "x"); println (: a ‸);', PUBLIC],
    ['set a (Account "x"); println (: a ‸', PUBLIC],
    ['defun (f) (var a) do (\n  set a (Account "x");\n  : a ‸\n);', PUBLIC],
    ['defun (f) (var a) do (\n  set a (Account "x");\n  println (: a d‸\n);\ndefun (g) do ();', PUBLIC],
    ['defun (f) (var a) do ( set a (Account "x"); println (: a ‸', PUBLIC],
    [': (Account "x") (‸', ['deposit', 'make']],
    ['println (: Account (make) (deposit 1) ‸);', PUBLIC],
    ['for a in (lyst (Account "x")) do ( : a ‸ );', PUBLIC],
    ['defun (f a) do ( : a ‸ ); f (Account "x");', PUBLIC],
    ['defun (f a) do ( : (cast Account a) ‸ );', PUBLIC],
    ['class Sub Account do ( defun (m) do ( : self ‸ ); );', ['m', ...PUBLIC]],
    ['class Sub Account do ( defun (m) do ( : super (‸) ); );', ['__init__', 'deposit', 'make']],
    ['println (: Account ‸);', ['count', 'make']],
    ['println (: Color ‸);', ['red', 'green']],
    ['println (: Color red ‸);', ['name', 'value']],
    ['try do () except KeyError as e do ( println (: e ‸); );', ['message', 'cause']],
    ['println (: (1 2) ‸);', ['count', 'index']],
    ['println (venum Color ‸);', ['red', 'green']],
    ['Account "x" (= ‸', ['name', 'opening']],
    ['set n 1; defun (f) (gvar ‸) do ();', ['n']],
    ['defun (f a ‸) do ();', []],
  ])('%s', (text, expected) => expect(labels(ACCOUNT + text)).toEqual(expected));

  it('offers private members inside their class only', () => {
    expect(labels(ACCOUNT.replace('return self', ': self ‸'))).toContain('audit');
    const unknown = labels(`${ACCOUNT} defun (f x) do ( : x ‸ );`);
    expect(unknown).toEqual(expect.arrayContaining(['deposit', 'append', 'upper']));
    expect(unknown).not.toContain('pin');
  });

  it("follows a field's type into another module", () => {
    const main = 'import bank; : bank (Account "x") owner ‸';
    expect(labels({ 'main.jp': main, 'bank.jp': ACCOUNT })).toContain('append');
  });
});

describe('elsewhere', () => {
  it('offers names nearest first, and no statement inside an expression', () => {
    const found = labels(`${ACCOUNT} defun (f n) do ( println (lambda (x) (+ ‸ 1)); );`);
    expect(found?.slice(0, 4)).toEqual(['x', 'n', 'Account', 'Color']);
    expect(found).toContain('len');
    expect(found).not.toContain('while');
  });

  it('offers only what can start an item in a module, or a method in a class', () => {
    expect(labels('do ( ‸ )')).toContain('gdefun');
    expect(labels('do ( ‸ )')).not.toContain('println');
    expect(labels('do ( gdefun do ( ‸ ); )')).toContain('println');
    expect(labels('class A do ( ‸ );')).toEqual(['defun', 'idefun', 'abdefun', 'defimp', 'defun']);
  });

  it('offers the methods that a class could override', () => {
    expect(labels(`${ACCOUNT} class B Account do ( defun (‸) do (); );`)).toContain('deposit');
  });

  it.each([
    ['import ‸', ['bank', 'geo', 'math']],
    ['import (: geo ‸', ['shapes']],
    ['from bank import ‸', ['Account', 'Color', 'all']],
    ['from (: geo shapes) import ‸', ['area']],
    ['from math import s‸', ['sqrt']],
  ])('offers modules and their names in %s', (main, expected) => {
    const texts = { 'main.jp': main, 'bank.jp': ACCOUNT, 'geo/shapes.jp': 'defun (area) do ();' };
    expect(labels(texts)).toEqual(expect.arrayContaining(expected));
  });

  it('lists only what fits the word so far, where there is too much', () => {
    const names = Array.from({ length: 900 }, (_, n) => `set n${n} 0;`).join('');
    const { service, path, offset } = openService(`${names} println n89‸`);
    const { items, isIncomplete } = service.completions(path, offset)!;
    expect([items.length, isIncomplete]).toEqual([11, true]);
  });

  it.each([
    [': Color ‸', true],
    ['import ‸', true],
    ['import math ‸', false],
    ['println ‸', false],
    ['defun (f x) do ( : x ‸ );', false],
  ])('after the space in %s, opens unasked: %s', (text, opens) => {
    const { service, path, offset } = openService(`${text}\n;${ACCOUNT}`);
    expect(service.completions(path, offset, true) !== null).toBe(opens);
  });

  it.each(['# a‸', 'println "a‸";', 'println "a‸'])('offers nothing in %s', (text) => {
    expect(labels(text)).toBeUndefined();
  });
});

describe('hover', () => {
  it.each([
    [': (Account "x") (dep‸osit 1);', 'defun (deposit amount)', 'Adds to the balance.'],
    ['println Acc‸ount;', 'class Account', 'Holds money.'],
    ['println (l‸en "");', '(len xs)', 'The number of items or characters.'],
    ['set a‸ (Account "x");', '(var a)', 'it holds an instance of `Account`'],
    ['wh‸ile false do ();', 'while test do (…);', 'Repeats a block'],
  ])('at %s', (text, code, note) => {
    const { service, path, offset } = openService(ACCOUNT + text);
    const hover = service.hover(path, offset);
    expect(hover?.code).toBe(code);
    expect(hover?.notes[0]).toContain(note);
  });
});

describe('signature help', () => {
  it.each([
    ['println (Account ‸', '(Account name (= opening 0))', 'name'],
    ['Account (+ 1 ‸)', '(Account name (= opening 0))', 'name'],
    ['Account (= opening ‸)', '(Account name (= opening 0))', '(= opening 0)'],
    [': (Account "x") (deposit ‸);', '(deposit amount)', 'amount'],
    ['println (max 1 2 3 ‸);', '(max x more… (= key …) (= default …))', 'more…'],
    ['println (: "a" (zfill ‸));', '(zfill width)', 'width'],
  ])('at %s', (text, label, active) => {
    const { service, path, offset } = openService(ACCOUNT + text);
    const help = service.signature(path, offset)!;
    const { start, end } = help.parameters[help.active!];
    expect([help.label, help.label.slice(start, end)]).toEqual([label, active]);
  });
});

describe('the types of dates and Decimals', () => {
  const IMPORTS = 'from datetime import all; from decimal import all; set day (: date (today));';
  it.each([
    ['println (: (- day day) ‸);', 'total-seconds'],
    ['println (: (- day (timedelta 1)) ‸);', 'weekday'],
    ['println (: (* 2 (Decimal 1)) ‸);', 'quantize'],
    ['with (localcontext) as context do ( println (: context ‸); );', 'prec'],
  ])('are followed through %s', (text, member) => {
    expect(labels(`${IMPORTS} ${text}`)).toContain(member);
  });
});
