import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readBytecode } from '../../../shared/joopathon/bytecode/read';
import { interaction } from '../../../shared/joopathon/console/joopathon-console';
import { MODULE_FILES } from '../../../shared/joopathon/library/library';
import { lazyPartsOf } from '../../../shared/joopathon/loader/services';
import { compileLibrary } from '../../../shared/joopathon/resolver/compile-library';
import { define } from '../../../shared/joopathon/runtime/rows';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { CommandedSession } from '../../../shared/tools/console/commanded-session';
import { expectLikeCPython, sampleCases } from '../../support/cpython';
import { debugText } from '../../support/debugging';
import { capturingIo, ENGINES, linkText, runProgram } from '../../support/programs';
import { openService } from '../../support/service';
import { build, contentOf, tracebackText } from '../bytecode/support';

const SHELF = `
import bisect;
from native import halved;
gdefun (var
  # How much a shelf holds.
  (= ROOM 2.0)
) do ();

# Keeps books in order.
class Shelf (var
  # In order.
  books
) do (
  defun (__init__ (= first-book 10000000000000000000)) do ( set books (lyst first-book); );
  # A picture.
  defun (icon) do ( return "a📚"; );
  # Adds a book.
  defun (put-away book) do ( : bisect (insort books book); );
  # Hands each book over.
  defun (lend-to reader) do ( map (lambda (book) (: reader (borrow (halved book)))) books; );
);

# Each book twice.
defun (twice books) do ( for book in books do ( yield from (lyst book for _copy in "ab"); ); );`;

const halved = define('(halved n)', 'any', 'pure', 'Half.', (n) => n / 2);
MODULE_FILES.shelf = { native: () => ({ default: [], internal: [halved] }) };
const { faults } = compileLibrary(new Map([['shelf', SHELF]]));

const READER = `import shelf;
class Reader do ( defun (borrow book) do ( print book ""; ); );
set mine (: shelf (Shelf (= first_book 4)));
: mine (put_away 2);
: mine (lend-to (Reader));
println (: mine books) mine (: shelf ROOM) (isinstance mine (: shelf Shelf)) (: shelf (Shelf) books) (len (: mine (icon)));`;

const KEYED = `from bisect import bisect-left;
defun (weigh x) do (
  return (/ 6 x);
);
println (bisect-left (lyst 0 2 1) 1 (= key weigh));`;

test.each(ENGINES)(
  'a module may have generators and comprehensions, on the %s engine',
  (engine) => {
    const program = linkText(
      'import shelf; set it (: shelf (twice (1 2))); print (next it) (list it);',
    );
    expect(runProgram(program, engine).output).toBe('1 (lyst 1 2 2)');
  },
);

test('bisect agrees with CPython', () => {
  const names = ['bisect_left', 'bisect_right', 'bisect', 'insort_left', 'insort_right', 'insort'];
  const small = fc.integer({ min: -4, max: 4 });
  const bound = fc.integer({ min: -1, max: 7 });
  const cases = fc.tuple(
    fc.nat(5),
    fc.array(small, { maxLength: 6 }),
    small,
    bound,
    fc.option(fc.nat(7)),
    fc.boolean(),
  );
  expectLikeCPython(
    {
      python: `from bisect import *
def run(which, xs, x, lo, hi, keyed):
    key = abs if keyed else None
    xs.sort(key=key)
    return [[${names.join(', ')}][which](xs, x, lo, hi=hi, key=key), xs]`,
      joopathon: `from bisect import all;
        defun (run which xs x lo hi keyed) (var key) do (
          set key (? keyed abs null);
          : xs (sort (= key key));
          return (lyst (call (slice (lyst ${names.join(' ')}) which) xs x lo (= hi hi) (= key key)) xs);
        );`,
    },
    sampleCases(cases, 400),
  );
});

describe.each(ENGINES)('on the %s engine', (engine) => {
  test.each([
    ['source', () => linkText(READER)],
    ['a release build', () => readBytecode(build(READER)).program],
    ['a debug build', () => readBytecode(build(READER, true)).program],
  ])('a module uses classes, another module and its native half, from %s', (_, load) => {
    expect(faults).toEqual([]);
    expect(runProgram(load(), engine).output).toBe(
      '1 2 (lyst 2 4) <Shelf> 2.0 true (lyst 10000000000000000000) 2\n',
    );
  });

  test("a traceback has the program's frames alone", () => {
    expect(tracebackText(runProgram(linkText(KEYED), engine)).match(/at \S+/g)).toEqual([
      'at weigh',
      'at <module>',
    ]);
  });
});

test('byte code names a module and holds none of it, and a distribution needs its imports too', () => {
  expect(contentOf(build(KEYED, true))).not.toContain('lo cannot be negative');
  expect(lazyPartsOf(linkText(READER))).toEqual(['deflate', 'shelf', 'bisect']);
});

test('what is internal cannot be imported', () => {
  expect(() => linkText('from shelf import halved;')).toThrow('has no `halved`');
});

test.each([
  ['defun (f) do ();', 'needs a comment above f'],
  ['println 1;', 'cannot have start-up code'],
  ['# F.\ndefun (f) do ( g; );', '`g`'],
])('the build refuses %j', (text, fault) => {
  expect(compileLibrary(new Map([['faulty', text]])).faults).toEqual([
    expect.stringContaining(fault),
  ]);
});

test('the debugger steps over the module and into a callback', () => {
  const { session } = debugText(KEYED);
  const seen = [];
  for (session.start(true); session.pause && seen.length < 9; session.move({ kind: 'into' })) {
    const lines = session.target
      .frames()
      .map(({ location }) => location!.source.lineAt(location!.span.start));
    seen.push(lines.join(' '));
  }
  expect(seen.slice(0, 3)).toEqual(['5', '3 5', '3 5']);
});

test('the console loads a module between entries', () => {
  const surroundings = {
    io: capturingIo(),
    files: new MemoryTree({}),
    folder: '/',
    checkForInterrupt() {},
  };
  const session = new CommandedSession(interaction, surroundings);
  const entries = [
    'import shelf;',
    'set s (: shelf (Shelf 3));',
    'nonsense',
    ': s (put-away 1);',
    '(: s books)',
  ];
  expect(entries.map((text) => session.enter(text)).at(-1)).toMatchObject({
    echo: { text: '(lyst 1 3)' },
  });
});

test('the editor knows its functions and the members of its classes', () => {
  const hovered = openService('import bisect; : bisect (bisect_le‸ft (lyst) 1);');
  expect(hovered.service.hover(hovered.path, hovered.offset)).toMatchObject({
    code: '(bisect-left a= x= [lo=] [hi=] [key=])',
    notes: [expect.stringContaining('Where x would go'), expect.anything()],
  });
  const { service, path, offset } = openService('import shelf; : shelf (Shelf) ‸');
  const labels = service.completions(path, offset)?.items.map(({ label }) => label);
  expect(labels).toEqual(['books', 'icon', 'put-away', 'lend-to']);
});
