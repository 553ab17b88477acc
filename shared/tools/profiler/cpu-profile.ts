/** The `.cpuprofile` format, which is the DevTools protocol's `Profiler.Profile`. */
import type { Profile } from './profile';

export interface CpuProfileNode {
  readonly id: number;
  /** Its line and column count from 0. */
  readonly callFrame: {
    readonly functionName: string;
    readonly scriptId: string;
    readonly url: string;
    readonly lineNumber: number;
    readonly columnNumber: number;
  };
  readonly hitCount?: number;
  readonly children?: number[];
  /** Its own samples by line, which here counts from 1. */
  readonly positionTicks?: readonly { readonly line: number; readonly ticks: number }[];
}

/** Times are in microseconds. The first node is the root. */
export interface CpuProfile {
  readonly nodes: readonly CpuProfileNode[];
  readonly startTime: number;
  readonly endTime: number;
  /** The id of the innermost node of each sample. */
  readonly samples?: readonly number[];
  /** How long after the one before it each sample was taken. */
  readonly timeDeltas?: readonly number[];
}

/** A profile, with what only a viewer's timeline needs. */
export interface Recording {
  readonly profile: Profile;
  readonly sampled: CpuProfile;
  /** The index among the profile's calls of each sample's innermost one. */
  readonly samples: readonly number[];
  /** For each call, its own samples by source line. */
  readonly ticks: readonly ReadonlyMap<number, number>[];
}

const ROOT_ID = 1;

/** The recording with the program's own names and places. */
export function toCpuProfile(
  { profile, sampled, samples, ticks }: Recording,
  urlOf: (path: string) => string,
): CpuProfile {
  const idOf = (call: number): number => ROOT_ID + 1 + call;
  const hits = profile.calls.map(() => 0);
  for (const call of samples) hits[call]++;

  const paths = [...new Set(profile.functions.flatMap(({ place }) => place?.path ?? []))];
  const nowhere = { scriptId: '0', url: '', lineNumber: -1, columnNumber: -1 };
  const frames = profile.functions.map(({ name, place }) => ({
    functionName: name,
    ...nowhere,
    ...(place && {
      scriptId: String(paths.indexOf(place.path) + 1),
      url: urlOf(place.path),
      lineNumber: place.line - 1,
      columnNumber: 0,
    }),
  }));

  const root = { id: ROOT_ID, callFrame: { functionName: '(root)', ...nowhere }, hitCount: 0 };
  const nodes = [
    root,
    ...profile.calls.map((call, at) => ({
      id: idOf(at),
      callFrame: frames[call.function],
      hitCount: hits[at],
      positionTicks: Array.from(ticks[at], ([line, count]) => ({
        line,
        ticks: Math.round(count),
      })).filter(({ ticks }) => ticks > 0),
    })),
  ].map((node) => ({ ...node, children: [] as number[] }));
  profile.calls.forEach(({ caller }, at) => nodes[caller + 1].children.push(idOf(at)));

  // The report gives a sample the time before it, and a viewer the time after, so each is moved back.
  const { startTime, endTime, timeDeltas: [first = 0, ...rest] = [] } = sampled;
  const timeDeltas = [first, 0, ...rest].slice(0, samples.length);
  return { nodes, startTime, endTime, samples: samples.map(idOf), timeDeltas };
}
