import fc from 'fast-check';
import { test } from 'vitest';
import { expectLikeCPython, sampleCases } from '../../support/cpython';
import { between, casesOf, each, twinsOf, type Row } from './tables-of-twins';

type Step = readonly [python: string, joopathon: string];

const method = (name: string, ...args: string[]): Step => [
  `c.${name}(${args.join(', ')})`,
  `(: c (${name} ${args.join(' ')}))`,
];
const operator = (symbol: string, other: Step): Step => [
  `c ${symbol} ${other[0]}`,
  `(${symbol} c ${other[1]})`,
];
const inPlace = (symbol: string, name: string, other: Step): Step => [
  `operator.${name}(c, ${other[0]})`,
  `(call (lambda (same) do (${symbol}= same ${other[1]}; return same)) c)`,
];
const made = (type: string): Step => [`${type}(xs)`, `(${type} xs)`];

const ITEM_STEPS: Step[] = [
  ['c[k]', '(slice c k)'],
  ['operator.setitem(c, k, n)', '(call (lambda () do (set (slice c k) n)))'],
  ['operator.delitem(c, k)', '(call (lambda () do (del (slice c k))))'],
  ['[k in c, len(c), bool(c), list(reversed(c))]', '(lyst (in k c) (len c) (bool c) (reversed c))'],
  ['copy.deepcopy([c, copy.copy(c)])', '(: copy (deepcopy (lyst c (: copy (copy c)))))'],
  method('copy'),
];

const PAIRS: Step = ['{x: n for x in xs}', '(dict (: x n) for x in xs)'];
const DICT_STEPS: Step[] = [
  ...ITEM_STEPS,
  method('get', 'k'),
  method('pop', 'k'),
  method('setdefault', 'k', 'n'),
  method('popitem'),
  [`c.update(${PAIRS[0]})`, `(: c (update ${PAIRS[1]}))`],
  operator('|', PAIRS),
  [`${PAIRS[0]} | c`, `(| ${PAIRS[1]} c)`],
  [
    '[c == dict(c), isinstance(c, dict), {**c}]',
    '(lyst (== c (todict c)) (isinstance c todict) (dict (** c)))',
  ],
];

// With `boxed`, keys and items are objects that only their own methods can compare.
const PYTHON = `import copy, operator
from collections import *
class Key:
    def __init__(self, n): self.n = n
    def __eq__(self, other): return isinstance(other, Key) and self.n == other.n
    def __hash__(self): return self.n % 3
def shown(x):
    if isinstance(x, Key): return x.n
    if isinstance(x, dict): return [type(x).__name__, shown(list(x.items()))]
    if isinstance(x, deque): return ["deque", x.maxlen, shown(list(x))]
    return [shown(each) for each in x] if isinstance(x, (list, tuple)) else x`;

const JOOPATHON = `import copy; from collections import all;
  class Key (var n) do (
    defun (__init__ m) do (set n m);
    defun (__eq__ other) do (return (and (isinstance other Key) (== n (: other n))));
    defun (__hash__) do (return (% n 3));
  );
  defun (shown x) do (
    if (isinstance x Key) do (return (: x n));
    if (isinstance x todict) do (return (lyst (typeof x) (shown (: x (items)))));
    if (isinstance x deque) do (return (lyst "deque" (: x maxlen) (shown (list x))));
    return (? (isinstance x (tuple list totuple)) (map shown x) x);
  );`;

/** Takes random steps with one container, and compares what each gives and leaves. */
function compareSteps(start: Step, steps: Step[]) {
  const python = `${PYTHON}
STEPS = [${steps.map(([text]) => `lambda c, k, n, xs: ${text}`).join(',\n')}]
def run(boxed, n, xs, script):
    key = Key if boxed else int
    xs = [key(x) for x in xs]
    c, log = ${start[0]}, []
    for step, k, n, xs in script:
        try: log.append(shown(STEPS[step](c, key(k), n, [key(x) for x in xs])))
        except Exception as e: log.append(type(e).__name__)
        log.append(shown(c))
    return log`;
  const joopathon = `${JOOPATHON}
    set STEPS (lyst ${steps.map(([, text]) => `(lambda (c k n xs) ${text})`).join('\n')});
    defun (run boxed n xs script) (var key c log) do (
      set key (? boxed Key int);
      set xs (map key xs);
      set (tuple c log) (tuple ${start[1]} (lyst));
      for (tuple step k n xs) in script do (
        try do (: log (append (shown (call (slice STEPS step) c (key k) n (map key xs)))))
        except Exception as e do (: log (append (typeof e)));
        : log (append (shown c));
      );
      return log;
    );`;
  const [key, amount] = [between(-3, 9), between(-3, 14)];
  const keys = fc.oneof(fc.array(key), fc.array(between(-9, 30), { maxLength: 30, size: 'max' }));
  const script = fc.array(fc.tuple(fc.nat(steps.length - 1), key, amount, fc.array(key)), {
    maxLength: 20,
    size: 'max',
  });
  const isBoxed = fc.nat(3).map((n) => n === 0);
  expectLikeCPython(
    { python, joopathon },
    sampleCases(fc.tuple(isBoxed, amount, keys, script), 120),
  );
}

