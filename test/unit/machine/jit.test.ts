/** Wherever generated code hands over, the machine must stand as if it had taken every step. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { debugging } from '../../../shared/joopathon/debugging/debugging';
import { pacing } from '../../../shared/joopathon/jit/pacing';
import { Machine } from '../../../shared/joopathon/machine/machine';
import type { Debuggee, Interest } from '../../../shared/language/debugging';
import { diskTree } from '../../../electron/host/system/disk';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { RUN_CASES } from '../../support/conformance';
import { debugText, stateOf } from '../../support/debugging';
import { randomProgram } from '../compiler/fuzz/random-program';
import { imaginaryWorld } from '../compiler/fuzz/world';

Object.assign(pacing, { warmUpVisits: 0, shortestStretch: 0, fuel: 0 });

const RUNS = Number(process.env.FUZZ_RUNS ?? 30);
const NOTHING: Interest = { stops: new Map(), cells: [] };

function load(text: string) {
  return debugging.load('/main.jp', new MemoryTree({ '/main.jp': text }), {}).debuggee!;
}

function start(debuggee: Debuggee) {
  const { io, seen } = imaginaryWorld();
  return { target: debuggee.start(io), seen };
}

function leeway(limit: number, interest = NOTHING) {
  return { limit, interest, depth: -1, isWanted: () => false };
}

/** Both go by uneven leaps, and are compared at each halt: a limit, a chosen stop or a raise. */
function expectSameHalts(debuggee: Debuggee, seed: number, mostHalts: number) {
  const chosen = debuggee.stops
    .map((_, stop) => stop)
    .filter((stop) => (stop * 7 + seed) % 23 === 0);
  const interest = { stops: new Map(chosen.map((stop) => [stop, null])), cells: [] };
  const [slow, fast] = [start(debuggee), start(debuggee)];
  for (let halts = 0, halt; halt !== 'done'; halts++) {
    const isLast = halts >= mostHalts;
    const limit = isLast ? Infinity : slow.target.steps + 50 + ((halts * 7919 + seed * 131) % 3000);
    const listener = (stop: number) => !isLast && interest.stops.has(stop);
    halt = slow.target.run(limit, listener);
    expect(fast.target.run(limit, listener, leeway(limit, isLast ? NOTHING : interest))).toBe(halt);
    expect(fast.target.steps).toBe(slow.target.steps);
    if (!isLast) expect(stateOf(fast.target)).toEqual(stateOf(slow.target));
  }
  expect(fast.seen.log).toBe(slow.seen.log);
  expect(fast.target.outcome).toEqual(slow.target.outcome);
}

test.each(RUN_CASES)('$name halts alike', ({ entry }) => {
  expectSameHalts(debugging.load(entry, diskTree, {}).debuggee!, 1, 10);
});

test.each(Array.from({ length: RUNS }, (_, seed) => seed))(
  'random program %i halts alike',
  (seed) => {
    expectSameHalts(load(randomProgram(seed)), seed, 25);
  },
);

/** Generated code is told to stop at every so many looks at its fuel, wherever those are. */
function expectSameAfterStretches(debuggee: Debuggee, period: number, mostStretches: number) {
  const [slow, fast] = [start(debuggee), start(debuggee)];
  let looks = 0;
  const impatient = { ...leeway(Infinity), isWanted: () => ++looks % period === 0 };
  for (let stretches = 0; stretches < mostStretches;) {
    const from = fast.target.steps;
    const halt = fast.target.run(from + 1, null, impatient);
    if (halt === 'limit' && fast.target.steps === from + 1) continue;
    expect(slow.target.run(fast.target.steps, null)).toBe(halt);
    if (halt === 'done') break;
    expect(stateOf(fast.target)).toEqual(stateOf(slow.target));
    stretches++;
  }
  expect(fast.seen.log).toBe(slow.seen.log);
  return fast.target.outcome;
}

const FORMS = readFileSync(new URL('programs/forms.jp', import.meta.url), 'utf8');

test.each([3, 7, 11, 29])('every form is left as it should be, at one look in %i', (period) => {
  expect(expectSameAfterStretches(load(FORMS), period, Infinity)).toMatchObject({ exitCode: 0 });
});

test.each(Array.from({ length: RUNS / 3 }, (_, seed) => seed))(
  'random program %i is left as it should be',
  (seed) => void expectSameAfterStretches(load(randomProgram(seed)), 3 + (seed % 9), 60),
);

