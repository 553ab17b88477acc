import type { Text } from '@codemirror/state';
import { SEARCH, type SearchEnd } from '../../shared/protocol/search';
import type { Query } from '../../shared/tools/search/matcher';
import type { FileMatches } from '../../shared/tools/search/matches';
import { documents } from '../editor/documents.svelte';
import { editedOnDisk, readDiskText } from '../editor/disk-text';
import { host } from '../host';
import { messageOf } from '../widgets/notices.svelte';
import { Dismissals } from './dismissals';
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
  private dismissed = { text: '', matches: new Dismissals() };
  /** Sifting reads files, so batches and dismissals take turns. */
  private turn: Promise<unknown> = Promise.resolve();

  constructor() {
    documents.changed.on(({ document, update: { startState, changes } }) =>
      this.dismissed.matches.followEdit(document.path, startState.doc, changes),
    );
    editedOnDisk.on(({ path, before, changes }) =>
      this.dismissed.matches.followEdit(path, before, changes),
    );
    documents.renamed.on(({ document, from }) =>
      this.dismissed.matches.followMove(from, document.path),
    );
    documents.moved.on(({ from, to }) => this.dismissed.matches.followMove(from, to));
  }

  /** The old results stay until the first of the new come, so that the list does not blink. */
  async run(): Promise<void> {
    const { query } = this;
    const id = ++this.latestId;
    const { text } = query;
    if (text !== this.dismissed.text) this.dismissed = { text, matches: new Dismissals() };
    let isFirst = true;
    const stopListening = host.on(SEARCH.found, (batch) => {
      if (batch.id !== id) return;
      void this.inTurn(async () => {
        const found = await this.undismissed(batch.files);
        if (id !== this.latestId) return;
        this.files = [...(isFirst ? [] : this.files), ...found].sort(byPath);
        isFirst = false;
      });
    });
    this.answered = null;
    this.status = 'searching';
    const outcome = await this.request(id, query).then(
      (status) => ({ status, failure: null }),
      (error: unknown) => ({ status: 'idle' as const, failure: messageOf(error) }),
    );
    stopListening();
    await this.turn;
    if (id !== this.latestId) return;
    Object.assign(this, outcome, { files: isFirst ? [] : this.files, answered: query });
  }

  /** Waits until the results are those of the query, and of the files, as they now stand. */
  async catchUp(): Promise<void> {
    await this.turn;
    if (this.status !== 'stopped') this.answered = null;
    while (this.answered !== this.query) await this.run();
  }

  stop(): Promise<void> {
    return host.request(SEARCH.stop);
  }

  /** Takes matches off the list, and so out of Replace All. */
  dismiss(part: FileMatches): Promise<void> {
    const { matches: dismissals } = this.dismissed;
    const drop = (): void => {
      const starts = new Set(part.matches.map(({ start }) => start));
      this.files = this.files.flatMap(({ path, matches }) => {
        const left =
          path === part.path ? matches.filter(({ start }) => !starts.has(start)) : matches;
        return left.length > 0 ? { path, matches: left } : [];
      });
    };
    return this.inTurn(async () => {
      const doc = await textOf(part.path);
      if (doc) dismissals.add(part, doc);
      drop();
    });
  }

  private async undismissed(files: readonly FileMatches[]): Promise<FileMatches[]> {
    const { matches: dismissals } = this.dismissed;
    const sifted = files.map(async (file) => {
      if (!dismissals.has(file.path)) return file;
      const doc = await textOf(file.path);
      return { path: file.path, matches: doc ? dismissals.sift(file, doc) : [] };
    });
    return (await Promise.all(sifted)).filter(({ matches }) => matches.length > 0);
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => undefined);
    return result;
  }

  private async request(id: number, query: Query): Promise<SearchEnd | 'idle'> {
    if (query.text === '') return this.stop().then(() => 'idle');
    return host.request(SEARCH.start, { id, query, buffers: documents.unsavedBuffers() });
  }
}

/** Null for a file that has gone. */
async function textOf(path: string): Promise<Text | null> {
  return (documents.find(path) ?? (await readDiskText(path).catch(() => null)))?.doc ?? null;
}

export const search = new Search();
