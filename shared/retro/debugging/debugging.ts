import type { Debugging } from '../../language/debugging';
import { readingWarnings, readSource } from '../source/source-file';
import { SourceMap } from './source-map';
import { RetroTarget } from './target';

export const debugging: Debugging = {
  load(entry, files, { tests = false }) {
    const source = readSource(entry, files);
    const map = new SourceMap(source, tests);
    return {
      diagnostics: readingWarnings(source),
      debuggee: { stops: map.stops, start: (io) => new RetroTarget(map, io) },
    };
  },
};
