/** Turns the host's stacks of JavaScript functions into the stacks that a program's author knows. */
import type { CodeMap, Routine } from '../../language/profiling';
import type { CpuProfile, CpuProfileNode } from './cpu-profile';

/** V8 keeps only a stack's 255 innermost frames, and leaves out those of them that it cannot name. */
const LEAST_FRAMES_IF_CUT = 64;

const system = (name: string): Routine => ({ name, kind: 'system', place: null });
/** Viewers know this name, which is V8's. */
const GARBAGE_COLLECTOR = system('(garbage collector)');
const RUNTIME = system('(runtime)');
const DEEP_CALLS = system('(deep calls)');

export interface Stack {
  /** The outermost first. There is at least one. */
  readonly routines: readonly Routine[];
  /** The depth in `routines` of the program's innermost function, or -1. */
  readonly innermost: number;
  /** The host's name for what that function was calling, or null if it was running its own code. */
  readonly callee: string | null;
}

export class Stacks {
  private readonly parents = new Map<number, CpuProfileNode>();
  private readonly routines = new Map<CpuProfileNode, Routine | null>();

  constructor(
    { nodes }: CpuProfile,
    private readonly code: CodeMap,
  ) {
    // The frame of an inlined function has its script's id, but not always its URL.
    const urls = new Map<string, string>();
    for (const { callFrame } of nodes) {
      if (callFrame.url !== '') urls.set(callFrame.scriptId, callFrame.url);
    }
    for (const node of nodes) {
      const { scriptId, functionName: name, lineNumber } = node.callFrame;
      const host = { url: urls.get(scriptId) ?? '', name, line: lineNumber + 1 };
      this.routines.set(node, code.routineOf(host));
      for (const child of node.children ?? []) this.parents.set(child, node);
    }
  }

  endingAt(leaf: CpuProfileNode): Stack {
    if (leaf.callFrame.functionName === GARBAGE_COLLECTOR.name) return alone(GARBAGE_COLLECTOR);
    const frames = [];
    for (let node = leaf; this.parents.has(node.id); node = this.parents.get(node.id)!) {
      frames.push(node);
    }

    const routines: Routine[] = [];
    let innermost = -1;
    let callee: string | null = null;
    for (const frame of frames.reverse()) {
      const routine = this.routines.get(frame);
      if (routine?.kind === 'program') {
        innermost = routines.push(routine) - 1;
        callee = null;
      } else {
        callee ??= frame.callFrame.functionName;
        // What the library calls of its own is its business.
        if (routine && routines.at(-1)?.kind !== 'library') routines.push(routine);
      }
    }

    const isCut = frames.length >= LEAST_FRAMES_IF_CUT && !this.code.isEntry(routines[0]);
    if (!isCut) return routines.length === 0 ? alone(RUNTIME) : { routines, innermost, callee };
    const shifted = innermost < 0 ? -1 : innermost + 1;
    return { routines: [DEEP_CALLS, ...routines], innermost: shifted, callee };
  }
}

function alone(routine: Routine): Stack {
  return { routines: [routine], innermost: -1, callee: null };
}
