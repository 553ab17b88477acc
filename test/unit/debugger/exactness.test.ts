/**
 * Generated code and checkpoints must change nothing that the user sees. Two sessions make the same
 * random moves. One is as quick as can be, with checkpoints all along that are also thinned out. The
 * other takes every step on the machine. At each pause both must agree with a new run that has
 * taken single steps up to there, and has never been restored.
 */
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pacing } from '../../../shared/joopathon/jit/pacing';
import type { Debuggee, Items, Target } from '../../../shared/language/debugging';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { debugging as retroDebugging } from '../../../shared/retro/debugging/debugging';
import { Breakpoint } from '../../../shared/tools/debugger/breakpoints';
import { assignAt, evaluateIn } from '../../../shared/tools/debugger/inspection';
import type { Motion } from '../../../shared/tools/debugger/pause';
import type { Session } from '../../../shared/tools/debugger/session';
import { journalStart } from '../../../shared/world/journal';
import { debugIn, loadText, stateOf } from '../../support/debugging';
import { randomProgram } from '../compiler/fuzz/random-program';
import { imaginaryWorld } from '../compiler/fuzz/world';

Object.assign(pacing, { warmUpVisits: 0, shortestStretch: 0 });

const RUNS = Number(process.env.FUZZ_RUNS ?? 8);
const LIMITS = { steps: 10_000_000, mayChange: true };

interface Subject {
  load(): Debuggee;
  /** Some of these fail, some change nothing, and some fail after a change. */
  entries: string[];
  conditions: string[];
  five: string;
}

const MOVES = ['continue', 'over', 'into', 'out', 'instruction', 'back', 'back-instruction'];
const ACTS = [
  ...[...MOVES, 'continue', 'continue', 'back', 'reverse', 'reverse', 'seek', 'seek', 'seek'],
  ...['run-to', 'lines', 'lines', 'data', 'exceptions', 'console', 'watch', 'assign'],
];
const SCRIPT = fc.array(fc.tuple(fc.constantFrom(...ACTS), fc.nat(), fc.nat()), {
  minLength: 24,
  maxLength: 24,
});

function pick<T>(choices: readonly T[], number: number): T {
  return choices[number % choices.length];
}

function withoutLeeway(debuggee: Debuggee): Debuggee {
  return {
    ...debuggee,
    start(io) {
      const target = debuggee.start(io);
      const run = target.run.bind(target);
      return Object.assign(target, { run: (limit, listener) => run(limit, listener) });
    },
  };
}

function cellsIn(items: Items | undefined, levels: number): string[] {
  return (items?.slice(0, levels > 1 ? 30 : 3) ?? []).flatMap(({ cell, items }) => [
    ...(cell ? [cell] : []),
    ...(levels > 0 ? cellsIn(items, levels - 1) : []),
  ]);
}

type Change = { step: number; apply(target: Target): unknown };

/** Gives what the user is told, and notes any change that stays. */
function perform(session: Session, subject: Subject, [act, a, b], changes: Change[]) {
  const { target, breakpoints, debuggee, evaluator, history } = session;
  const stop = (number: number) => number % debuggee.stops.length;
  const entry = pick(subject.entries, a);
  const told = (result, apply: Change['apply']) => {
    // One that changed the run has dropped the future, with the changes that were made there.
    changes.length = Math.min(changes.length, history.recording.edits.length);
    if (history.recording.edits.at(-1) !== lastEdit) {
      changes.splice(history.recording.edits.length - 1, 1, { step: target.steps, apply });
    }
    const { value } = result;
    return value ? [value.text, value.items?.slice(0, 5).map(({ text }) => text)] : result;
  };
  const lastEdit = history.recording.edits.at(-1);
  const conditions = (number: number) =>
    pick(
      [
        {},
        { condition: pick(subject.conditions, number >> 3) },
        { condition: pick(subject.conditions, number >> 3) },
        { hitCondition: pick(['3', '% 7', '>= 20'], number >> 3) },
        { logMessage: `<${number % 10}>` },
      ],
      number,
    );

  switch (act) {
    case 'lines':
      return breakpoints.setLines(
        [a, b, a ^ b].map((number, at) => ({
          breakpoint: new Breakpoint(3 * a + at, conditions(number >> 8)),
          stops: [stop(number)],
        })),
      );
    case 'data': {
      const scopes = target.frames(1)[0].scopes();
      const cells = scopes.flatMap(({ items, isExpensive }) =>
        isExpensive ? [] : cellsIn(items, 2),
      );
      const breakpoint = new Breakpoint(-1, b % 4 === 0 ? { hitCondition: '% 3' } : {});
      const watched = cells.length > 0 ? [{ breakpoint, cell: pick(cells, a), name: 'it' }] : [];
      return breakpoints.setChanges(watched);
    }
    case 'exceptions':
      return (breakpoints.exceptions = pick([['all'], ['uncaught'], []] as const, a));
    case 'console':
    case 'watch':
      return told(evaluateIn(evaluator, 0, entry, act), (it) =>
        it.frames(1)[0].evaluate(entry, LIMITS),
      );
    case 'assign': {
      const at = b % Math.max(1, target.frames(1)[0].scopes()[0].items.count);
      const text = subject.five;
      const result = assignAt(evaluator, { frame: 0, root: 0, path: [] }, at, text);
      return told(result, (it) =>
        it
          .frames(1)[0]
          .scopes()[0]
          .items.slice(at, at + 1)[0].assign!(text, LIMITS),
      );
    }
  }
  const step = Math.floor(((a % 1000) / 999) * history.furthest);
  const pause = session.move({ kind: act, step, stops: [stop(a)] } as Motion);
  // A program that has ended can still be taken back.
  const arrived = pause ?? session.move({ kind: 'seek', step })!;
  return [pause === null, { ...arrived, before: null, location: arrived.location?.span }];
}

