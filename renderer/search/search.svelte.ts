import { SEARCH, type SearchEnd } from '../../shared/protocol/search';
import type { Query } from '../../shared/tools/search/matcher';
import type { FileMatches, Match } from '../../shared/tools/search/matches';
import { documents } from '../editor/documents.svelte';
import { host } from '../host';
import { messageOf } from '../widgets/notices.svelte';
import { byPath } from './match-lists';

/** The Search pane's query and what it has found, which outlast the pane. */
class Search {
  query = $state.raw<Query>({
    text: '',
    caseSensitive: false,
    wholeWord: false,
    regexp: false,
    replacement: '',
  });
  files = $state.raw<readonly FileMatches[]>([]);
  status = $state<SearchEnd | 'idle' | 'searching'>('idle');
  failure = $state<string | null>(null);

  /** The query that `files` answer, once they are all in. */
  private answered: Query | null = null;
  private latestId = 0;
  /** What the user has dismissed stays so for as long as the same thing is searched for. */
  private dismissed = { pattern: '', keys: new Set<string>() };

  /** The old results stay until the first of the new come, so that the list does not blink. */
  async run(): Promise<void> {
    const { query } = this;
    const id = ++this.latestId;
    const pattern = JSON.stringify({ ...query, replacement: null });
    if (pattern !== this.dismissed.pattern) this.dismissed = { pattern, keys: new Set() };
    let files: FileMatches[] = [];
    const stopListening = host.on(SEARCH.found, (batch) => {
      if (batch.id !== id || id !== this.latestId) return;
      this.files = files = [...files, ...this.undismissed(batch.files)].sort(byPath);
    });
    this.answered = null;
    this.status = 'searching';
    const outcome = await this.request(id, query).then(
      (status) => ({ status, failure: null }),
      (error: unknown) => ({ status: 'idle' as const, failure: messageOf(error) }),
    );
    stopListening();
    if (id !== this.latestId) return;
    Object.assign(this, outcome, { files: this.undismissed(files), answered: query });
  }

  /** Waits, if need be, until the results are those of the query as it now stands. */
  async catchUp(): Promise<void> {
    while (this.answered !== this.query) await this.run();
  }

  stop(): Promise<void> {
    return host.request(SEARCH.stop);
  }

  /** Takes matches off the list, and so out of Replace All. */
  dismiss({ path, matches }: FileMatches): void {
    for (const match of matches) this.dismissed.keys.add(keyOf(path, match));
    this.files = this.undismissed(this.files);
  }

  private undismissed(files: readonly FileMatches[]): FileMatches[] {
    const { keys } = this.dismissed;
    return files
      .map(({ path, matches }) => ({
        path,
        matches: keys.size === 0 ? matches : matches.filter((it) => !keys.has(keyOf(path, it))),
      }))
      .filter(({ matches }) => matches.length > 0);
  }

  private async request(id: number, query: Query): Promise<SearchEnd | 'idle'> {
    if (query.text === '') return this.stop().then(() => 'idle');
    return host.request(SEARCH.start, { id, query, buffers: documents.unsavedBuffers() });
  }
}

/** Unlike an offset, it outlasts an edit to another line. */
function keyOf(path: string, { line, before }: Match): string {
  return `${path}\n${line}\n${before}`;
}

export const search = new Search();
