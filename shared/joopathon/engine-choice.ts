/** Which engine runs a program, where the user names none. */
import { isLoop } from './code/families';
import type { CodeNode, Program } from './code/program';
import { loadLibraryCode } from './loader/library-code';

/** The host refuses a call with 65,536 arguments, which needs a program far larger than this. */
const SURELY_COMPILED_NODES = 20_000;

/** Code that runs only once takes longer to compile than to interpret. */
export function runsStraightThrough({ functions }: Program): boolean {
  const hasLoop = ({ op, operands }: CodeNode): boolean => isLoop(op) || operands.some(hasLoop);
  return functions.every(({ kind, body }) => kind === 'startup' && !hasLoop(body));
}

/** Null if only a run can tell, since the machine takes over what is too large to compile. */
export function soleEngineOf(program: Program): 'machine' | 'compiled' | null {
  loadLibraryCode(program);
  if (runsStraightThrough(program)) return 'machine';
  return nodesIn(program.functions.map(({ body }) => body)) <= SURELY_COMPILED_NODES
    ? 'compiled'
    : null;
}

function nodesIn(nodes: readonly CodeNode[]): number {
  return nodes.reduce((count, { operands }) => count + 1 + nodesIn(operands), 0);
}
