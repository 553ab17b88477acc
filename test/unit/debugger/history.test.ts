import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import type { Target } from '../../../shared/language/debugging';
import { Breakpoint } from '../../../shared/tools/debugger/breakpoints';
import type { Environment } from '../../../shared/tools/debugger/environment';
import { evaluateIn } from '../../../shared/tools/debugger/inspection';
import { place } from '../../../shared/tools/debugger/placement';
import { debugIn, loadText } from '../../support/debugging';
import { capturingIo } from '../../support/programs';
import { imaginaryWorld } from '../compiler/fuzz/world';

/** It stands at the last line. Its clock moves at each look, so checkpoints fall the same each time. */
function atTheEnd(text: string, overrides: Partial<Environment> = {}) {
  let clock = 0;
  const debuggee = loadText(text);
  const { session, io } = debugIn(debuggee, capturingIo(), { now: () => clock++, ...overrides });
  const { stops } = place(debuggee.stops, '/main.jp', text.split('\n').length)!;
  session.breakpoints.setLines([{ breakpoint: new Breakpoint(1, {}), stops }]);
  session.start(false);

  const { target } = session;
  const run = target.run.bind(target);
  const work = { steps: 0 };
  target.run = (...args) => {
    const before = target.steps;
    const halt = run(...args);
    work.steps += target.steps - before;
    return halt;
  };
  const value = (expression: string) => evaluateIn(session.evaluator, 0, expression, 'watch');
  return { session, io, work, value, length: target.steps };
}

const LONG_CALL = `defun (work) (var (= total 0)) do (
  for i in (range 1000000) do ( += total i; if (== (% i 100000) 0) do ( println i; ); );
);
set unused 0; work;
?;`;

test('a step back over a long call does not run that call again', () => {
  const { session, io, work, length } = atTheEnd(LONG_CALL);
  expect(session.move({ kind: 'back' })!.sentence).toBe('Went back to line 4.');
  expect(io.output).toBe('');
  expect(work.steps).toBeLessThan(length / 20);
});

test('a jump forwards shows the output on its way, and runs only the last stretch', () => {
  const { session, io, work, length } = atTheEnd(LONG_CALL);
  const { output } = io;
  session.move({ kind: 'seek', step: 0 });
  session.move({ kind: 'seek', step: length });
  expect([session.target.steps, io.output]).toEqual([length, output]);
  expect(work.steps).toBeLessThan(length / 20);
});

test('reverse continue runs only the stretch that it covers', () => {
  const { session, work, value, length } = atTheEnd(LONG_CALL);
  const { stops } = place(session.debuggee.stops, '/main.jp', 2, 72)!;
  session.breakpoints.setLines([{ breakpoint: new Breakpoint(2, {}), stops }]);
  session.move({ kind: 'reverse' });
  expect(value('i')).toMatchObject({ value: { text: '900000' } });
  expect(work.steps).toBeLessThan(1.5 * (length - session.target.steps));
});

test('a slow move tells of its progress, and stops on its way when it is cancelled', () => {
  const reports: (number | null)[] = [];
  const { session, length } = atTheEnd(LONG_CALL, {
    showProgress(done) {
      reports.push(done);
      if (done !== null && done > 0.5) session.requestPause();
    },
  });
  expect(session.move({ kind: 'reverse' })!.reason).toBe('pause');
  expect(reports.pop()).toBeNull();
  expect(reports.length).toBeGreaterThan(1);
  expect(reports).toEqual(reports.toSorted((a, b) => a! - b!));
  expect(session.target.steps / length).toBeCloseTo(0.5, 0.5);
  expect(session.move({ kind: 'continue' })!.reason).toBe('breakpoint');
});

test('a history that outgrows its memory forgets its beginning, and says so', () => {
  const { session, value, length } = atTheEnd(
    `import time; set total 0;\nfor i in (range 300000) do ( += total (: time (monotonic)); );\n?;`,
    { historyBytes: 200_000 },
  );
  const total = value('total');
  expect(session.move({ kind: 'reverse' })!.sentence).toMatch(/goes back no further/);
  expect(session.target.steps).toBeGreaterThan(length / 2);
  session.move({ kind: 'continue' });
  expect(value('(+ total 0)')).toMatchObject({ value: { text: total['value'].text } });
});

