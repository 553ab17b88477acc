import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectLikeCPython, Float, sampleCases } from '../../support/cpython';
import { ENGINES, linkText, runProgram } from '../../support/programs';

/** `Num` equals a plain number too, and `Clash` objects all have one hash. `plain` undoes `key`. */
const KEYS = {
  python: `
class Num:
    def __init__(self, n): self.n = n
    def __eq__(self, other): return self.n == (other.n if isinstance(other, Num) else other)
    def __hash__(self): return hash(self.n)
class Clash:
    def __init__(self, n): self.n = n
    def __eq__(self, other): return isinstance(other, Clash) and self.n == other.n
    def __hash__(self): return 1
def key(spec):
    if not isinstance(spec, list): return spec
    kind, *parts = spec
    if kind == "num": return Num(parts[0])
    if kind == "clash": return Clash(parts[0])
    return {"tuple": tuple, "frozen": frozenset, "list": list}[kind](map(key, parts))
def plain(k):
    if isinstance(k, (Num, Clash)): return [type(k).__name__, k.n]
    if isinstance(k, frozenset): return ["frozen", len(k)]
    return list(map(plain, k)) if isinstance(k, tuple) else k
`,
  joopathon: `
class Num (var n) do (
  defun (__init__ m) do ( set n m; );
  defun (__eq__ other) do ( return (== n (? (isinstance other Num) (: other n) other)); );
  defun (__hash__) do ( return (hash n); );
);
class Clash (var n) do (
  defun (__init__ m) do ( set n m; );
  defun (__eq__ other) do ( return (and (isinstance other Clash) (== n (: other n))); );
  defun (__hash__) do ( return 1; );
);
defun (key spec) do (
  if (not (isinstance spec list)) do ( return spec; );
  return (swix (slice spec 0)
    (case "num" (Num (slice spec 1)))
    (case "clash" (Clash (slice spec 1)))
    (case "tuple" (totuple (map key (slice spec 1 all))))
    (case "frozen" (frozenset (map key (slice spec 1 all))))
    else (map key (slice spec 1 all)));
);
defun (plain k) do (
  if (isinstance k (tuple Num Clash)) do ( return (lyst (typeof k) (: k n)); );
  if (isinstance k frozenset) do ( return (lyst "frozen" (len k)); );
  return (? (isinstance k totuple) (map plain k) k);
);`,
};

const number = fc.constantFrom(0, 1, 2, new Float(1), 1.5);
const plainAtom = fc.oneof(number, fc.constantFrom('a', null));
const object = fc.tuple(fc.constantFrom('num', 'num', 'clash'), number);
const compoundOf = (part: fc.Arbitrary<unknown>) =>
  fc
    .tuple(fc.constantFrom('tuple', 'frozen'), fc.array(part, { maxLength: 2 }))
    .map(([kind, parts]) => [kind, ...parts]);
const keysOf = (atom: fc.Arbitrary<unknown>) =>
  fc.oneof(atom, atom, compoundOf(atom), compoundOf(fc.oneof(atom, compoundOf(atom))));
const anyKey = keysOf(fc.oneof(plainAtom, object));

