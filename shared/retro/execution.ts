import type { Execution } from '../language/language';
import { survey } from './analysis/survey';
import { boot } from './interpreter/boot';
import { Interpreter } from './interpreter/interpreter';
import { readingWarnings, readSource } from './source/source-file';

export const execution: Execution = {
  load(entry, files, options) {
    const source = readSource(entry, files);
    const diagnostics = readingWarnings(source);
    if (options?.syntaxOnly) {
      const faults = survey(source).findings.filter(({ isAboutName }) => !isAboutName);
      return { diagnostics: [...diagnostics, ...faults], runnable: null };
    }
    return {
      diagnostics,
      runnable: {
        run(io, { tests } = {}) {
          const interpreter = new Interpreter(boot(io));
          interpreter.open(source, tests);
          return interpreter.runToEnd();
        },
      },
    };
  },
};
