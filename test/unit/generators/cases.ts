/** Small programs in both languages. Each notes what happens, in order, by calling `note`. */
export type Twin = readonly [title: string, python: string, joopathon: string];

export const SHARED: Twin = [
  'what the cases share',
  `
def loud(*items):
    note("start")
    for item in items:
        note(item)
        yield item
    note("end")
    return "done"

def guarded():
    try:
        yield 1
        yield 2
    except KeyError:
        note("caught")
        yield 3
    finally:
        note("cleanup")

def echoing():
    total = 0
    while True:
        given = yield total
        if given is None: return total
        total += given

def through(source):
    try:
        note((yield from source))
    finally:
        note("left")

class Countdown:
    def __init__(self, n): self.n = n
    def __iter__(self):
        note("iter")
        return self
    def __next__(self):
        if self.n == 0: raise StopIteration("zero")
        self.n -= 1
        return note(self.n)

class Bag:
    def __iter__(self):
        yield from (1, 2)

def failure(work):
    try: note(work())
    except Exception as e: note(type(e).__name__)
`,
  `
defun (loud (* items)) do (
  note "start";
  for item in items do ( note item; yield item; );
  note "end";
  return "done";
);
defun (guarded) do (
  try do ( yield 1; yield 2; ) except KeyError do ( note "caught"; yield 3; )
  eotry do ( note "cleanup"; );
);
defun (echoing) (var (= total 0) given) do (
  while true do (
    set given (yield total);
    if (is given null) do ( return total; );
    += total given;
  );
);
defun (through source) do ( try do ( note (yield from source); ) eotry do ( note "left"; ); );
class Countdown (var n) do (
  defun (__init__ first) do ( set n first; );
  defun (__iter__) do ( note "iter"; return self; );
  defun (__next__) do (
    if (== n 0) do ( raise (StopIteration "zero"); );
    -- n;
    return (note n);
  );
);
class Bag do ( defun (__iter__) do ( yield from (tuple 1 2); ); );
defun (failure work) do ( try do ( note (work); ) except Exception as e do ( note (typeof e); ); );
`,
];

/** A consumer, once over a generator function and once over a comprehension, which it inlines. */
function consumer(python: string, joopathon: string, items: string): Twin {
  const listed = items.split(' ').join(', ');
  const [called, inline] = [`loud(${listed})`, `(note(x) for x in loud(${listed}))`];
  const ours = [`(loud ${items})`, `(note x) for x in (loud ${items})`];
  return [
    `${joopathon} of ${items || 'nothing'}`,
    [called, inline].map((it) => `failure(lambda: ${python.replace('@', it)})`).join('\n'),
    ours.map((it) => `failure (lambda () ${joopathon.replace('@', it)});`).join('\n'),
  ];
}

const CONSUMERS = [
  ['sum(@)', '(sum @)'],
  ['any(@)', '(some @)'],
  ['all(@)', '(every @)'],
  ['min(@)', '(min @)'],
  ['max(@)', '(max @)'],
  ['max(@, key=lambda v: note(-v))', '(max @ (= key (lambda (v) (note (- v)))))'],
  ['min(@, default=note(9))', '(min @ (= default (note 9)))'],
  ['sorted(@, reverse=note(True))', '(sorted @ (= reverse (note true)))'],
  ['list(@)', '(list @)'],
  ['tuple(@)', '(totuple @)'],
  ['len(set(@))', '(len (hashset @))'],
  ['"-".join(@)', '(: "-" (join @))'],
];

