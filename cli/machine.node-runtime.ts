/** The runtime of a zip whose program needs no compiler. */
import { loadLibraryCode } from '../shared/joopathon/loader/library-code';
import { runOnMachine } from '../shared/joopathon/machine/machine-runtime';
import { runStandalone } from './standalone';

runStandalone((program) => ({
  run(io, { interrupts = null } = {}) {
    loadLibraryCode(program);
    interrupts?.listen('always');
    return runOnMachine(program, io, interrupts);
  },
}));
