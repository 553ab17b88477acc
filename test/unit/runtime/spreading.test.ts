import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectLikeCPython, sampleCases } from '../../support/cpython';
import { ENGINES, linkText, runProgram } from '../../support/programs';

const small = fc.integer({ min: -8, max: 8 });
const bound = fc.oneof(
  { weight: 6, arbitrary: small },
  fc.constantFrom(null, null, 10n ** 30n, -(10n ** 30n), 'x'),
);
const list = fc.array(small, { maxLength: 7 });
const upTo = (count: number) => fc.integer({ min: 0, max: count - 1 });

/** Twins whose first argument chooses a statement, after which both give the same expression. */
function choices(parameters: string, rows: string[][], [python, joopathon] = ['r', 'r']) {
  const names = `which ${parameters}`;
  const locals = ['r', 'a', 'b', 'c', 'd'];
  return {
    python: `def run(${names.replaceAll(' ', ', ')}):
    ${locals.join(' = ')} = None
${rows.map(([text], at) => `    if which == ${at}:\n        ${text}`).join('\n')}
    return ${python}`,
    joopathon: `defun (run ${names}) (var ${locals.join(' ')}) do (
${rows.map(([, text], at) => `if (== which ${at}) do ( ${text} );`).join('\n')}
return ${joopathon}; );`,
  };
}

test('slices with a step read, assign and delete as in Python', () => {
  const rows = [
    ['r = xs[i:j:k]', 'set r (slice xs i j k);'],
    [
      'r = xs[::k], xs[:j], xs[i::k], xs[:]',
      'set r (lyst (slice xs all all k) (slice xs all j) (slice xs i all k) (slice xs all all));',
    ],
    ['r = tuple(xs)[i:j:k]', 'set r (slice (totuple xs) i j k);'],
    ['r = "abcdefg"[i:j:k]', 'set r (slice "abcdefg" i j k);'],
    ['r = "a😀cé😎fg"[i:j:k]', 'set r (slice "a😀cé😎fg" i j k);'],
    ['r = list(range(3, 20, 3)[i:j:k])', 'set r (list (slice (range 3 20 3) i j k));'],
    ['xs[i:j:k] = ys', 'set (slice xs i j k) ys;'],
    ['xs[i:j:k] = range(len(xs[i:j:k]))', 'set (slice xs i j k) (range (len (slice xs i j k)));'],
    ['xs[::-1] = xs', 'set (slice xs all all -1) xs;'],
    ['xs[i:j:k] += ys', '+= (slice xs i j k) ys;'],
    ['del xs[i:j:k]', 'del (slice xs i j k);'],
    ['del xs[:j]', 'del (slice xs all j);'],
    ['del tuple(xs)[i:j:k]', 'del (slice (totuple xs) i j k);'],
    ['r = len(xs)[i:j:k]', 'set r (slice (len xs) i j k);'],
  ];
  expectLikeCPython(
    choices('xs ys i j k', rows, ['[r, xs]', '(lyst r xs)']),
    sampleCases(fc.tuple(upTo(rows.length), list, list, bound, bound, bound), 2500),
  );
});

test('nested and starred targets unpack as in Python', () => {
  const rows = [
    ['a, *b = xs', 'set (tuple a (* b)) xs;'],
    ['*a, b, c = xs', 'set (tuple (* a) b c) xs;'],
    ['a, *b, c = xs', 'set (tuple a (* b) c) xs;'],
    ['*a, = xs', 'set (tuple (* a)) xs;'],
    ['a, (b, c) = xs', 'set (tuple a (tuple b c)) xs;'],
    ['(a, *b), *(c, d) = xs', 'set (tuple (tuple a (* b)) (* (tuple c d))) xs;'],
    ['a, (b, *c) = 1, xs', 'set (tuple a (tuple b (* c))) (tuple 1 xs);'],
    ['a, b = 1, *xs', 'set (tuple a b) (tuple 1 (* xs));'],
    ['a, *b = 1, xs', 'set (tuple a (* b)) (tuple 1 xs);'],
    [
      'a = [0, 0]; a[1], *a[0] = xs',
      'set a (lyst 0 0); set (tuple (slice a 1) (* (slice a 0))) xs;',
    ],
    [
      'for a, (b, *c) in enumerate(xs): d = b',
      'for (tuple a (tuple b (* c))) in (enumerate xs) do ( set d b; );',
    ],
  ];
  const item = fc.oneof(small, list, fc.constantFrom('', 'ab', [1, 2]));
  const iterable = fc.oneof({ weight: 5, arbitrary: fc.array(item, { maxLength: 4 }) }, item);
  expectLikeCPython(
    choices('xs', rows, ['[a, b, c, d]', '(lyst a b c d)']),
    sampleCases(fc.tuple(upTo(rows.length), iterable), 1200),
  );
});

