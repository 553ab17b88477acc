import { link } from './resolver/link';
import { parse } from './syntax/parser/parse';
import { UnreadableFile } from '../text/source-tree';
import type { Execution } from '../language/language';
import { runnableOf } from './runnable';

export const execution: Execution = {
  load(entry, files, options) {
    if (options?.syntaxOnly) {
      const source = files.read(entry);
      if (!source) throw new UnreadableFile(`there is no file ${entry}`);
      return { diagnostics: parse(source).diagnostics, runnable: null };
    }
    const { program, diagnostics } = link(entry, files);
    return { diagnostics, runnable: program && runnableOf(program) };
  },
};
