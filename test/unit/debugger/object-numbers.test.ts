import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pacing } from '../../../shared/joopathon/jit/pacing';
import type { Items } from '../../../shared/language/debugging';
import { Breakpoint } from '../../../shared/tools/debugger/breakpoints';
import { assignAt, evaluateIn, scopesOf } from '../../../shared/tools/debugger/inspection';
import type { Motion } from '../../../shared/tools/debugger/pause';
import type { Session } from '../../../shared/tools/debugger/session';
import { debugIn, debugText, loadText } from '../../support/debugging';
import { capturingIo } from '../../support/programs';

Object.assign(pacing, { warmUpVisits: 0, shortestStretch: 0 });

const DOG = 'class Dog (var name friend) do ( defun (__init__ n) do ( set name n; ); );\n';

/** Paused at the last statement, where nothing has been shown yet. */
function atEnd(text: string) {
  const { session } = debugText(`${text}\nprintln "end";`);
  const stops = [
    session.debuggee.stops.findIndex(({ source, span }) => source.slice(span).includes('"end"')),
  ];
  session.start(true);
  session.move({ kind: 'run-to', stops });
  return session;
}

const locals = (session: Session) => session.target.frames(1)[0].scopes()[0].items.slice(0, 50);
const texts = (session: Session) =>
  Object.fromEntries(locals(session).map((it) => [it.name, it.text]));

function watch(session: Session, text: string, purpose: 'watch' | 'console' = 'watch') {
  const result = evaluateIn(session.evaluator, 0, text, purpose);
  return result.kind === 'value' ? result.value.text : result;
}

test('two names for one object show one number, and an equal object another', () => {
  const session = atEnd(`${DOG}set a (Dog "Rex"); set b a; set c (Dog "Rex");
    set xs (lyst a c); set ys xs; set r (range 3);`);
  expect(texts(session)).toEqual({
    a: '<Dog #1 name="Rex" friend=null>',
    b: '<Dog #1 name="Rex" friend=null>',
    c: '<Dog #2 name="Rex" friend=null>',
    xs: '#3 (lyst <Dog #1> <Dog #2>)',
    ys: '#3 (lyst <Dog #1> <Dog #2>)',
    r: '(range 0 3)',
  });
  expect(watch(session, '(slice ys 1)')).toBe(texts(session).c);
  expect(watch(session, 'ys')).toBe(texts(session).xs);
});

test('a cycle shows as one, in a text and among the items', () => {
  const session = atEnd(`${DOG}set a (Dog "A"); set b (Dog "B");
    set (: a friend) b; set (: b friend) a; set xs (lyst 1); : xs (append xs);`);
  const [a, , xs] = locals(session);
  expect(xs.text).toBe('#3 (lyst 1 <cycle to list #3>)');
  const friendOf = (it) => it.items.slice(1, 2)[0];
  expect(friendOf(a).text).toBe('<Dog #2 name="B" friend=<Dog #1>>');
  expect(friendOf(friendOf(a)).text).toBe('<cycle to Dog #1>');
});

test('what only a watch has made gets no number, and uses none up', () => {
  const session = atEnd(`${DOG}set xs (lyst 1);`);
  expect(watch(session, '(lyst 1 2)')).toBe('(lyst 1 2)');
  expect(watch(session, '(Dog "Ghost")')).toBe('<Dog name="Ghost" friend=null>');
  expect(texts(session)).toEqual({ xs: '#1 (lyst 1)' });
});

test('the method that is being called takes no number and no box', () => {
  const session = atEnd(`class Cat do ( defun (purr) do ( print "end"; ); );
    set cat (Cat); : cat (purr);`);
  const { items } = session.target.stacks()[1];
  expect(items.slice(0, items.count).map(({ text }) => text)).toContain('<function purr>');
  expect(session.target.frames(2)[1].ownSlots!()).toEqual([]);
  expect(watch(session, 'self')).toBe('<Cat #1>');
});

test('a value can be set to its own text, number and all', () => {
  const session = atEnd('set xs (lyst 1);');
  const edited = texts(session).xs.replace('1)', '1 2)');
  assignAt(session.evaluator, { frame: 0, root: 0, path: [] }, 0, edited);
  expect(texts(session).xs).toBe('#2 (lyst 1 2)');
});

