import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectLikeCPython, Float, sampleCases } from '../../support/cpython';
import { ENGINES, linkText, runProgram } from '../../support/programs';

test('copies of shared and cyclic data have the shape of those in CPython', () => {
  const python = `import copy
class Box:
    def __init__(self, held): self.held = held
def parts(x): return [x.held] if isinstance(x, Box) else list(x.values()) if isinstance(x, dict) else list(x)
def run(kinds, links, is_deep):
    nodes = [[]]
    for kind in kinds: nodes.append([[], {}, Box(()), (nodes[-1],)][kind])
    for at, (a, b) in enumerate(links):
        a, b = nodes[a % len(nodes)], nodes[b % len(nodes)]
        if isinstance(a, list): a.append(b)
        elif isinstance(a, dict): a[at] = b
        elif isinstance(a, Box): a.held = b
    found = [nodes[-1], (copy.deepcopy if is_deep else copy.copy)(nodes[-1])]
    shape = []
    for node in found:
        for part in parts(node):
            if not any(part is old for old in found): found.append(part)
            shape.append([old is part for old in found].index(True))
    return [found[0] is found[1], shape]`;
  const joopathon = `import copy;
class Box (var held) do ( defun (__init__ x) do ( set held x; ); );
set EMPTY (tuple);
defun (parts x) do (
  return (cquest (case (isinstance x Box) (lyst (: x held)))
    (case (isinstance x todict) (: x (values))) (case true (list x)));
);
defun (run kinds links is-deep) (var nodes found shape marks) do (
  set nodes (lyst (lyst));
  for kind in kinds do (
    : nodes (append (slice (lyst (lyst) (dict) (Box EMPTY) (tuple (slice nodes -1))) kind));
  );
  for (tuple a b) at in links do (
    set (tuple a b) (tuple (slice nodes (% a (len nodes))) (slice nodes (% b (len nodes))));
    if (isinstance a list) do ( : a (append b); )
    elif (isinstance a todict) do ( set (slice a at) b; )
    elif (isinstance a Box) do ( set (: a held) b; );
  );
  set found (lyst (slice nodes -1) (call (? is-deep (: copy deepcopy) (: copy copy)) (slice nodes -1)));
  set shape (lyst);
  set marks (lambda (part) (map (lambda (old) (is old part)) found));
  for node in found do (
    for part in (parts node) do (
      if (not (some (marks part))) do ( : found (append part); );
      : shape (append (: (marks part) (index true)));
    );
  );
  return (lyst (is (slice found 0) (slice found 1)) shape);
);`;
  const links = fc.array(fc.tuple(fc.nat(9), fc.nat(9)), { minLength: 4 });
  const each = fc.tuple(fc.array(fc.nat(3), { maxLength: 6 }), links, fc.boolean());
  expectLikeCPython({ python, joopathon }, sampleCases(each, 400));
});

test.each(ENGINES)('%s: deepcopy follows a long chain, and takes what hooks give', (engine) => {
  const program = linkText(`
    from copy import copy deepcopy;
    class Shy do (
      defun (__copy__) do ( return "shallow"; );
      defun (__deepcopy__ memo) do ( return (deepcopy (lyst 1.0) memo); );
    );
    class Link (var next) (ivar weight) do (
      defun (__init__ rest) do ( set next rest; set weight 2.0; );
      defun (get-weight) do ( return weight; );
    );
    class Holder (var shy) do ( defun (__init__) do ( set shy (Shy); ); );
    set chain null;
    for at in (range 30000) do ( set chain (Link chain); );
    println (: (deepcopy chain) next (get-weight)) (copy (Shy)) (bool (: (deepcopy (Holder)) shy));
    println (slice (: (deepcopy (Holder)) shy) 0) (deepcopy (cons (frozenset "a") null));
    try do ( copy (iter "ab"); ) except TypeError as e do ( println e; );`);
  expect(runProgram(program, engine).output).toBe(
    '2.0 shallow true\n1.0 (cons (frozenset (lyst "a")) null)\nan iterator cannot be copied\n',
  );
});

const VALUES = [0, 2, -3, new Float(2), 0.5, 'ab', 'b', [], [2, 0, 2], { b: 1 }, null];

