import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Motion } from '../../shared/tools/debugger/pause';
import { RUN_CASES, RUNNABLE_CASES } from '../support/conformance';
import { debugFile, stateOf } from '../support/debugging';

const GAITS: [forward: Motion, back: Motion][] = [
  [{ kind: 'instruction' }, { kind: 'back-instruction' }],
  [{ kind: 'into' }, { kind: 'back' }],
  [{ kind: 'over' }, { kind: 'back' }],
];

describe('n steps forward and k back give the state seen at step n − k', () => {
  test.each(RUNNABLE_CASES)('$name', ({ entry, input }) => {
    const walks = fc.record({
      n: fc.integer({ min: 1, max: 120 }),
      k: fc.integer({ min: 1, max: 6 }),
    });
    for (const [forward, back] of GAITS) {
      const property = fc.property(walks, ({ n, k }) => {
        const { session, io } = debugFile(entry, input);
        const look = () => ({ ...stateOf(session.target), output: io.output });
        if (session.start(true) === null) return;
        const seen = [look()];
        while (seen.length <= n && session.move(forward)) seen.push(look());
        // A walk that has ended the program starts back from its last pause.
        if (session.pause === null) session.move({ kind: 'seek', step: seen.at(-1)!.steps });
        // Each step back replays the run, which the few long programs would make slow.
        const count = Math.min(k, seen.length - 1, session.target.steps > 200_000 ? 1 : k);
        for (let taken = 0; taken < count; taken++) session.move(back);
        expect(look()).toEqual(seen.at(-1 - count));
        for (let taken = 0; taken < count; taken++) session.move(forward);
        expect(look()).toEqual(seen.at(-1));
      });
      fc.assert(property, { seed: 3, numRuns: forward.kind === 'over' ? 1 : 2 });
    }
  });
});

describe('a program that is stepped, narrated and rewound prints the same', () => {
  test.each(RUN_CASES)('$name', ({ entry, input, output }) => {
    const { session, io } = debugFile(entry, input);
    let pause = session.start(true);
    for (let step = 0; pause && step < 1500; step++) {
      const prose = pause.sentence.replace(/`[^`]*`/g, 'code');
      expect(prose).toMatch(/^[^`]+$/);
      expect(prose).not.toContain('undefined');
      const [frame] = session.target.frames(1);
      const spans = frame.computed!().map(({ span }) => span);
      const overlaps = spans.some((a) =>
        spans.some((b) => a !== b && a.start < b.end && b.start < a.end),
      );
      expect(overlaps).toBe(false);
      pause = session.move({ kind: 'instruction' });
    }
    session.move({ kind: 'seek', step: session.target.steps >> 1 });
    expect([session.move({ kind: 'continue' }), io.output]).toEqual([null, output]);
  });
});
