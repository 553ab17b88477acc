import { expect, test } from 'vitest';
import { Pace } from '../../../shared/checkpoints/pace';

test('a long detour makes a checkpoint worthwhile that a short replay does not', () => {
  let clock = 0;
  const pace = new Pace(() => clock);
  for (let count = 0; count < 3; count++) pace.timeCheckpoint(() => (clock += 100));
  clock += 10;
  pace.tick();
  expect(pace.isCheckpointWorthwhile).toBe(false);
  pace.timeDetour(() => (clock += 200));
  expect(pace.isCheckpointWorthwhile).toBe(true);
});
