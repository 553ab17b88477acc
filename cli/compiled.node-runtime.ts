/** The runtime of a zip whose program needs no machine. */
import { CompiledRuntime } from '../shared/joopathon/compiler/compiled-runtime';
import { runStandalone } from './standalone';

runStandalone((program) => ({
  run(io, { interrupts = null } = {}) {
    const compiled = new CompiledRuntime(program, io, interrupts);
    interrupts?.listen(compiled.interrupts === null ? 'in-waits' : 'always');
    return compiled.run();
  },
}));
