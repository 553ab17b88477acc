import type { SearchEnd, SearchParams } from '../../../shared/protocol/search';
import type { FileMatches } from '../../../shared/tools/search/matches';

export interface SearchJob extends Omit<SearchParams, 'id'> {
  readonly root: string | null;
}

export type SearchReport =
  /** Comes several times a second, with files or without, unless the worker is stuck. */
  | { readonly kind: 'progress'; readonly files: readonly FileMatches[] }
  | { readonly kind: 'end'; readonly end: SearchEnd }
  | { readonly kind: 'failure'; readonly message: string };
