import fc from 'fast-check';
import { test } from 'vitest';
import { expectLikeCPython } from '../../support/cpython';
import { between, casesOf, each, twinsOf, type Row } from './tables-of-twins';

const ints = fc.array(between(-3, 4), { maxLength: 7 });
const few = fc.array(between(0, 9), { maxLength: 5 });
const many = fc.array(between(-40, 40), { maxLength: 150, size: 'max' });
const small = between(-1, 5);
const bound = fc.option(between(-1, 8));

// `seen` and `Item` note each read and each comparison, so laziness and order are compared too.
const PRELUDES = {
  python: `from itertools import *
from heapq import *
from functools import *
log = []
def seen(xs):
    for x in xs:
        log.append(x)
        yield x
def first(n, xs): return list(islice(xs, n))
def odd(x): return x % 2
class Item:
    def __init__(self, n): self.n = n
    def __lt__(self, other): return self.n // 3 < other.n // 3
def heaped(xs, steps, wrap):
    heap = [wrap(x) for x in xs]
    heapify(heap)
    out = [[heappush, heapreplace, heappushpop][op](heap, wrap(x)) if op < 3 else heappop(heap) for op, x in steps]
    return [getattr(x, "n", x) for x in out + heap]
def shown(x):
    result = [x, log[:]]
    log.clear()
    return result
def calls(f, xs): return [[f(*x) for x in xs], f.cache_info(), f.cache_parameters()]
def note(*xs, **named): log.append([xs, named]); return len(log)`,
  joopathon: `from itertools import all; from heapq import all; from functools import all;
    set log (lyst);
    defun (seen xs) do (for x in xs do (: log (append x); yield x));
    defun (first n xs) do (return (list (islice xs n)));
    defun (odd x) do (return (% x 2));
    class Item (var n) do (
      defun (__init__ m) do (set n m);
      defun (__lt__ other) do (return (< (// n 3) (// (: other n) 3)));
    );
    defun (heaped xs steps wrap) (var heap out) do (
      set heap (map wrap xs);
      heapify heap;
      set out (lyst (? (< op 3) (call (slice (lyst heappush heapreplace heappushpop) op) heap (wrap x)) (heappop heap))
        for (tuple op x) in steps);
      return (lyst (? (isinstance x Item) (: x n) x) for x in (+ out heap));
    );
    defun (shown x) (var result) do (set result (lyst x (list log)); : log (clear); return result);
    defun (calls f xs) do (return (lyst (lyst (f (* x)) for x in xs) (: f (cache-info)) (: f (cache_parameters))));
    defun (note (* xs) (** named)) do (: log (append (lyst xs named)); return (len log));`,
};

function compare(rows: Row[], count: number) {
  expectLikeCPython(twinsOf(rows, PRELUDES), casesOf(rows, count));
}

/** For a function of one source, which is read both as a list and lazily. */
function reading(python: string, joopathon: string, ...args: fc.Arbitrary<unknown>[]): Row {
  const [lazyPython, lazy] = [python.replace('$', 'seen(a)'), joopathon.replace('$', '(seen a)')];
  return [
    `[first(30, ${python.replace('$', 'a')}), first(d, ${lazyPython})]`,
    `(lyst (first 30 ${joopathon.replace('$', 'a')}) (first d ${lazy}))`,
    ints,
    args[0] ?? small,
    args[1] ?? small,
    between(0, 8),
  ];
}

test('itertools gives and reads what CPython does', () => {
  compare(
    [
      ['first(4, count(a, step=b / 2))', '(first 4 (count a (= step (/ b 2))))', small, small],
      ['first(4, count(a))', '(first 4 (count a))', fc.constantFrom(2 ** 53 - 2, 'a', 0)],
      [
        '[first(4, repeat(a)), list(repeat(a, times=b))]',
        '(lyst (first 4 (repeat a)) (list (repeat a (= times b))))',
        small,
        small,
      ],
      ...each('cycle accumulate pairwise permutations', (f) => reading(`${f}($)`, `(${f} $)`)),
      ...each('takewhile dropwhile filterfalse', (f) => reading(`${f}(odd, $)`, `(${f} odd $)`)),
      ...each('permutations combinations combinations_with_replacement', (f) =>
        reading(`${f}($, r=b)`, `(${f} $ (= r b))`),
      ),
      reading('filterfalse(None, $)', '(filterfalse null $)'),
      reading(
        'accumulate($, lambda x, y: x * y, initial=b)',
        '(accumulate $ (lambda (x y) (* x y)) (= initial b))',
        bound,
      ),
      reading('chain(b, $, "xy")', '(chain b $ "xy")', few),
      reading(
        'chain.from_iterable(range(n) for n in $)',
        '(: chain (from-iterable (range n) for n in $))',
      ),
      reading('compress($, seen(b))', '(compress $ (seen b))', ints),
      reading('islice($, b)', '(islice $ b)', bound),
      reading('islice($, b, c)', '(islice $ b c)', bound, bound),
      reading('islice($, 1, b, c)', '(islice $ 1 b c)', bound, bound),
      reading('starmap(divmod, pairwise($))', '(starmap divmod (pairwise $))'),
      reading(
        'zip_longest($, seen(b), fillvalue=c)',
        '(zip-longest $ (seen b) (= fillvalue c))',
        few,
      ),
      reading('product($, "xy", repeat=b)', '(product $ "xy" (= repeat b))', between(0, 3)),
      reading(
        '([k, first(b, g)] for k, g in groupby($, odd))',
        '(iter (lyst k (first b g)) for (tuple k g) in (groupby $ odd))',
        between(0, 3),
      ),
      [
        '[[k, list(g)] for k, g in list(groupby(a))]',
        '(lyst (lyst k (list g)) for (tuple k g) in (list (groupby a)))',
        ints,
      ],
      ['[list(g) for g in tee(range(2100), a)]', '(map list (tee (range 2100) a))', between(-1, 1)],
      [
        '(lambda ts: [next(ts[n % 3], None) for n in b])(tee(seen(a), 3))',
        '(call (lambda (ts) (lyst (next (slice ts (% n 3)) null) for n in b)) (tee (seen a) 3))',
        ints,
        ints,
      ],
      [
        '[list(permutations(range(a), b)), list(product()), list(zip_longest())]',
        '(lyst (list (permutations (range a) b)) (list (product)) (list (zip-longest)))',
        small,
        small,
      ],
    ],
    30,
  );
});

