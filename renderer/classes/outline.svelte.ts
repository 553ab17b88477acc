import { createSubscriber } from 'svelte/reactivity';
import type { ModuleOutline } from '../../shared/protocol/lsp';
import { documents } from '../editor/documents.svelte';
import { typingPause } from '../editor/typing-pause';
import { pathOf, uriOf } from '../intelligence/locations';
import { ask, outlineChanged, progressed, restarted } from '../intelligence/server';
import { messageOf } from '../widgets/notices.svelte';
import { ClassIndex } from '../outline/class-index';
import { sortedByName } from './rows';

/** Edits within this time share one refresh. */
const REFRESH_DELAY_MS = 120;

/** What the project defines. It is kept up only while something on the screen reads it. */
class Outline {
  failure = $state<string | null>(null);
  /** Whether there are edits that it is yet to take in, so that its places may be off. */
  isBehind = $state(true);

  private latest = $state.raw<ClassIndex | null>(null);
  private byPath = new Map<string, ModuleOutline>();
  private stale: string[] | 'all' = 'all';
  private isWatched = false;
  private typingUntil = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private refreshing = Promise.resolve();

  private readonly watch = createSubscriber(() => {
    this.isWatched = true;
    void this.refresh();
    return () => (this.isWatched = false);
  });

  constructor() {
    outlineChanged.on(({ uris }) => this.invalidate(uris));
    restarted.on(() => this.invalidate('all'));
    documents.changed.on(({ document }) => {
      this.typingUntil = performance.now() + typingPause(document.doc);
      this.invalidate([uriOf(document.path)]);
    });
  }

  /** Null until the first answer. */
  get index(): ClassIndex | null {
    this.watch();
    return this.latest;
  }

  /** For an action, which may run while nothing shows the outline. */
  async current(): Promise<ClassIndex> {
    await this.refresh();
    if (this.latest === null) throw new Error(this.failure ?? undefined);
    return this.latest;
  }

  private invalidate(uris: readonly string[] | 'all'): void {
    const { stale } = this;
    this.stale = uris === 'all' || stale === 'all' ? 'all' : [...new Set([...stale, ...uris])];
    this.isBehind = true;
    if (this.isWatched) this.timer ??= setTimeout(() => this.refreshInPause(), REFRESH_DELAY_MS);
  }

  private refreshInPause(): void {
    const wait = this.typingUntil - performance.now();
    if (wait > 0) this.timer = setTimeout(() => this.refreshInPause(), wait);
    else void this.refresh();
  }

  private refresh(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.refreshing = this.refreshing.then(() => this.fetchStale());
    return this.refreshing;
  }

  private async fetchStale(): Promise<void> {
    const uris = this.stale === 'all' ? undefined : this.stale;
    this.stale = [];
    try {
      const modules = await fetchOutlines(uris);
      const gone = new Set(uris?.map(pathOf) ?? this.byPath.keys());
      for (const path of gone) this.byPath.delete(path);
      for (const module of modules) this.byPath.set(pathOf(module.uri), module);
      if (uris?.length !== 0) this.latest = new ClassIndex(sortedByName([...this.byPath.values()]));
      this.failure = null;
      this.isBehind = this.stale.length > 0;
    } catch (error) {
      this.stale = 'all';
      this.failure = messageOf(error);
    }
  }
}

let lastToken = 0;

/** With no files named, of all. They come in parts, as one long answer would hold up the window. */
async function fetchOutlines(uris: readonly string[] | undefined): Promise<ModuleOutline[]> {
  if (uris?.length === 0) return [];
  const partialResultToken = `outline-${++lastToken}`;
  const modules: ModuleOutline[] = [];
  const stopListening = progressed.on(({ token, value }) => {
    if (token !== partialResultToken) return;
    for (const part of value as ModuleOutline[]) {
      const before = modules.at(-1)?.uri === part.uri ? modules.pop()!.nodes : [];
      modules.push({ ...part, nodes: before.concat(part.nodes) });
    }
  });
  await ask('joop/outline', { uris, partialResultToken }).finally(stopListening);
  return modules;
}

export const outline = new Outline();
