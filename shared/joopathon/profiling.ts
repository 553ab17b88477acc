import { Listing } from './compiler/emit/listing';
import { CompiledCodeMap } from './profiling/code-map';
import { Naming } from './profiling/naming';
import { link } from './resolver/link';
import { compile } from './runnable';
import { watchingStack } from './runtime/stack-overflow';
import type { Outcome, Runnable } from '../language/language';
import type { CodeMap, Profiling } from '../language/profiling';

const TOO_LARGE: Outcome = {
  exitCode: 1,
  failure: {
    kind: 'message',
    message: 'This program cannot be profiled: it is nested too deeply, or too wide, to compile.',
  },
};

export const sourceProfiling: Profiling = {
  execution: (onStart) => ({
    load(entry, files) {
      const { program, diagnostics } = link(entry, files);
      const runnable = program && profiled(new Naming(program), onStart);
      return { diagnostics, runnable };
    },
  }),
};

/** Runs compiled, whatever the program, with a listing of its code. */
export function profiled(naming: Naming, onStart: (code: CodeMap) => void): Runnable {
  return {
    run: (io, { onStackOverflow, interrupts = null } = {}) =>
      watchingStack(onStackOverflow, () => {
        const listing = new Listing();
        const compiled = compile(naming.program, io, interrupts, listing);
        if (compiled === null) return TOO_LARGE;
        onStart(new CompiledCodeMap(listing, naming));
        interrupts?.listen(compiled.interrupts === null ? 'in-waits' : 'always');
        return compiled.run();
      }),
  };
}
