import { SEARCH, type SearchEnd } from '../../shared/protocol/search';
import type { Query } from '../../shared/search/matcher';
import type { FileMatches } from '../../shared/search/matches';
import { documents } from '../editor/documents.svelte';
import { host } from '../host';
import { messageOf } from '../widgets/notices.svelte';
import { byPath } from './match-lists';

/** The Search pane's query and what it has found, which outlast the pane. */
class Search {
  query = $state.raw<Query>({
    text: '',
    matchCase: false,
    wholeWord: false,
    isRegex: false,
    replacement: '',
  });
  files = $state.raw<readonly FileMatches[]>([]);
  status = $state<SearchEnd | 'idle' | 'searching'>('idle');
  failure = $state<string | null>(null);

  /** The query that `files` answer, once they are all in. */
  private answered: Query | null = null;
  private latestId = 0;

  /** The old results stay until the first of the new come, so that the list does not blink. */
  async run(): Promise<void> {
    const { query } = this;
    const id = ++this.latestId;
    let files: FileMatches[] = [];
    const stopListening = host.on(SEARCH.found, (batch) => {
      if (batch.id !== id || id !== this.latestId) return;
      this.files = files = [...files, ...batch.files].sort(byPath);
    });
    this.answered = null;
    this.status = 'searching';
    const outcome = await this.request(id, query).then(
      (status) => ({ status, failure: null }),
      (error: unknown) => ({ status: 'idle' as const, failure: messageOf(error) }),
    );
    stopListening();
    if (id !== this.latestId) return;
    Object.assign(this, outcome, { files, answered: query });
  }

  /** Waits, if need be, until the results are those of the query as it now stands. */
  async catchUp(): Promise<void> {
    while (this.answered !== this.query) await this.run();
  }

  stop(): Promise<void> {
    return host.request(SEARCH.stop);
  }

  /** Takes matches off the list, and so out of Replace All. */
  dismiss(part: FileMatches): void {
    const gone = new Set(part.matches);
    this.files = this.files
      .map(({ path, matches }) => ({ path, matches: matches.filter((it) => !gone.has(it)) }))
      .filter(({ matches }) => matches.length > 0);
  }

  private async request(id: number, query: Query): Promise<SearchEnd | 'idle'> {
    if (query.text === '') return this.stop().then(() => 'idle');
    return host.request(SEARCH.start, { id, query, buffers: documents.unsavedBuffers() });
  }
}

export const search = new Search();
