import { expect, test } from 'vitest';
import { evaluateIn } from '../../../shared/tools/debugger/inspection';
import type { Session } from '../../../shared/tools/debugger/session';
import { debugText } from '../../support/debugging';

const PAIR = 'class Pair do ( defun (__getitem__ at) do ( return (slice (lyst 1 2) at); ); );';

/** The statement's line as the editor shows it, with «» around what comes next. */
function picture({ target }: Session) {
  const [{ location, computed }] = target.frames(1).map((frame) => ({
    location: frame.location!,
    computed: frame.computed!(),
  }));
  const { source, span } = location;
  const edits = [
    { start: span.end, end: span.end, text: '»' },
    ...computed.map(({ span, text }) => ({ ...span, text })),
    { start: span.start, end: span.start, text: '«' },
  ].sort((a, b) => b.start - a.start);
  const text = edits.reduce(
    (all, { start, end, text }) => all.slice(0, start) + text + all.slice(end),
    source.text,
  );
  return text.split('\n')[source.lineAt(span.start) - 1];
}

function walk(text: string, look: (session: Session) => string) {
  const { session } = debugText(text);
  const seen = [];
  for (session.start(true); session.pause; session.move({ kind: 'instruction' }))
    seen.push(look(session));
  return seen.filter((each, at) => each !== seen[at - 1]);
}

test('an expression gives way to its value, a part at a time', () => {
  expect(walk('println (* (+ 1 2) 4);', picture).slice(0, -1)).toEqual([
    '«println (* (+ 1 2) 4)»;',
    'println «(* (+ 1 2) 4)»;',
    'println (* «(+ 1 2)» 4);',
    'println (* (+ «1» 2) 4);',
    'println (* (+ 1 «2») 4);',
    'println (* «(+ 1 2)» 4);',
    'println (* 3 «4»);',
    'println «(* 3 4)»;',
    '«println 12»;',
  ]);
});

test('a test, a result and an update show their values, but a target keeps its name', () => {
  const seen = walk('defun (f) do ( return 5; );\nset n 1;\nif (< n 2) do ( += n (f); );', picture);
  expect(seen).toContain('if «true» do ( += n (f); );');
  expect(seen).toContain('if (< n 2) do ( «+= n 5»; );');
});

test('each step is told in one line', () => {
  const text = 'defun (f x) do ( return x; );\nfor i in (lyst 7) do ( if (f i) do ( set i 0; ); );';
  const told = walk(text, ({ pause }) => pause!.sentence);
  expect(told).toEqual(
    expect.arrayContaining([
      'Entered `for i in (lyst 7)` and pushed a mark.',
      'Applied `lyst` to `7`, giving `(lyst 7)`.',
      'Took the next item for `i`, and entered the block.',
      'Read `i` and pushed its value, `7`.',
      'Called `f` with `7`, in a new frame.',
      '`f` returned `7`, and `<module>` goes on.',
      'Popped `7`, and so entered the block.',
      'Set `i` to `0`.',
      'Found no more items to loop over.',
    ]),
  );
});

test('a spread and a with are told too', () => {
  const text = `class M do ( defun (__enter__) do ( return 1; ); defun (__exit__ e) do (); );
    with (M) as n do ( println (* "ab") n; );
    ?;`;
  const told = walk(text, ({ pause }) => pause!.sentence);
  expect(told).toEqual(
    expect.arrayContaining([
      'Entered `with (M) as n` and pushed a mark.',
      'Called `M.__enter__`, in a new frame.',
      'Took the items of `"ab"`, to spread them.',
      'Applied `println` to the items of `(lyst "a" "b")` and `1`.',
      'Called `M.__exit__` with `null`, in a new frame.',
      'Finished the `with`.',
    ]),
  );
  expect(walk(text, picture)).toContain(
    '    with (M) as n do ( println (* (lyst "a" "b")) «n»; );',
  );
});

test('a step by statement says what it changed', () => {
  const { session } = debugText('set n (* 6 7);\n?;');
  session.start(true);
  expect(session.move({ kind: 'over' })?.sentence).toBe('Ran `set n (* 6 7)`: `n` is now `42`.');
});

test('output and drawing go back and forth with the program', () => {
  const { session, io } = debugText(
    'from turtle import all;\nprintln 1;\nforward 9;\nprintln 2;\n?;',
  );
  const seen = () => [io.output, io.drawing.length];
  session.start(true);
  for (let step = 0; step < 3; step++) session.move({ kind: 'over' });
  const [atEnd, furthest] = [seen(), session.target.steps];
  expect(atEnd[1]).toBeGreaterThan(0);
  session.move({ kind: 'back' });
  session.move({ kind: 'back' });
  expect(seen()).toEqual(['1\n', 0]);
  session.move({ kind: 'seek', step: furthest + 100 });
  expect([seen(), session.target.steps]).toEqual([atEnd, furthest]);
});

test('a change in the past drops the future, but keeps the input; a mere look keeps both', () => {
  const { session, io } = debugText('set a 1;\nset b (input);\nprintln a b;\n?;', 'one\ntwo\n');
  session.start(true);
  for (const kind of ['over', 'over', 'over', 'back', 'back'] as const) session.move({ kind });
  const { history } = session;
  const { furthest } = history;
  evaluateIn(session.evaluator, 0, 'set xs (lyst); : xs (append a); xs', 'console');
  expect(history.furthest).toBe(furthest);
  evaluateIn(session.evaluator, 0, 'set a 2', 'console');
  expect(history.furthest).toBe(session.target.steps);
  session.move({ kind: 'continue' });
  expect(io.output).toBe('2 one\n');
});

test.each([
  ['a loop over an object', 'for item in (Pair) do ();'],
  ['a jump out of eotry', 'while true do ( try do ( raise KeyError; ) eotry do ( break; ); );'],
])('an exception that ends in %s does not count as uncaught', (_, statement) => {
  const { session } = debugText(`${PAIR}\n${statement}`);
  session.breakpoints.exceptions = ['uncaught'];
  expect([session.start(false), session.target.outcome?.exitCode]).toEqual([null, 0]);
});

test('an exception that only seemed to be caught is paused at all the same, and once', () => {
  const { session, io } = debugText(
    'try do ( raise KeyError; ) eotry do ( println "tidied"; while true do ( break; ); );',
  );
  session.breakpoints.exceptions = ['uncaught'];
  expect(session.start(false)?.fault).toMatchObject({ type: 'KeyError', isCaught: false });
  expect([session.target.depth, io.output]).toEqual([1, '']);
  expect([session.move({ kind: 'continue' }), io.output]).toEqual([null, 'tidied\n']);
});