test('a deque does what it does in CPython', () => {
  compareSteps(
    ['deque(xs, None if n % 2 else n)', '(deque xs (? (% n 2) null n))'],
    [
      ...ITEM_STEPS,
      ...['append', 'appendleft', 'remove', 'count', 'index'].map((name) => method(name, 'k')),
      ...['pop', 'popleft', 'reverse', 'rotate'].map((name) => method(name)),
      ...['extend', 'extendleft'].flatMap((name) => [method(name, 'xs'), method(name, 'c')]),
      method('rotate', 'n'),
      method('insert', 'n', 'k'),
      method('index', 'k', '1', 'n'),
      ...['+', '==', '<', '>='].map((symbol) => operator(symbol, made('deque'))),
      operator('*', ['(n % 3)', '(% n 3)']),
      operator('==', ['list(c)', '(list c)']),
      inPlace('+', 'iadd', ['xs', 'xs']),
      inPlace('*', 'imul', ['n % 3', '(% n 3)']),
      ['[c.append(x) for x in c]', '(lyst (: c (append x)) for x in c)'],
    ],
  );
});

test('a Counter does what it does in CPython', () => {
  const names = { '+': 'iadd', '-': 'isub', '&': 'iand', '|': 'ior' };
  compareSteps(made('Counter'), [
    ...DICT_STEPS,
    ...['update', 'subtract'].flatMap((name) => [method(name, 'xs'), method(name, 'c')]),
    ...['total', 'most_common'].map((name) => method(name)),
    method('most_common', 'n'),
    ['list(c.elements())', '(list (: c (elements)))'],
    ['c.update(a=n)', '(: c (update (= a n)))'],
    ['c.update("ba é" * 30 * n)', '(: c (update (* "ba é" 30 n)))'],
    ['c.subtract("aж" * 2000 * n)', '(: c (subtract (* "aж" 2000 n)))'],
    [
      '[-c, c == +c, c <= +c, c > +c]',
      '(lyst (- c) (== c (+ c (Counter))) (<= c (+ c (Counter))) (> c (+ c (Counter))))',
    ],
    ...'+ - & | == < >='.split(' ').map((symbol) => operator(symbol, made('Counter'))),
    ...Object.entries(names).map(([symbol, name]) => inPlace(symbol, name, made('Counter'))),
  ]);
});

test('a defaultdict does what it does in CPython', () => {
  compareSteps(
    [
      'defaultdict([int, list, None, lambda: 7][n % 4], a=1)',
      '(defaultdict (slice (lyst int list null (lambda () 7)) (% n 4)) (= a 1))',
    ],
    [...DICT_STEPS, ['c.copy()[k]', '(slice (: c (copy)) k)'], inPlace('|', 'ior', PAIRS)],
  );
});

test('an OrderedDict does what it does in CPython', () => {
  const toFront: Step = ['c.move_to_end(k, last=False)', '(: c (move-to-end k (= last false)))'];
  compareSteps(
    ['OrderedDict.fromkeys(xs, n)', '(: OrderedDict (fromkeys xs n))'],
    [
      ...DICT_STEPS,
      toFront,
      method('move_to_end', 'k'),
      method('popitem', '0'),
      [
        '[c.move_to_end(x, 0) for x in list(c)]',
        '(lyst (: c (move_to_end x 0)) for x in (list c))',
      ],
      operator('==', [
        'OrderedDict(reversed(c.items()))',
        '(OrderedDict (reversed (: c (items))))',
      ]),
    ],
  );
});

test('a named tuple does what it does in CPython', () => {
  const ints = fc.array(between(0, 3), { maxLength: 4 });
  const names = fc.array(fc.constantFrom('x', 'y', 'count', '_z', 'def', '1a', 'é'), {
    maxLength: 4,
  });
  const rows: Row[] = [
    [
      'namedtuple("T", a, rename=b)._fields',
      '(: (namedtuple "T" a (= rename b)) _fields)',
      names,
      fc.boolean(),
    ],
    [
      'namedtuple("T", ", ".join(a), defaults=b)._field_defaults',
      '(: (namedtuple "T" (: ", " (join a)) (= defaults b)) _field_defaults)',
      names,
      ints,
    ],
    ['P(*a)._asdict()', '(: (P (* a)) (_asdict))', ints],
    ['P(*a, count=5).count', '(: (P (* a) (= count 5)) count)', ints],
    [
      'P._make(a)._replace(first_name=b)',
      '(: P (_make a) (_replace (= first-name b)))',
      ints,
      between(0, 3),
    ],
    ['P(*a)._replace(other=1)', '(: (P (* a)) (_replace (= other 1)))', ints],
    [
      '[P(*a)[1:], P(*a).index(1), P(*a) + (1,), {P(*a): 1}[tuple(P(*a))]]',
      '(lyst (slice (P (* a)) 1 all) (: (P (* a)) (index 1)) (+ (P (* a)) (tuple 1)) (slice (dict (: (P (* a)) 1)) (totuple (P (* a)))))',
      ints,
    ],
    [
      '[type(x).__name__ for x in (copy.deepcopy(P([1], 2)), tuple(P(1, 2)), P(1, 2) * 1)]',
      '(map typeof (lyst (: copy (deepcopy (P (lyst 1) 2))) (totuple (P 1 2)) (* (P 1 2) 1)))',
    ],
    [
      '[isinstance(P(1, 2), tuple), isinstance(P(1, 2), P), isinstance((1, 2, 3), P), issubclass(P, tuple)]',
      '(lyst (isinstance (P 1 2) totuple) (isinstance (P 1 2) P) (isinstance (1 2 3) P) (issubclass P totuple))',
    ],
    ...each('== < >=', (op) => [
      `P(*a) ${op} tuple(b)`,
      `(${op} (P (* a)) (totuple b))`,
      ints,
      ints,
    ]),
  ];
  const twins = twinsOf(rows, {
    python: `${PYTHON}\nP = namedtuple("P", "x first_name count", defaults=[1])`,
    joopathon: `${JOOPATHON} set P (namedtuple "P" "x first_name count" (= defaults (lyst 1)));`,
  });
  expectLikeCPython(twins, casesOf(rows, 25));
});