test('spreads fill calls and literals as in Python', () => {
  const rows = [
    ['r = f(*xs, **kw)', 'set r (f (* xs) (** kw));'],
    ['r = f(1, *xs, y=2, **kw)', 'set r (f 1 (* xs) (= y 2) (** kw));'],
    ['r = g(*xs, 1, *xs, **kw, z=3)', 'set r (g (* xs) 1 (* xs) (** kw) (= z 3));'],
    ['r = g(y=1, *xs)', 'set r (g (= y 1) (* xs));'],
    ['r = g(**kw, **{"q": 1})', 'set r (g (** kw) (** (dict (: "q" 1))));'],
    ['r = g(1, **Map(kw))', 'set r (g 1 (** (Map kw)));'],
    ['r = g(1, **{1: 2})', 'set r (g 1 (** (dict (: 1 2))));'],
    ['r = g(1, **xs)', 'set r (g 1 (** xs));'],
    ['r = g(*len(xs))', 'set r (g (* (len xs)));'],
    [
      'r = (lambda x, y=1, *more, **named: [x, y, more, named])(*xs, **kw)',
      'set r (call (lambda (x (= y 1) (* more) (** named)) (lyst x y more named)) (* xs) (** kw));',
    ],
    [
      'r = (lambda x, y=1.5: [x, y])(*xs, **kw)',
      'set r (call (lambda (x (= y 1.5)) (lyst x y)) (* xs) (** kw));',
    ],
    ['r = Derived(*xs, **kw).given', 'set r (: (Derived (* xs) (** kw)) given);'],
    ['r = Base(0).both(*xs, **kw)', 'set r (: (Base 0) (both (* xs) (** kw)));'],
    ['r = max(*xs, 0, -9)', 'set r (max (* xs) 0 -9);'],
    ['r = list(range(*xs))', 'set r (list (range (* xs)));'],
    ['r = sorted(xs, **{"reverse": True})', 'set r (sorted xs (** (dict (: "reverse" true))));'],
    ['r = [7]; r.insert(*xs)', 'set r (lyst 7); : r (insert (* xs));'],
    ['r = [*xs, 0, *"ab", *kw]', 'set r (lyst (* xs) 0 (* "ab") (* kw));'],
    ['r = [*xs, xs.pop(), *xs]', 'set r (lyst (* xs) (: xs (pop)) (* xs));'],
    ['r = (1, *xs)', 'set r (1 (* xs));'],
    [
      'r = {"y": 0, **kw, "x": 9, **Map({"w": 1})}',
      'set r (dict (: "y" 0) (** kw) (: "x" 9) (** (Map (dict (: "w" 1)))));',
    ],
    ['r = {**kw, "k": kw.pop("x")}', 'set r (dict (** kw) (: "k" (: kw (pop "x"))));'],
    ['r = 1 if 2 in (0, *xs) else 0', 'set r (swix 2 (case (tuple 0 (* xs)) 1) else 0);'],
  ];
  const { python, joopathon } = choices('xs kw', rows);
  const options = fc.dictionary(fc.constantFrom('x', 'y', 'z', 'q', 'more'), small, { maxKeys: 2 });
  expectLikeCPython(
    {
      python: `
def f(x, y=5, z=6): return [x, y, z]
def g(x, y=5, *more, **named): return [x, y, more, named]
class Map:
    def __init__(self, inner): self.inner = inner
    def keys(self): return list(self.inner)
    def __getitem__(self, key): return self.inner[key]
class Base:
    def __init__(self, x, y=2): self.given = [x, y]
    def both(self, x, y=3): return self.given + [x, y]
class Derived(Base):
    def __init__(self, *more, **named): super().__init__(*more, **named)
${python}`,
      joopathon: `
defun (f x (= y 5) (= z 6)) do ( return (lyst x y z); );
defun (g x (= y 5) (* more) (** named)) do ( return (lyst x y more named); );
class Map (var inner) do (
  defun (__init__ given) do ( set inner given; );
  defun (keys) do ( return (list inner); );
  defun (__getitem__ key) do ( return (slice inner key); );
);
class Base (var given) do (
  defun (__init__ x (= y 2)) do ( set given (lyst x y); );
  defun (both x (= y 3)) do ( return (+ given (lyst x y)); );
);
class Derived Base do (
  defun (__init__ (* more) (** named)) do ( : super (__init__ (* more) (** named)); );
);
${joopathon}`,
    },
    sampleCases(fc.tuple(upTo(rows.length), fc.array(small, { maxLength: 3 }), options), 1500),
  );
});