const METERS = `
class Meter (var (= reading 0) label) (cvar (= made 0)) do (
  defun (__init__ n) do ( set label n; ++ made; );
);
defun (tick meters round) (var (= total 0)) do (
  for m i in meters do (
    += (: m reading) i;
    += total 1;
    if (and (== round 40) (== i 3)) do ( set (: m label) null; : log (append round); );
  );
  return total;
);
set log (lyst 0);
set kind Meter;
set meters (lyst (Meter n) for n in (range 6));
for round in (range 60) do (
  tick meters round;
  if (== round 50) do ( set (slice log 0) (: (Meter 9) label); );
);`;

/** The steps that the machine itself takes while some work is done. */
function countOwnSteps(work: () => void) {
  const prototype = Machine.prototype as unknown as { stride(limit: number): void };
  const { stride } = prototype;
  let count = 0;
  prototype.stride = function (this: Machine, limit) {
    const before = this.steps;
    stride.call(this, limit);
    count += this.steps - before;
  };
  try {
    work();
  } finally {
    prototype.stride = stride;
  }
  return count;
}

test('a false condition is passed without the machine', () => {
  const debuggee = load(METERS);
  const hot = debuggee.stops.findIndex(({ source, span }) => source.slice(span) === '+= total 1');
  const interest = {
    stops: new Map([[hot, '(and (: (str round) (endswith "55")) (== (: m label) 2))']]),
    cells: [],
  };
  const { target } = start(debuggee);
  const own = countOwnSteps(() =>
    target.run(Infinity, (stop) => stop === hot, leeway(Infinity, interest)),
  );
  const [frame] = target.frames(1);
  const locals = frame
    .scopes()[0]
    .items.slice(0, 9)
    .map(({ name, text }) => [name, text]);
  expect(Object.fromEntries(locals)).toMatchObject({ round: '55', i: '2' });
  expect(own).toBeLessThan(target.steps / 20);
});

test('the library and generators call back without the machine, even while a field is watched', () => {
  const debuggee = load(`${METERS}
    defun (evens n) do ( for i in (range n) do ( if (== (% i 2) 0) do ( yield i; ); ); );
    println (sum (* x x) for x in (evens 4000)) (len (sorted (range 4000) (= key (lambda (x) (- x)))));`);
  const { target } = start(debuggee);
  const interest = { stops: new Map(), cells: ['field 0 1'] };
  let looks = 0;
  const impatient = { ...leeway(Infinity, interest), isWanted: () => ++looks % 500 === 0 };
  const own = countOwnSteps(() => target.run(Infinity, null, impatient));
  expect(target.outcome).toMatchObject({ exitCode: 0 });
  expect(own).toBeLessThan(target.steps / 50);
});

test('a lambda that is made at a pause shares the variables of a running loop', () => {
  const { session, io } = debugText(`
    set hook (lambda () 0);
    defun (count) (var (= n 0)) (gvar hook) do ( for i in (range 50) do ( hook; ++ n; ); return n; );
    println (count);`);
  session.start(true);
  while (session.target.depth < 2) session.move({ kind: 'into' });
  const entry = 'set hook (lambda () do ( += n 10; ))';
  session.evaluator.andRecord(({ target }) =>
    target.frames(1)[0].evaluate(entry, { steps: 1000, mayChange: true }),
  );
  session.move({ kind: 'continue' });
  expect(io.output).toBe('550\n');
});

test('each change of a watched variable is the last step of its stretch', () => {
  const debuggee = load(METERS);
  const { target: sample } = start(debuggee);
  sample.run(3000, null);
  sample.run(Infinity, (_, depth) => depth === 2);
  const cellsOf = (items, levels) =>
    (items?.slice(0, 6) ?? []).flatMap((it) => [
      it.cell,
      ...(levels > 0 ? cellsOf(it.items, levels - 1) : []),
    ]);
  const scopes = sample.frames().flatMap((frame) => frame.scopes());
  const cells = new Set<string>(scopes.flatMap(({ items }) => cellsOf(items, 1)).filter(Boolean));
  expect(new Set([...cells].map((cell) => cell.split(' ')[0]))).toEqual(
    new Set(['local', 'global', 'field', 'shared']),
  );

  for (const cell of cells) {
    const interest = { stops: new Map(), cells: [cell] };
    const changes = (isFast: boolean) => {
      const { target } = start(debuggee);
      const reader = target.watch(cell);
      const found: [number, string][] = [];
      let last = reader.read();
      while (
        target.run(target.steps + 1, null, isFast ? leeway(Infinity, interest) : undefined) !==
        'done'
      ) {
        const now = reader.read();
        if (now !== last) found.push([target.steps, reader.show(now)]);
        last = now;
      }
      return found;
    };
    expect(changes(true), cell).toEqual(changes(false));
  }
});