/** A new run that is given the session's answers, and the user's changes at their steps. */
function singleStepped(subject: Subject, session: Session, changes: Change[]) {
  const seen = { output: '', drawing: [] as unknown[], isQuiet: false };
  const write = (text: string) => void (seen.output += seen.isQuiet ? '' : text);
  const answers = session.history.recording.journal.ioFrom(journalStart());
  const draw = (command) => void seen.drawing.push(command);
  const target = subject.load().start({ ...answers, write, writeError: write, draw });
  const { steps, depth } = session.target;
  let previousStop = -1;
  const runTo = (step: number) => {
    const listener = (_, at: number) => {
      if (at <= depth && target.steps < steps) previousStop = target.steps;
      return false;
    };
    while (target.steps < step) target.run(step, listener);
  };
  for (const { step, apply } of changes.filter(({ step }) => step <= steps)) {
    runTo(step);
    seen.isQuiet = true;
    apply(target);
    seen.isQuiet = false;
  }
  runTo(steps);
  return { target, seen, previousStop };
}

/** As a run without a session shows it. */
function unnumberedStateOf(target: Target) {
  const { objects } = target;
  if (!objects) return stateOf(target);
  const { numberOf } = objects;
  objects.numberOf = () => undefined;
  const state = stateOf(target);
  objects.numberOf = numberOf;
  return state;
}

function expectExactness(subject: Subject, script: [string, number, number][]) {
  let clock = 0;
  const quick = debugIn(subject.load(), imaginaryWorld().io, {
    now: () => (clock += 4),
    historyBytes: 300_000,
  });
  const slow = debugIn(withoutLeeway(subject.load()), imaginaryWorld().io, { now: () => 0 });
  const sessions = [quick, slow].map((it) => ({ ...it, changes: [] as Change[] }));
  for (const { session } of sessions) session.start(true);
  const opening: typeof script = [
    ['seek', 0, 0],
    ['continue', script[0][1], 0],
  ];

  for (const action of [...opening, ...script]) {
    const [seen, wanted] = sessions.map(({ session, io, changes }) => ({
      told: perform(session, subject, action, changes),
      state: stateOf(session.target),
      furthest: session.history.furthest,
      output: io.output,
      drawing: io.drawing,
    }));
    expect(seen, action[0]).toEqual(wanted);
    if (!['back', 'reverse', 'seek', 'watch', 'console'].includes(action[0])) continue;

    const fresh = singleStepped(subject, quick.session, sessions[0].changes);
    expect(unnumberedStateOf(quick.session.target), action[0]).toEqual(stateOf(fresh.target));
    expect(seen.output.replace(/<\d>\n/g, '')).toBe(fresh.seen.output);
    expect(seen.drawing).toEqual(fresh.seen.drawing);
    if (action[0] !== 'seek' || fresh.previousStop < 0) continue;
    const arrivals = sessions.map(({ session }) => {
      session.move({ kind: 'seek', step: session.timeline.first });
      session.move({ kind: 'seek', step: seen.state.steps });
      session.move({ kind: 'back' });
      return session.target.steps;
    });
    expect(arrivals).toEqual([fresh.previousStop, fresh.previousStop]);
  }
}

const read = (name: string) => readFileSync(new URL(`programs/${name}`, import.meta.url), 'utf8');
const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);
const scriptFor = (seed: number) => fc.sample(SCRIPT, { seed, numRuns: 1, unbiased: true })[0];

test.each(seeds(RUNS))('a program with every kind of state, script %i', (seed) => {
  const subject = {
    load: () => loadText(read('busy.jp')),
    entries: [
      ...['(bump 5)', '(next source)', ': long (append 1); long', ': heap (clear); (/ 1 0)'],
      ...['(: file (read 1) (upper)) (oops)', '(Meter 3)', ': turtle (left 90)', 'set round 20'],
    ],
    conditions: ['(== (% round 11) 4)', '(> (len heap) 30)', 'false', '(== (% (bump 0) 5) 0)'],
    five: '5',
  };
  expectExactness(subject, scriptFor(seed));
});

test.each(seeds(RUNS))('random program %i', (seed) => {
  const text = randomProgram(seed);
  const subject = {
    load: () => loadText(text),
    entries: ['(gather 1 2)', '(map wrapped (lyst 1 2))', ': (lyst) (pop)'],
    conditions: ['false', '(== (wrapped 2) 3)'],
    five: '5',
  };
  expectExactness(subject, scriptFor(1000 + seed));
});

test.each(seeds(RUNS / 8))('RETRO, script %i', (seed) => {
  const files = new MemoryTree({ '/main.retro': read('busy.retro') });
  const subject = {
    load: () => retroDebugging.load('/main.retro', files, {}).debuggee!,
    entries: ['#7 !Total', '@Total', '#1 !Total oops'],
    conditions: ['@Total #500 gt?', 'FALSE'],
    five: '#5',
  };
  expectExactness(subject, scriptFor(2000 + seed));
});