describe('as in CPython', () => {
  test('a dict takes objects, tuples and frozensets as keys', () => {
    const python = `${KEYS.python}
def run(steps):
    d, seen = {}, []
    for at, (step, spec) in enumerate(steps):
        k = key(spec)
        try:
            if step == "set": d[k] = at
            elif step == "add": d[k] += 100
            elif step == "del": del d[k]
            elif step == "in": seen.append(k in d)
            elif step == "get": seen.append(d.get(k, -1))
            elif step == "pop": seen.append(d.pop(k))
            elif step == "setdefault": seen.append(d.setdefault(k, at))
            elif step == "popitem": seen.append(plain(d.popitem()))
            elif step == "join": d = {k: at, 1: 0} | d
            elif step == "merge": d |= [(k, at)]
            elif step == "update": d.update({k: at}, a=at)
            elif step == "fromkeys": d = dict.fromkeys([k, *d], at)
            else: seen.append(d == {**dict(reversed(d.items())), k: d.get(k)})
        except (KeyError, TypeError) as e: seen.append(type(e).__name__)
    return [seen, list(map(plain, d.items()))]`;
    const joopathon = `${KEYS.joopathon}
defun (run steps) (var d seen k) do (
  set d (dict); set seen (lyst);
  for (tuple step spec) at in steps do (
    set k (key spec);
    try do (
      switch step
      case "set" do ( set (slice d k) at; )
      case "add" do ( += (slice d k) 100; )
      case "del" do ( del (slice d k); )
      case "in" do ( : seen (append (in k d)); )
      case "get" do ( : seen (append (: d (get k -1))); )
      case "pop" do ( : seen (append (: d (pop k))); )
      case "setdefault" do ( : seen (append (: d (setdefault k at))); )
      case "popitem" do ( : seen (append (plain (: d (popitem)))); )
      case "join" do ( set d (| (dict (: k at) (: 1 0)) d); )
      case "merge" do ( |= d (lyst (tuple k at)); )
      case "update" do ( : d (update (dict (: k at)) (= a at)); )
      case "fromkeys" do ( set d (: todict (fromkeys (lyst k (* d)) at)); )
      else do (
        : seen (append (== d (dict (** (todict (reversed (: d (items))))) (: k (: d (get k))))));
      );
    ) except (tuple KeyError TypeError) as e do ( : seen (append (typeof e)); );
  );
  return (lyst seen (map plain (: d (items))));
);`;
    const names =
      'set set set add del in get pop setdefault popitem join merge update fromkeys equal';
    const key = fc.oneof(
      { arbitrary: anyKey, weight: 20 },
      fc.constant(['tuple', ['num', 1], ['list']]),
    );
    const step = fc.tuple(fc.constantFrom(...names.split(' ')), key);
    const steps = fc.array(step, { minLength: 5, maxLength: 40, size: 'max' });
    expectLikeCPython({ python, joopathon }, sampleCases(fc.tuple(steps), 200));
  });

  const ALGEBRA = [
    ...['&', '|', '-', '^', '<', '<=', '>', '>=', '==', '!='].map((op) => [
      `r = a ${op} b`,
      `set r (${op} a b);`,
    ]),
    ...['&=', '|=', '-=', '^='].map((op) => [`r = a; r ${op} b`, `set r a; ${op} r b;`]),
    ...`union intersection difference symmetric_difference issubset issuperset isdisjoint update
      intersection_update difference_update symmetric_difference_update`
      .split(/\s+/)
      .flatMap((name) => [
        [`r = a.${name}(b)`, `set r (: a (${name} b));`],
        [`r = a.${name}(iter(b), c)`, `set r (: a (${name} (iter b) c));`],
        [`r = a.${name}(a)`, `set r (: a (${name} a));`],
      ]),
    ['r = a.copy()', 'set r (: a (copy));'],
    ['r = b in a', 'set r (in b a);'],
    ['r = a.discard(b)', 'set r (: a (discard b));'],
    ['r = a.remove(b)', 'set r (: a (remove b));'],
    [
      'r = [len(a) > 0 and a.pop() not in a, len(a)]; a = c',
      'set r (lyst (and (> (len a) 0) (not (in (: a (pop)) a))) (len a)); set a c;',
    ],
    ['r = hash(a) == hash(b) or a != b', 'set r (or (== (hash a) (hash b)) (!= a b));'],
  ];

  test.each([
    ['plain keys', keysOf(plainAtom)],
    ['objects', anyKey],
  ])('hashsets and frozensets of %s combine and compare', (_, item) => {
    const python = `${KEYS.python}
def shown(s, pool):
    if not isinstance(s, (set, frozenset)): return s
    return [isinstance(s, frozenset), len(s), [key(spec) in s for spec in pool]]
def run(which, kinds, pool, picks):
    a, b, c = [[set, frozenset, list][kind](key(pool[at]) for at in ats) for kind, ats in zip(kinds, picks)]
${ALGEBRA.map(([code], at) => `    if which == ${at}: ${code}`).join('\n')}
    return [shown(r, pool), shown(a, pool), r is a and isinstance(a, set)]`;
    const joopathon = `${KEYS.joopathon}
defun (shown s pool) do (
  if (not (isinstance s (tuple hashset frozenset))) do ( return s; );
  return (lyst (isinstance s frozenset) (len s) (map (lambda (spec) (in (key spec) s)) pool));
);
defun (run which kinds pool picks) (var a b c r) do (
  set (tuple a b c) (map (lambda (kind ats)
    (call (slice (lyst hashset frozenset list) kind) (map (lambda (at) (key (slice pool at))) ats)))
    kinds picks);
  ${ALGEBRA.map(([, code], at) => `if (== which ${at}) do ( ${code} );`).join('\n')}
  return (lyst (shown r pool) (shown a pool) (and (is r a) (isinstance a hashset)));
);`;
    const picks = fc.array(fc.nat(5), { maxLength: 6 });
    const each = fc.tuple(
      fc.nat(ALGEBRA.length - 1),
      fc.tuple(fc.nat(1), fc.nat(2), fc.constant(0)),
      fc.array(item, { minLength: 6, maxLength: 6 }),
      fc.tuple(picks, picks, picks),
    );
    expectLikeCPython({ python, joopathon }, sampleCases(each, 1000));
  });

  test('numbers have the same hashes', () => {
    const twins = { python: 'run = hash', joopathon: 'defun (run x) do ( return (hash x); );' };
    const float = fc.double({ noNaN: true }).map((x) => new Float(x));
    const numbers = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.bigInt(), float, fc.boolean());
    expectLikeCPython(twins, sampleCases(fc.tuple(numbers), 400));
  });
});