test('a watch that changes a value shows the changed items, and leaves the real ones', () => {
  const { value } = atTheEnd('set rows (lyst (lyst 1));\n?;');
  const { items } = value(': (slice rows 0) (append 2); rows')['value'];
  expect(
    items
      .slice(0, 1)[0]
      .items.slice(0, 9)
      .map(({ text }) => text),
  ).toEqual(['1', '2']);
  expect(value('rows')).toMatchObject({ value: { text: '#1 (lyst (lyst 1))' } });
});

const CROWD = `class Cell (var (= n 0)) do ();
set cells (list (map (lambda (i) (Cell)) (range 30000)));
set seen (* (lyst false) 1000);
for round in (range 1 9) do (
  for cell in cells do ( set (: cell n) round; );
  set (slice seen (* round 100)) (? (== round 6) "six" true);
);
?;`;
const CROWD_STATE = '(tuple (sum (: c n) for c in cells) (lyst i for x i in seen if x))';

test('going back restores many objects, and a long list of flags', () => {
  const { session, value, length } = atTheEnd(CROWD);
  const target = loadText(CROWD).start(capturingIo());
  const steps = [0.3, 0.6, 0.85].map((part) => Math.floor(part * length));
  const expected = steps.map((step) => (target.run(step, null), stateIn(target)));
  for (const at of [1, 0, 2, 0]) {
    session.move({ kind: 'seek', step: steps[at] });
    expect(stateIn(session.target)).toBe(expected[at]);
  }
  session.move({ kind: 'seek', step: length });
  expect(value('(slice seen 600)')).toMatchObject({ value: { text: '"six"' } });
});

test('a checkpoint that is broken off does no harm to the next', () => {
  const target = loadText(CROWD).start(capturingIo());
  const breakOff = (polls: number) => () => {
    if (polls-- === 0) throw new Error('enough');
  };
  const taken = [1, 2, 3, 4].map((round) => {
    target.run(round * 400_000, null);
    expect(() => target.checkpoint({ poll: breakOff(round % 2) })).toThrow('enough');
    return { checkpoint: target.checkpoint(), state: stateIn(target) };
  });
  for (const at of [0, 2, 1, 3]) {
    target.restore(taken[at].checkpoint);
    expect(stateIn(target)).toBe(taken[at].state);
  }
  expect(new Set(taken.map(({ state }) => state)).size).toBe(4);
});

function stateIn(target: Target) {
  const result = target
    .frames(1)[0]
    .evaluate(`(str ${CROWD_STATE})`, { steps: 1e7, mayChange: true });
  if (result.kind !== 'value') throw new Error(JSON.stringify(result));
  return result.value.text;
}

test('several steps back in one move end where single ones do, and restore less often', () => {
  const text = readFileSync(new URL('programs/busy.jp', import.meta.url), 'utf8');
  const [single, several] = [0, 1].map(() => {
    const { session } = debugIn(loadText(text), imaginaryWorld().io, { now: () => 0 });
    session.start(true);
    session.move({ kind: 'continue' });
    return { session, restore: vi.spyOn(session.target, 'restore') };
  });
  for (const [round, count] of [2, 5, 30, 60].entries()) {
    for (const { session } of [single, several]) {
      session.move({ kind: 'seek', step: Math.floor(session.history.furthest / (round + 2)) });
      for (const kind of ['into', 'into', 'over'] as const) session.move({ kind });
    }
    for (let left = count; left > 0; left--) single.session.move({ kind: 'back' });
    several.session.move({ kind: 'back', count });
    expect(several.session.target.steps).toBe(single.session.target.steps);
  }
  expect(several.restore.mock.calls.length).toBeLessThan(single.restore.mock.calls.length / 2);
});