test('a number that was given in a future which an edit drops is kept', () => {
  const session = atEnd('set xs (lyst 1);\nset n 0;\nset ys (lyst 2);\nset n 1;');
  expect(texts(session)).toMatchObject({ xs: '#1 (lyst 1)', ys: '#2 (lyst 2)' });
  for (let count = 0; count < 2; count++) session.move({ kind: 'back' });
  watch(session, 'set xs null;', 'console');
  session.move({ kind: 'back' });
  expect(texts(session)).toMatchObject({ xs: '#1 (lyst 1)', ys: 'null' });
});

const ALIASES = readFileSync(new URL('programs/aliases.jp', import.meta.url), 'utf8');
const ACTS = [
  ...['into', 'over', 'out', 'instruction', 'back', 'back', 'back-instruction', 'continue'],
  ...['reverse', 'seek', 'seek', 'seek', 'seek', 'watch', 'edit'],
];

/** Each container that shows, as its type and label, with its number. */
function* sighted(items: Items | undefined, levels: number): Generator<[string, number]> {
  for (const { text, items: inner } of items?.slice(0, 20) ?? []) {
    const [, number, type, label] = /^(?:<Node )?#(\d+) (\(?\w+)[ (:=]+"(L\d+)"/.exec(text) ?? [];
    if (label) yield [`${type} ${label}`, Number(number)];
    else expect(text).not.toMatch(/^\((lyst|dict|cons|tuple) "L/);
    if (levels > 0) yield* sighted(inner, levels - 1);
  }
}

test('numbers stay the same through random moves back and forth', () => {
  const script = fc.array(fc.tuple(fc.constantFrom(...ACTS), fc.nat(), fc.nat(3)), {
    minLength: 40,
    maxLength: 40,
  });
  let repeats = 0;
  const property = fc.property(script, fc.constantFrom(0, 1, 6, 40), (acts, tick) => {
    let clock = 0;
    const { session, io } = debugIn(loadText(ALIASES), capturingIo(''), {
      now: () => (clock += tick),
      historyBytes: 100_000,
    });
    const { stops } = session.debuggee;
    const stop = stops.findIndex(({ source, span }) => source.slice(span).startsWith('println'));
    const breakpoint = new Breakpoint(1, { hitCondition: '% 6' });
    session.breakpoints.setLines([{ breakpoint, stops: [stop] }]);
    session.start(false);
    const numbers = new Map<string, number>();
    const labelsOf = new Map<number, string>();
    /** An edit drops the future, whose labels are then made anew, for other objects. */
    const forgetFuture = () => {
      const made = Number(watch(session, '(or count 0)'));
      const isInDoubt = (label: string) => Number(/L(\d+)/.exec(label)![1]) >= made - 1;
      for (const label of numbers.keys()) if (isInDoubt(label)) numbers.delete(label);
    };

    for (const [act, where, levels] of acts) {
      const step = where % (session.history.furthest + 1);
      if (act === 'watch') watch(session, ': kept (append (lyst 0)); kept');
      else if (act === 'edit') watch(session, 'set older null;', 'console');
      else if (!session.move({ kind: act, step } as Motion)) session.move({ kind: 'seek', step });
      if (act === 'edit') forgetFuture();

      const [output, steps] = [io.output, session.target.steps];
      for (const { items } of levels > 0 ? scopesOf(session.target, 0) : []) {
        for (const [label, number] of sighted(items, levels - 1)) {
          repeats += Number(numbers.has(label));
          expect([label, number]).toEqual([label, numbers.get(label) ?? number]);
          expect([number, label]).toEqual([number, labelsOf.get(number) ?? label]);
          numbers.set(label, number);
          labelsOf.set(number, label);
        }
      }
      expect([io.output, session.target.steps]).toEqual([output, steps]);
    }
  });
  fc.assert(property, {
    seed: 20,
    numRuns: Number(process.env.FUZZ_RUNS ?? 25),
    endOnFailure: true,
  });
  expect(repeats).toBeGreaterThan(1000);
});
