import { expect, test } from 'vitest';
import { toCpuProfile, type Recording } from '../../shared/tools/profiler/cpu-profile';

test('a viewer, which counts from a sample to the next, gives each the time that the report does', () => {
  const recording = {
    profile: { functions: [{ name: 'f', place: null }], calls: [{ function: 0, caller: -1 }] },
    sampled: { nodes: [], startTime: 0, endTime: 900, timeDeltas: [500, 10, 300, 20] },
    samples: [0, 0, 0, 0],
    ticks: [new Map()],
  } as unknown as Recording;
  expect(toCpuProfile(recording, String).timeDeltas).toEqual([500, 0, 10, 300]);
});
