import { languageOf } from '../../shared/registry/languages';
import { extensionOf } from '../../shared/project/paths';
import { FILES } from '../../shared/protocol/files';
import { TESTS } from '../../shared/protocol/tests';
import type { TestFile } from '../../shared/tools/testing/find-tests';
import { documents } from '../editor/documents.svelte';
import { host } from '../host';
import { reportError } from '../widgets/notices.svelte';
import { workspace } from '../workbench/workspace.svelte';
import { results } from './test-results.svelte';

const PAUSE_MS = 400;

/** The project's tests. It is kept up to date only while someone is watching. */
class TestList {
  /** Null until they have been looked for. */
  files = $state.raw<readonly TestFile[] | null>(null);

  private stale: Set<string> | 'all' = 'all';
  private isWatched = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    documents.changed.on(({ document }) => this.touch(document.path));
    documents.closed.on(({ path }) => this.touch(path));
    host.on(FILES.changed, (changes) => {
      // A folder that comes or goes takes its files with it.
      if (changes.some(({ path }) => extensionOf(path) === '')) this.stale = 'all';
      for (const { path } of changes) this.touch(path);
      this.schedule();
    });
  }

  /** Gives the function that ends the watch. */
  watch(): () => void {
    this.isWatched = true;
    this.refresh().catch(reportError);
    return () => (this.isWatched = false);
  }

  private touch(path: string): void {
    if (!workspace.contains(path) || !languageOf(path)?.testing) return;
    if (this.stale !== 'all') this.stale.add(path);
    this.schedule();
  }

  private schedule(): void {
    clearTimeout(this.timer);
    if (this.isWatched) this.timer = setTimeout(() => this.refresh().catch(reportError), PAUSE_MS);
  }

  private async refresh(): Promise<void> {
    const { stale } = this;
    if (stale !== 'all' && stale.size === 0) return;
    this.stale = new Set();
    const paths = stale === 'all' ? null : [...stale];
    const found = await host.request(TESTS.find, { paths, buffers: documents.unsavedBuffers() });
    const others = (this.files ?? []).filter(({ path }) => stale !== 'all' && !stale.has(path));
    const files = [...others, ...found].sort((a, b) => (a.path < b.path ? -1 : 1));
    this.files = files;

    const tests = new Map(files.map((file) => [file.path, file.tests]));
    results.forget(({ path, name }) =>
      name === undefined ? !tests.has(path) : !tests.get(path)?.some((it) => it.name === name),
    );
  }
}

export const testList = new TestList();