describe.each(ENGINES)('%s', (engine) => {
  const outputOf = (text: string) => runProgram(linkText(text), engine).output;

  test('a key is hashed once for each use, and not when its table is copied', () => {
    const output = outputOf(`
      class K do (
        defun (__eq__ other) do ( echo "="; return true; );
        defun (__hash__) do ( echo "#"; return 7; ); );
      set k (K); set d (dict (: k 1)); println;
      println (slice d k); println (: d (setdefault (K) 2));
      println (len (| d (: d (copy)))) (len (frozenset (hashset d)));`);
    expect(output).toBe('#\n#1\n#=1\n1 1\n');
  });

  test('an __eq__ that empties the table loses nothing else', () => {
    const output = outputOf(`
      class K do (
        defun (__eq__ other) do ( : d (clear); return true; );
        defun (__hash__) do ( return 7; ); );
      set d (dict); set (slice d (K)) 1; println (in (K) d) (len d);
      set (slice d (K)) 2; set (slice d (K)) 3; println (: d (values));`);
    expect(output).toBe('false 0\n(lyst 3)\n');
  });

  test('a function that is a key may be called by the __eq__ of another', () => {
    const output = outputOf(`
      defun (twice x) do ( return (* x 2); );
      class K do (
        defun (__eq__ other) do ( println (other "ab"); return false; );
        defun (__hash__) do ( return (hash twice); ); );
      set s (hashset); : s (insert (K)); : s (discard twice); println (twice 1.5);`);
    expect(output).toBe('abab\n3.0\n');
  });

  test('sets keep the order of the left one, however few items they share', () => {
    const output = outputOf(`
      println (& (hashset (range 100)) (hashset (lyst 7 200 3))) (^ (frozenset "abc") (hashset "dcb"));
      println (: (hashset "cab") (pop));`);
    expect(output).toBe('(hashset (lyst 3 7)) (frozenset (lyst "a" "d"))\nc\n');
  });
});
