import { Op } from '../code/op';
import type { CodeNode, Program } from '../code/program';
import { CompiledRuntime } from '../compiler/compiled-runtime';
import { runOnMachine } from '../machine/machine-runtime';
import { isStackOverflow } from '../runtime/exceptions';
import type { Io } from './io';
import type { Runnable, RunOptions } from './language';

/** A linked program, from source or from byte code, ready for either engine. */
export function runnableOf(program: Program): Runnable {
  return {
    run(io, options = {}) {
      const engine = options.engine ?? (runsStraightThrough(program) ? 'machine' : 'compiled');
      const compiled = engine === 'machine' ? null : compile(program, io, options);
      return compiled ? compiled.run() : runOnMachine(program, io);
    },
  };
}

/** Code that runs only once takes longer to compile than to interpret. */
function runsStraightThrough({ functions }: Program): boolean {
  const hasLoop = ({ op, operands }: CodeNode): boolean =>
    (op >= Op.While && op <= Op.ForIn) || operands.some(hasLoop);
  return functions.every(({ kind, body }) => kind === 'startup' && !hasLoop(body));
}

/** Null if the program is past what the host can compile: too deep, or with too many arguments. */
function compile(program: Program, io: Io, options: RunOptions): CompiledRuntime | null {
  try {
    return new CompiledRuntime(program, io, options);
  } catch (error) {
    const isTooWide = error instanceof SyntaxError && /too many/i.test(error.message);
    if (isTooWide || isStackOverflow(error)) return null;
    throw error;
  }
}
