import type { Program } from './code/program';
import { CompiledRuntime } from './compiler/compiled-runtime';
import type { Listing } from './compiler/emit/listing';
import { runsStraightThrough } from './engine-choice';
import { loadLibraryCode } from './loader/library-code';
import { runOnMachine } from './machine/machine-runtime';
import { isStackOverflow } from './runtime/exceptions';
import { watchingStack } from './runtime/stack-overflow';
import type { Interrupts } from '../world/interrupts';
import type { Io } from '../world/io';
import type { Runnable } from '../language/language';

/** A linked program, from source or from byte code, ready for either engine. */
export function runnableOf(program: Program): Runnable {
  loadLibraryCode(program);
  return {
    run(io, { engine, onStackOverflow, interrupts = null } = {}) {
      const wantsMachine = engine ? engine === 'machine' : runsStraightThrough(program);
      return watchingStack(onStackOverflow, () => {
        const compiled = wantsMachine ? null : compile(program, io, interrupts);
        interrupts?.listen(compiled?.interrupts === null ? 'in-waits' : 'always');
        return compiled ? compiled.run() : runOnMachine(program, io, interrupts);
      });
    },
  };
}

/** Null if the program is past what the host can compile: too deep, or with too many arguments. */
export function compile(
  program: Program,
  io: Io,
  interrupts: Interrupts | null,
  listing: Listing | null = null,
): CompiledRuntime | null {
  try {
    return new CompiledRuntime(program, io, interrupts, listing);
  } catch (error) {
    const isTooWide = error instanceof SyntaxError && /too many/i.test(error.message);
    if (isTooWide || isStackOverflow(error)) return null;
    throw error;
  }
}
