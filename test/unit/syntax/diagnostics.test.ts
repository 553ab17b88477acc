import { describe, expect, test } from 'vitest';
import { formatDiagnostic } from '../../../shared/text/format-diagnostic';
import { SLIPS } from './slips';
import { applyEdits, diagnose } from './support';

describe.each(Object.entries(SLIPS))('%s', (topic, slips) => {
  test('each slip gets its message', async () => {
    const pages = Object.entries(slips).map(([name, program]) => {
      const diagnostics = diagnose(program);
      expect(diagnostics, name).not.toEqual([]);
      const messages = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join('');
      return `━━ ${name}\n\n${program.trimEnd()}\n\n${messages}`;
    });
    await expect(pages.join('\n')).toMatchFileSnapshot(`messages/${topic}.txt`);
  });

  test('the fix for a lone slip leaves a sound program', () => {
    for (const [name, program] of Object.entries(slips)) {
      const [{ fixes = [] }, ...others] = diagnose(program);
      if (others.length > 0) continue;
      for (const { edits } of fixes) {
        expect
          .soft(
            diagnose(applyEdits(program, edits)).map(({ message }) => message),
            name,
          )
          .toEqual([]);
      }
    }
  });
});

test.each([
  ['println + x 1;', 'write `println (+ x 1);`'],
  ['set x - x 1;', 'write `set x (- x 1);`'],
  ['if > x 0 do ();', 'write `if (> x 0) do (…)`'],
  ['ys = [x * x for x in xs if x > 0]', 'write `set ys (lyst (* x x) for x in xs if (> x 0));`'],
  ['ys = [a if a else 0 for a in xs]', 'write `set ys (lyst (? a a 0) for a in xs);`'],
  ['set d {k: v for k, v in ps};', 'write `set d (dict (: k v) for (tuple k v) in ps);`'],
  ['s = {w for w in ws}', 'write `set s (hashset w for w in ws);`'],
  ['g = (f(x) for x in xs)', 'write `set g (iter (f x) for x in xs);`'],
  ['ok = all(x > 0 for x in xs)', 'write `set ok (every (> x 0) for x in xs);`'],
  ['with open(p, "w") as f:', 'write `with (open p "w") as f do (…)`'],
  ['with (open p) f do ();', 'it is written `with manager [as name] do (…);`'],
  ['with a as f, b as g do ();', 'for another, write a second `with` inside its block'],
  ['yield x, y', 'write `yield (tuple x y);`'],
  ['yield from f(x)', 'write `yield from (f x);`'],
  ['*a, (b, c) = xs', 'write `set (tuple (* a) (tuple b c)) xs;`'],
  ['f(*args, **kw)', 'write `f (* args) (** kw);`'],
  ['r = xs[::-1]', 'write `set r (slice xs all all -1);`'],
  [
    'println (f *xs);',
    'to spread or gather, write `(* xs)` or `(** options)`; to multiply, `(* a b)`',
  ],
  ['let x = 1;', 'write `set x 1;`'],
  ['int n = a + 1;', 'write `set n (+ a 1);`'],
  ['class B (A) do ();', 'write `class B A do (…)`'],
  ['class B extends A (var x) do ();', 'write `class B A (var x) do (…)`'],
  ['raise ValueError "bad";', 'write `raise (ValueError "bad");`'],
  ['// note', 'write `# to the end of the line`, or `{ between braces }`'],
  ['/* note */', 'write `# to the end of the line`, or `{ between braces }`'],
  ['println (=== a b);', 'write `(== a b)`'],
  [': xs append 2;', 'write `: object (method arguments…);`'],
  [
    ': s (add 1);',
    'a hashset has `insert` and a list `append`; a method of your own needs another name',
  ],
  ['set s (set (lyst 1));', 'to make a set of items, write `(hashset xs)`'],
  ['println (is not a b);', 'write `(not (is a b))`'],
  ['println (not in a b);', 'write `(not (in a b))`'],
  ['println a not in b;', 'write `println (not (in a b));`'],
  ['println (isinstance x dict);', 'to test for one, write `(== (typeof x) "dict")`'],
  ['super (f 1);', 'to call an inherited method, write `: super (method argument…);`'],
  [
    'for x in xs do () else do ();',
    'set a variable before the `break`, and test it after the loop',
  ],
  ['while x do () else do ();', 'set a variable before the `break`, and test it after the loop'],
  ['println (+ 1 (* xs));', 'to multiply, give it a second operand: `(* xs 2)`'],
  [
    'set (a b) xs;',
    'a target is a name, a member `(: a b)` or an item `(slice xs i)`; to unpack, write `set (tuple a b) value;`',
  ],
  [
    'println 1 (= end "");',
    'printing has no options: `print` leaves out the line end, and `echo` the spaces too',
  ],
  [
    'println 1 (= file f);',
    'printing has no options: to write to a file or to `stderr` of `sys`, use its method: `: file (write text);`',
  ],
  ['**= x 2;', 'write `set x (** x n);`'],
  ['for i in range 5 do ();', 'a call goes inside parentheses: `(range …)`'],
  ['println (all xs);', 'write `(every xs)`'],
  [
    'try do () except (A B) do ();',
    'write `except KeyError` or `except (tuple KeyError IndexError)`',
  ],
])('the hint for %s keeps what the writer meant', (program, hint) => {
  expect(diagnose(program)[0].hint).toBe(hint);
});