export const CASES: readonly Twin[] = [
  ...['', '2 0 1.5 2.0', '"a" "b"', '1 "a" 2'].flatMap((items) =>
    CONSUMERS.map(([python, joopathon]) => consumer(python, joopathon, items)),
  ),
  [
    'a generator runs only when it is asked',
    'g = loud(1); note("made"); note(next(g)); note(next(g, 0)); failure(lambda: next(g))',
    'set g (loud 1); note "made"; note (next g); note (next g 0); failure (lambda () (next g));',
  ],
  [
    'in, zip, unpacking and break read no further than they must',
    `g = loud(*range(12)); note(1 in g); note(list(zip("a", g))); note(list(zip(g, "a")))
for x in g: break
try: a, b = g
except ValueError: note(list(g))`,
    `set g (apply loud (range 12)); note (in 1 g); note (zip "a" g); note (zip g "a");
    for x in g do ( break; );
    try do ( set (tuple a b) g; ) except ValueError do ( note (list g); );`,
  ],
  [
    'zip opens all its arguments before it takes an item',
    'note(list(zip(Countdown(1), Countdown(2))))',
    'note (zip (Countdown 1) (Countdown 2));',
  ],
  [
    'extend keeps what came before a fault',
    'a = []; failure(lambda: a.extend(1 // x for x in (1, 0))); note(a)',
    'set a (lyst); failure (lambda () (: a (extend (// 1 x) for x in (tuple 1 0)))); note a;',
  ],
  [
    'extend and update take in each item before the next is made',
    'a = []; a.extend(x for x in "aba" if x not in a); b = {}; b.update((x, b.get(x, 0) + 1) for x in "aba"); note([a, b])',
    `set a (lyst); : a (extend x for x in "aba" if (! (in x a)));
    set b (dict); : b (update (tuple x (+ (: b (get x 0)) 1)) for x in "aba"); note (lyst a b);`,
  ],
  [
    'reversed and len refuse an iterator',
    'failure(lambda: list(reversed(loud(1)))); failure(lambda: len(loud(1)))',
    'failure (lambda () (reversed (loud 1))); failure (lambda () (len (loud 1)));',
  ],
  [
    'only the first iterable is evaluated at once',
    'g = (note(y) for x in Countdown(2) for y in note([x])); note("made"); note(list(g))',
    'set g (iter (note y) for x in (Countdown 2) for y in (note (lyst x))); note "made"; note (list g);',
  ],
  [
    'a first iterable that is none fails at once',
    'failure(lambda: (x for x in 5) and 1); failure(lambda: (y for x in "a" for y in 5) and 1)',
    `failure (lambda () (and (iter x for x in 5) 1));
    failure (lambda () (and (iter y for x in "a" for y in 5) 1));`,
  ],
  [
    'a generator sees later values of the variables around it',
    'a = 1; b = [1, 2]; g = (a * x for x in b); a = 10; b = []; note(list(g))',
    'set a 1; set b (lyst 1 2); set g (iter (* a x) for x in b); set a 10; set b (lyst); note (list g);',
  ],
  [
    'lambdas share the variable of one evaluation, and of no other',
    'note([f() for fs in [[lambda: (x, y) for x in range(y)] for y in (2, 3)] for f in fs])',
    `note (lyst (f) for fs in (lyst (lyst (lambda () (tuple x y)) for x in (range y)) for y in (tuple 2 3))
      for f in fs);`,
  ],
  [
    'the variables of a comprehension are its own',
    'a = "ab"; note([a for a in a]); note(a)',
    'set a "ab"; note (lyst a for a in a); note a;',
  ],
  [
    'a dict takes its key before its value, and the last of equal keys',
    'note({note(k): note(v) for k, v in (("a", 1), ("b", 2), ("a", 3)) if v})',
    'note (dict (: (note k) (note v)) for (tuple k v) in (tuple ("a" 1) ("b" 2) ("a" 3)) if v);',
  ],
  [
    'clauses nest from the left',
    'note(tuple((i, c) for r in ("ab", "", "c") if note(r) for i, c in enumerate(r) if c != "a"))',
    'note (tuple (tuple i c) for r in ("ab" "" "c") if (note r) for c i in r if (!= c "a"));',
  ],
  [
    'a list may grow under its iterator, which stays ended',
    'a = [1]; g = iter(a); a.append(2); note(list(g)); a.append(3); note(list(g)); note(iter(g) is g)',
    `set a (lyst 1); set g (iter a); : a (append 2); note (list g); : a (append 3); note (list g);
    note (is (iter g) g);`,
  ],
  [
    'a dict may not grow under a comprehension',
    'a = {"a": 1}; failure(lambda: [a.setdefault("b") for k in a])',
    'set a (dict (: "a" 1)); failure (lambda () (lyst (: a (setdefault "b")) for k in a));',
  ],
  [
    'iter takes a function and a sentinel',
    'a = [1, 0, 2, 3]; g = iter(a.pop, 0); note(list(g)); note(list(g))',
    'set a (lyst 1 0 2 3); set g (iter (: a pop) 0); note (list g); note (list g);',
  ],
  [
    'objects are iterable by __iter__ and __next__',
    'a = Countdown(3); note(iter(a) is a); note(next(a)); note(list(a)); note(next(a, 7)); note(2 in Bag())',
    'set a (Countdown 3); note (is (iter a) a); note (next a); note (list a); note (next a 7); note (in 2 (Bag));',
  ],
  [
    'send gives yield its value, and StopIteration has what was returned',
    `g = echoing(); failure(lambda: g.send(1)); note(g.send(None)); note(g.send(2)); note(g.send(3))
for x in "ab":
    try: next(g)
    except StopIteration as e: note(e.value)`,
    `set g (echoing); failure (lambda () (: g (send 1)));
    note (: g (send null)); note (: g (send 2)); note (: g (send 3));
    for x in "ab" do ( try do ( next g; ) except StopIteration as e do ( note (: e value); ); );`,
  ],
  [
    'throw raises at the yield',
    'g = guarded(); next(g); note(g.throw(KeyError)); failure(lambda: g.throw(ValueError("v"))); note(next(g, 0))',
    `set g (guarded); next g; note (: g (throw KeyError));
    failure (lambda () (: g (throw (ValueError "v")))); note (next g 0);`,
  ],
  [
    'throw ends a generator that has not begun, and takes only exceptions',
    'g = guarded(); failure(lambda: g.throw(1)); failure(lambda: g.throw(KeyError)); note(list(g)); failure(lambda: g.throw(OSError))',
    `set g (guarded); failure (lambda () (: g (throw 1))); failure (lambda () (: g (throw KeyError)));
    note (list g); failure (lambda () (: g (throw OSError)));`,
  ],
  [
    'close runs eotry once, and only if the generator has begun',
    'guarded().close(); note("next"); g = guarded(); next(g); note(g.close()); g.close(); note(list(g))',
    ': (guarded) (close); note "next"; set g (guarded); next g; note (: g (close)); : g (close); note (list g);',
  ],
  [
    'except Exception does not see a close, and a yield then is an error',
    `def f():
    try: yield 1
    except Exception: note("wrong")
    except GeneratorExit: yield 2
g = f(); next(g); failure(g.close); note(list(g))`,
    `set g (call (lambda () do (
      try do ( yield 1; ) except Exception do ( note "wrong"; ) except GeneratorExit do ( yield 2; );
    )));
    next g; failure (: g close); note (list g);`,
  ],
  [
    'yield from passes on what is sent, and gives what is returned',
    'g = through(through(echoing())); next(g); note(g.send(4)); note(g.send(5)); note(list(g)); note(list(through(Countdown(1))))',
    `set g (through (through (echoing))); next g; note (: g (send 4)); note (: g (send 5)); note (list g);
    note (list (through (Countdown 1)));`,
  ],
  [
    'yield from passes on throw and close, the innermost first',
    'g = through(guarded()); next(g); note(g.throw(KeyError)); g.close()',
    'set g (through (guarded)); next g; note (: g (throw KeyError)); : g (close);',
  ],
  [
    'yield from a list takes nothing in',
    'g = through([1, 2]); next(g); failure(lambda: g.send(1)); g = through([1]); next(g); failure(lambda: g.throw(KeyError))',
    `set g (through (lyst 1 2)); next g; failure (lambda () (: g (send 1)));
    set g (through (lyst 1)); next g; failure (lambda () (: g (throw KeyError)));`,
  ],
  [
    'a delegate may be advanced, or used up, from outside',
    'a = loud(1, 2, 3); g = through(a); next(g); next(a); note(next(g)); list(a); note(list(g))',
    'set a (loud 1 2 3); set g (through a); next g; next a; note (next g); list a; note (list g);',
  ],
  [
    'each generator in a chain of delegates is running, and hears in turn how the next ended',
    `def poke():
    yield 1
    for each in chain: failure(lambda: next(each))
    yield 2
    raise KeyError
a = through(poke()); b = through(a); g = through(b); chain = [a, b, g]
note(next(g)); note(next(g)); failure(lambda: next(g)); note(list(b))`,
    `set a (through (call (lambda () do (
      yield 1;
      for each in (lyst a b g) do ( failure (lambda () (next each)); );
      yield 2;
      raise KeyError;
    ))));
    set b (through a); set g (through b);
    note (next g); note (next g); failure (lambda () (next g)); note (list b);`,
  ],
  [
    'a running generator cannot be resumed',
    'g = (next(g) for x in "ab"); failure(lambda: next(g)); note(list(g))',
    'set g (iter (next g) for x in "ab"); failure (lambda () (next g)); note (list g);',
  ],
  [
    'StopIteration leaves a list comprehension as it is, and a generator as RuntimeError',
    `g = iter(""); failure(lambda: [next(g) for x in "a"]); failure(lambda: sum(next(g) for x in "a"))
failure(lambda: next(next(g) for x in "a")); failure(lambda: max((x for x in "a"), key=lambda v: next(g)))`,
    `set g (iter ""); failure (lambda () (lyst (next g) for x in "a")); failure (lambda () (sum (next g) for x in "a"));
    failure (lambda () (next (next g) for x in "a"));
    failure (lambda () (max x for x in "a" (= key (lambda (v) (next g)))));`,
  ],
  [
    'a generator keeps the exception that it is handling to itself',
    `def f():
    try: raise KeyError
    except KeyError:
        yield 1
        raise
def again(): raise
g = f(); next(g); failure(again)
try: raise OSError
except OSError: failure(lambda: next(g)); failure(again); failure(lambda: next(again() for x in "a"))`,
    `set g (call (lambda () do ( try do ( raise KeyError; ) except KeyError do ( yield 1; raise; ); )));
    set a (lambda () do ( raise; ));
    next g; failure a;
    try do ( raise OSError; ) except OSError do (
      failure (lambda () (next g)); failure a; failure (lambda () (next (a) for x in "a"));
    );`,
  ],
  [
    'eotry may yield while a return or an exception waits',
    `def f(n):
    try: return 1 // n
    finally: yield "held"
note(list(through(f(1)))); g = f(0); note(next(g)); failure(lambda: next(g))`,
    `set a (lambda (n) do ( try do ( return (// 1 n); ) eotry do ( yield "held"; ); ));
    note (list (through (a 1))); set g (a 0); note (next g); failure (lambda () (next g));`,
  ],
  [
    'operands that are half evaluated wait with the generator',
    'g = (lambda: note([note(1), (yield 2), 10 * (yield), note(4)]))(); next(g); note(g.send(5)); failure(lambda: g.send(6))',
    `set g (call (lambda () (note (lyst (note 1) (yield 2) (* 10 (yield)) (note 4)))));
    next g; note (: g (send 5)); failure (lambda () (: g (send 6)));`,
  ],
  [
    'runaway recursion is a RecursionError',
    `def f(): yield from f()
def h():
    for x in h(): yield x
def k(): return sum(k() for x in "a")
failure(lambda: next(f())); failure(lambda: next(h())); failure(k)`,
    `set a (lambda () (yield from (a))); set b (lambda () do ( for x in (b) do ( yield x; ); ));
    set g (lambda () (sum (g) for x in "a"));
    failure (lambda () (next (a))); failure (lambda () (next (b))); failure g;`,
  ],
];