test('with tells its managers of every way out, as in Python', () => {
  const behaviour = fc.constantFrom(
    'quiet',
    'swallow',
    'fail-enter',
    'fail-exit',
    'reraise',
    'odd',
  );
  const way = fc.constantFrom('end', 'break', 'continue', 'return', 'key', 'index', 'value');
  expectLikeCPython(
    {
      python: `
class Manager:
    def __init__(self, log, mode): self.log, self.mode = log, mode
    def __enter__(self):
        self.log.append("enter " + self.mode)
        if self.mode == "fail-enter": raise OSError()
        return [1] if self.mode == "odd" else [1, 2]
    def __exit__(self, _, error, __):
        self.log.append(type(error).__name__ if error else "null")
        if self.mode == "fail-exit": raise EOFError()
        if self.mode == "reraise": raise
        return [0] if self.mode == "swallow" else []
def work(log, outer, inner, way):
    for turn in range(2):
        with Manager(log, outer):
            with Manager(log, inner) as (a, b):
                log.append(a + b)
                if way == "break": break
                if way == "continue": continue
                if way == "return": return len(log)
                if way == "key": raise KeyError()
                if way == "index": raise IndexError()
                if way == "value": raise ValueError()
            log.append("between")
        log.append("after")
def run(outer, inner, way):
    log = []
    try: log.append(work(log, outer, inner, way))
    except (KeyError, IndexError) as e: log.append("lookup " + type(e).__name__)
    except Exception as e: log.append("other " + type(e).__name__)
    return log`,
      joopathon: `
class Manager (var log mode) do (
  defun (__init__ a b) do ( set log a; set mode b; );
  defun (__enter__) do (
    : log (append (+ "enter " mode));
    if (== mode "fail-enter") do ( raise OSError; );
    return (? (== mode "odd") (lyst 1) (lyst 1 2));
  );
  defun (__exit__ error) do (
    : log (append (typeof error));
    if (== mode "fail-exit") do ( raise EOFError; );
    if (== mode "reraise") do ( raise; );
    return (? (== mode "swallow") (lyst 0) (lyst));
  );
);
defun (work log outer inner way) do (
  for turn in (range 2) do (
    with (Manager log outer) do (
      with (Manager log inner) as (tuple a b) do (
        : log (append (+ a b));
        switch way
        case "break" do ( break; )
        case "continue" do ( continue; )
        case "return" do ( return (len log); )
        case "key" do ( raise KeyError; )
        case "index" do ( raise IndexError; )
        case "value" do ( raise ValueError; );
      );
      : log (append "between");
    );
    : log (append "after");
  );
);
defun (run outer inner way) (var log) do (
  set log (lyst);
  try do ( : log (append (work log outer inner way)); )
  except (tuple KeyError IndexError) as e do ( : log (append (+ "lookup " (typeof e))); )
  except Exception as e do ( : log (append (+ "other " (typeof e))); );
  return log;
);`,
    },
    sampleCases(fc.tuple(behaviour, behaviour, way), 600),
  );
});

test('both engines blame the same place for what a with cannot unpack', () => {
  const program = linkText(`
    class M do ( defun (__enter__) do ( return 1; ); defun (__exit__ e) do (); );
    with (M) as (tuple a b) do ();`);
  const [first, second] = ENGINES.map((engine) => runProgram(program, engine).failure);
  expect(first).toMatchObject({ traceback: { type: 'TypeError' } });
  expect(second).toEqual(first);
});

test.each(ENGINES)('a spread of 300,000 items needs no room on the stack (%s)', (engine) => {
  const program = linkText(`
    defun (count (* items)) do ( return (len items); );
    set xs (range 300000);
    println (count (* xs)) (max (* xs)) (len (lyst (* xs) 0));`);
  expect(runProgram(program, engine).output).toBe('300000 299999 300001\n');
});