test('the functions of operator are those of CPython', () => {
  const binary = `add_ sub mul truediv floordiv mod_ lshift rshift and_ or_ xor_ iadd isub imul
    itruediv ifloordiv imod ilshift irshift iand ior ixor eq_ ne_ lt_ le_ gt_ ge_ concat iconcat
    contains countOf indexOf getitem delitem`.split(/\s+/);
  const unary = 'neg pos abs inv invert index not_ truth'.split(' ');
  const inPython = (name: string) => (/^(and|or|not)_$/.test(name) ? name : name.replace(/_$/, ''));
  const python = `from operator import *
USES = [${binary.map(inPython)}, ${unary.map((name) => `lambda a, b: ${inPython(name)}(a)`)},
    lambda a, b: setitem(a, b, 1), lambda a, b: itemgetter(b)(a), lambda a, b: itemgetter(b, -1)(a),
    lambda a, b: pow(a, 2), lambda a, b: ipow(2, b), lambda a, b: [is_(a, None), is_not(a, a)]]
def run(use, a, b): return [USES[use](a, b), a]`;
  const joopathon = `from operator import all;
set USES (lyst ${binary.join(' ')} ${unary.map((name) => `(lambda (a b) (${name} a))`).join(' ')}
  (lambda (a b) (setitem a b 1)) (lambda (a b) (call (itemgetter b) a))
  (lambda (a b) (call (itemgetter b -1) a)) (lambda (a b) (pow a 2)) (lambda (a b) (ipow 2 b))
  (lambda (a b) (lyst (is_ a null) (is_not a a))));
defun (run use a b) do ( return (lyst (call (slice USES use) a b) a); );`;
  const uses = [...Array(binary.length + unary.length + 6).keys()];
  const cases = uses.flatMap((use) => VALUES.flatMap((a) => VALUES.map((b) => [use, a, b])));
  // Python lets a text with no % take a list or a dict, as a mapping of which it needs nothing.
  const isFormat = ([use, a]: unknown[]) =>
    /mod/.test(binary[use as number]) && typeof a === 'string';
  expectLikeCPython(
    { python, joopathon },
    cases.filter((each) => !isFormat(each)),
  );
});

test('the built-in functions take the keyword arguments and types that they do in CPython', () => {
  const uses = [
    ['max(a, default=b)', '(max a (= default b))'],
    ['min(a, key=lambda x: -x, default=b)', '(min a (= key (lambda (x) (- x))) (= default b))'],
    ['max(a, b, default=0)', '(max a b (= default 0))'],
    ['list(zip(a, b, strict=True))', '(zip a b (= strict true))'],
    ['list(zip(iter(a), a, b, strict=1))', '(zip (iter a) a b (= strict 1))'],
    ['list(enumerate(a, start=b))', '(enumerate a (= start b))'],
    ['sum(a, start=b)', '(sum a (= start b))'],
    ['round(a, ndigits=b)', '(round a (= ndigits b))'],
    ['pow(2, exp=5, mod=b)', '(pow 2 (= exp 5) (= mod_ b))'],
    ['int("11", base=b)', '(int "11" (= base b))'],
    ['dict(a, k=b)', '(todict a (= k b))'],
    ['[callable(a), callable(len), callable(KeyError)]', '(map callable (lyst a len KeyError))'],
    [
      'isinstance(a, (dict, (str, tuple), set))',
      '(isinstance a (tuple todict (tuple str totuple) hashset))',
    ],
    ['isinstance(a, b)', '(isinstance a b)'],
    ['issubclass(a, int)', '(issubclass a int)'],
    [
      '[[issubclass(c, d) for d in TYPES] for c in TYPES]',
      '(map (lambda (c) (map (lambda (d) (issubclass c d)) TYPES)) TYPES)',
    ],
  ];
  const python = `TYPES = [int, dict, set, frozenset, KeyError, LookupError, NotImplementedError, RuntimeError]
def run(use, a, b): return [${uses.map(([code]) => `lambda: ${code}`)}][use]()`;
  const joopathon = `
set TYPES (lyst int todict hashset frozenset KeyError LookupError NotImplementedError RuntimeError);
defun (run use a b) do (
  return (swix use ${uses.map(([, code], at) => `(case ${at} ${code})`).join('\n')}); );`;
  const cases = uses.flatMap((_, use) => VALUES.flatMap((a) => VALUES.map((b) => [use, a, b])));
  expectLikeCPython({ python, joopathon }, cases);
});
