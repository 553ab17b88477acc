import { expect, test } from 'vitest';
import type { Items } from '../../../shared/language/debugging';
import { evaluateIn } from '../../../shared/tools/debugger/inspection';
import type { Session } from '../../../shared/tools/debugger/session';
import { debugText, stateOf } from '../../support/debugging';

const TEXT = `defun (count n) (var (= sent 0)) do (
  for i in (range n) do (
    yield i;
  );
);
defun (relay) do ( yield from (count 2); );
set g (relay);
println (next g);
println (lyst (* x 10) for x in g if x);
println "end";`;

type Move = 'over' | 'into' | 'instruction';

function listed(items: Items | undefined): string {
  const variables = items?.slice(0, items.count) ?? [];
  return variables.map(({ name, text }) => `${name}=${text}`).join(' ');
}

/** The call stack, outermost first, and the code that comes next. */
function place({ target }: Session): string {
  const frames = target.frames();
  const { source, span } = frames[0].location!;
  return `${frames
    .map(({ name }) => name)
    .reverse()
    .slice(1)
    .join(' > ')}: ${source.slice(span)}`;
}

function walk(kind: Move, look: (session: Session) => string): string[] {
  const { session } = debugText(TEXT);
  const seen = [];
  for (session.start(true); session.pause; session.move({ kind })) seen.push(look(session));
  return seen;
}

function stepUntil(wanted: string): Session {
  const { session } = debugText(TEXT);
  for (session.start(true); place(session) !== wanted;) session.move({ kind: 'into' });
  return session;
}

test('step over passes a comprehension, and step into follows each resumption', () => {
  expect(walk('over', place).slice(2)).toEqual([
    ': println (lyst (* x 10) for x in g if x)',
    ': println "end"',
  ]);
  expect(walk('into', place).slice(1, -1)).toEqual([
    ': println (next g)',
    'relay: yield from (count 2)',
    'relay > count: for i in (range n)',
    'relay > count: yield i',
    ': println (lyst (* x 10) for x in g if x)',
    '<comprehension>: for x in g',
    '<comprehension> > relay > count: for i in (range n)',
    '<comprehension> > relay > count: yield i',
    '<comprehension>: if x',
    '<comprehension>: (* x 10)',
    '<comprehension>: for x in g',
    '<comprehension> > relay > count: for i in (range n)',
    '<comprehension>: )',
  ]);
});

test('step over and step out leave a generator at its yield', () => {
  const session = stepUntil('<comprehension> > relay > count: yield i');
  session.move({ kind: 'over' });
  expect(place(session)).toBe('<comprehension>: if x');
  session.move({ kind: 'back' });
  session.move({ kind: 'out' });
  expect(place(session)).toBe('<comprehension> > relay: yield from (count 2)');
});

test('a comprehension shows its variables and what it has made, to watches too', () => {
  const session = stepUntil('<comprehension>: )');
  expect(listed(session.target.frames()[0].scopes()[0].items)).toBe('(result)=#4 (lyst 10) x=1');
  const watched = evaluateIn(session.evaluator, 0, '(sum (+ x y) for y in (1 2))', 'watch');
  expect(watched).toMatchObject({ value: { text: '5' } });
});

test('a suspended generator opens to its variables and to its delegate', () => {
  const { target } = stepUntil(': println (lyst (* x 10) for x in g if x)');
  const [g] = target.frames()[0].scopes()[0].items.slice(0, 1);
  expect(g.text).toBe('#1 <generator relay, waiting on line 6>');
  expect(listed(g.items)).toBe('yield from=#2 <generator count, waiting on line 3>');
  expect(listed(g.items!.slice(0, 1)[0].items)).toBe('n=2 sent=0 i=0');
});

test.each([
  ['(next g)', '1'],
  ['(list g)', '(lyst 1)'],
  ['(lyst x for x in g)', '(lyst 1)'],
  ['(map sum (lyst g))', '(lyst 1)'],
  ['(in 1 g)', 'true'],
  ['(: g (close))', 'null'],
])('the watch %s leaves the generator as it was', (text, shown) => {
  const session = stepUntil(': println (lyst (* x 10) for x in g if x)');
  const before = stateOf(session.target);
  expect(evaluateIn(session.evaluator, 0, text, 'watch')).toMatchObject({ value: { text: shown } });
  expect(stateOf(session.target)).toEqual(before);
});

test('the steps of a generator have sentences of their own', () => {
  expect(walk('instruction', ({ pause }) => pause!.sentence)).toEqual(
    expect.arrayContaining([
      '`relay` set its frame aside in a generator, and `<module>` goes on.',
      'Resumed `count`, and put its frame back.',
      '`count` yielded `0`, and `relay` goes on.',
      'Began the comprehension, in a new frame.',
    ]),
  );
});

test('going back retraces every step', () => {
  const { session } = debugText(TEXT);
  const states = [];
  for (session.start(true); place(session) !== ': println "end"';) {
    states.push(stateOf(session.target));
    session.move({ kind: 'instruction' });
  }
  for (const state of states.reverse()) {
    session.move({ kind: 'back-instruction' });
    expect(stateOf(session.target)).toEqual(state);
  }
});
