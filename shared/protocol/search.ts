import * as v from 'valibot';
import type { FileMatches } from '../tools/search/matches';
import { event, NO_PARAMS, PATH, request, returns } from './contract';

export const MOST_MATCHES = 10_000;

const SEARCH_PARAMS = v.object({
  /** The page's own number for this search, which `found` repeats. */
  id: v.number(),
  query: v.object({
    text: v.pipe(v.string(), v.nonEmpty()),
    caseSensitive: v.boolean(),
    wholeWord: v.boolean(),
    regexp: v.boolean(),
    replacement: v.string(),
  }),
  /** Searched first, and in place of any file with the same path. */
  buffers: v.array(v.object({ path: PATH, text: v.string() })),
});

export type SearchParams = v.InferOutput<typeof SEARCH_PARAMS>;

/** `capped`: there were more matches than a search gives. `stopped`: by `stop` or a later search. */
export type SearchEnd = 'complete' | 'capped' | 'stopped';

export const SEARCH = {
  /**
   * Searches the project's text files, but not hidden folders, `node_modules`, links or builds. It answers
   * after its last `found`, and fails if the query is not valid or takes too long on one file.
   */
  start: request('search/start', SEARCH_PARAMS, returns<SearchEnd>()),
  stop: request('search/stop', NO_PARAMS),

  found: event<{ readonly id: number; readonly files: readonly FileMatches[] }>('search/found'),
};
