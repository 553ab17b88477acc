/** Charges the samples of the host's profiler to a program's functions, calls and lines. */
import type { CodeMap, Routine } from '../../language/profiling';
import type { CpuProfile, Recording } from './cpu-profile';
import { addTo, LineFinder } from './line-times';
import type { Call, LineTime, ProfiledFunction } from './profile';
import { Stacks } from './stacks';

class CallTree {
  readonly functions: ProfiledFunction[] = [];
  readonly calls: Call[] = [];
  private readonly functionIndices = new Map<Routine, number>();
  private readonly callIndices = new Map<string, number>();

  /** Gives the call for each routine of the stack. */
  charge(routines: readonly Routine[], time: number): number[] {
    const indices = routines.map((routine) => this.functionOf(routine));
    let caller = -1;
    const calls = indices.map((index) => (caller = this.callOf(index, caller)));
    for (const index of new Set(indices)) this.functions[index].total += time;
    for (const call of calls) this.calls[call].total += time;
    this.functions[indices.at(-1)!].own += time;
    this.calls[caller].own += time;
    return calls;
  }

  private functionOf(routine: Routine): number {
    if (!this.functionIndices.has(routine)) {
      this.functionIndices.set(routine, this.functions.push({ ...routine, own: 0, total: 0 }) - 1);
    }
    return this.functionIndices.get(routine)!;
  }

  private callOf(index: number, caller: number): number {
    const key = `${caller} ${index}`;
    if (!this.callIndices.has(key)) {
      this.callIndices.set(key, this.calls.push({ function: index, caller, own: 0, total: 0 }) - 1);
    }
    return this.callIndices.get(key)!;
  }
}

export function attribute(sampled: CpuProfile, code: CodeMap): Recording {
  const { nodes, samples = [], timeDeltas = [] } = sampled;
  const times = new Map<number, number>();
  const counts = new Map<number, number>();
  samples.forEach((id, at) => {
    // The first delta is the time that the profiler took to start.
    addTo(times, id, at === 0 ? 0 : Math.max(0, timeDeltas[at]) / 1000);
    addTo(counts, id, 1);
  });

  const stacks = new Stacks(sampled, code);
  const leaves = nodes
    .filter(({ id }) => times.has(id))
    .map((node) => ({ node, time: times.get(node.id)!, ...stacks.endingAt(node) }))
    .sort((a, b) => Number(a.callee !== null) - Number(b.callee !== null));

  const tree = new CallTree();
  const finder = new LineFinder(code);
  const callOfNode = new Map<number, number>();
  const ticks: Map<number, number>[] = [];
  const files = new Map<string, Map<number, number>>();
  for (const { node, time, routines, innermost, callee } of leaves) {
    const calls = tree.charge(routines, time);
    callOfNode.set(node.id, calls.at(-1)!);
    for (const call of calls) ticks[call] ??= new Map();

    const routine = routines[innermost] as Routine | undefined;
    if (!routine?.place) continue;
    const { path } = routine.place;
    if (!files.has(path)) files.set(path, new Map());
    const shares =
      callee === null ? finder.ofOwnCode(routine, node) : finder.ofCalls(routine, callee);
    for (const [line, share] of shares) {
      addTo(files.get(path)!, line, share * time);
      const isOwn = innermost === calls.length - 1;
      if (isOwn) addTo(ticks[calls[innermost]], line, share * counts.get(node.id)!);
    }
  }

  const profile = {
    milliseconds: leaves.reduce((sum, { time }) => sum + time, 0),
    sampleCount: samples.length,
    functions: tree.functions,
    calls: tree.calls,
    lines: [...files].flatMap(([path, lines]) =>
      Array.from(lines, ([line, time]): LineTime => ({ path, line, time })),
    ),
    caveat: code.caveat,
  };
  return { profile, sampled, samples: samples.map((id) => callOfNode.get(id)!), ticks };
}
