import type { Program } from '../code/program';
import { runOnMachine } from '../machine/machine-runtime';
import type { Runnable } from './language';

/** A linked program, from source or from byte code, ready for either engine. */
export function runnableOf(program: Program): Runnable {
  return { run: (io) => runOnMachine(program, io) };
}