test("heapq lays a heap out as CPython does, and keeps equal items' order", () => {
  const steps = fc.array(fc.tuple(between(0, 3), between(-40, 40)));
  compare(
    [
      ['heaped(a, b, int)', '(heaped a b int)', many, steps],
      ['heaped(a, b, Item)', '(heaped a b Item)', many, steps],
      [
        'heaped(a, b, lambda n: (n % 3, n))',
        '(heaped a b (lambda (n) (tuple (% n 3) n)))',
        ints,
        steps,
      ],
      ...each('nlargest nsmallest', (f) => [
        `[${f}(b, a), ${f}(b, seen(a), key=lambda n: n // 5)]`,
        `(lyst (${f} b a) (${f} b (seen a) (= key (lambda (n) (// n 5)))))`,
        many,
        between(-1, 12),
      ]),
      [
        'first(c, merge(*[seen(sorted(x, key=abs, reverse=b)) for x in a], key=abs, reverse=b))',
        '(first c (merge (* (lyst (seen (sorted x (= key abs) (= reverse b))) for x in a)) (= key abs) (= reverse b)))',
        fc.array(ints, { maxLength: 4 }),
        fc.boolean(),
        between(0, 20),
      ],
      ['list(merge(sorted(a), sorted(b)))', '(list (merge (sorted a) (sorted b)))', ints, ints],
      ['heappush(a, b)', '(heappush a b)', fc.constantFrom([1], 'a', []), fc.constantFrom(0, 'b')],
    ],
    50,
  );
});

test('functools calls, and caches, what CPython does', () => {
  const argument = fc.constantFrom(0, 1, 2, 0.5, 'a', null);
  const calls = fc.array(fc.array(argument, { maxLength: 2 }), { maxLength: 25, size: 'max' });
  compare(
    [
      ['reduce(lambda x, y: x * 2 - y, a)', '(reduce (lambda (x y) (- (* x 2) y)) a)', ints],
      [
        'calls(lru_cache(maxsize=b, typed=c)(note), a)',
        '(calls (call (lru-cache (= maxsize b) (= typed c)) note) a)',
        calls,
        bound,
        fc.boolean(),
      ],
      ['calls(lru_cache(note), a)', '(calls (lru_cache note) a)', calls],
      [
        'calls(cache(note), a + [[b]])',
        '(calls (cache note) (+ a (lyst (lyst b))))',
        calls,
        fc.oneof(small, ints),
      ],
      [
        '(lambda f: [f(a, k=b), f(a, b), f(a, k=b), f(a, j=b), f(a * 1.0), f(a), f.cache_clear(), f(a, b), f.cache_info().hits])(cache(note))',
        '(call (lambda (f) (lyst (f a (= k b)) (f a b) (f a (= k b)) (f a (= j b)) (f (* a 1.0)) (f a) (: f (cache-clear)) (f a b) (: f (cache-info) hits))) (cache note))',
        small,
        small,
      ],
      [
        '(lambda p: [p(*b, j=3, m=4), p(), p.args, p.keywords])(partial(partial(note, *a, k=1, j=1), 9, k=2))',
        '(call (lambda (p) (lyst (p (* b) (= j 3) (= m 4)) (p) (: p args) (: p keywords))) (partial (partial note (* a) (= k 1) (= j 1)) 9 (= k 2)))',
        few,
        few,
      ],
      [
        'partial(lambda x, y=0: x - y, y=a)(*b)',
        '(call (partial (lambda (x (= y 0)) (- x y)) (= y a)) (* b))',
        small,
        few,
      ],
      ...each('sorted max min', (f) => [
        `${f}(a, key=cmp_to_key(lambda x, y: abs(x) - abs(y)))`,
        `(${f} a (= key (cmp-to-key (lambda (x y) (- (abs x) (abs y))))))`,
        ints,
      ]),
      ...each('== <= > !=', (op) => [
        `(lambda k: k(a) ${op} k(b))(cmp_to_key(lambda x, y: y - x))`,
        `(call (lambda (k) (${op} (k a) (k b))) (cmp-to-key (lambda (x y) (- y x))))`,
        small,
        small,
      ]),
    ],
    40,
  );
});
