import { expect, test } from 'vitest';
import { Pace } from '../../../shared/checkpoints/pace';

/** After some checkpoints that each took so long, and such a share of the memory. */
function paceAfter(cost: number, share: number) {
  let clock = 0;
  const pace = new Pace(() => clock);
  for (let count = 0; count < 3; count++) pace.timeCheckpoint(() => ((clock += cost), share));
  const run = (milliseconds: number) => ((clock += milliseconds), pace.tick());
  return { pace, run };
}

test('a costly checkpoint is worthwhile only close to the goal, or after many replays', () => {
  const { pace, run } = paceAfter(100, 0);
  run(50);
  expect([10, 0.1].map((toGo) => pace.isCheckpointWorthwhile(toGo))).toEqual([false, true]);
  for (let count = 0; count < 14; count++) {
    pace.goOnFrom(0);
    run(50);
  }
  expect(pace.isCheckpointWorthwhile(10)).toBe(true);
});

test('checkpoints lie further apart if those of a minute would not all fit', () => {
  const areDue = [1 / 5000, 1 / 1000].map((share) => {
    const { pace, run } = paceAfter(1, share);
    run(40);
    return pace.isCheckpointDue;
  });
  expect(areDue).toEqual([true, false]);
});

test('the clock is looked at more often while steps are slow', () => {
  const { pace, run } = paceAfter(1, 0);
  const usual = pace.patience;
  for (let count = 0; count < 3; count++) run(50);
  expect(pace.patience).toBeLessThan(usual / 100);
  for (let count = 0; count < 20; count++) run(0.1);
  expect(pace.patience).toBe(usual);
});
