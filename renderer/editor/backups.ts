import { BACKUPS, type Backup } from '../../shared/protocol/backups';
import { host, isDesktop, onDisconnect } from '../host';
import { messageOf, notify } from '../widgets/notices.svelte';
import { flushStored } from '../workbench/stored.svelte';
import { watch } from '../workbench/watch.svelte';
import { dropFromBrowser, keepInBrowser } from './browser-backups';
import { documents } from './documents.svelte';
import type { TextDocument } from './text-document.svelte';

/** Counted from the first edit, not the last, so that steady typing does not put it off. */
const DELAY_MS = 400;

interface Kept {
  readonly id: string;
  /** What was last sent: a backup is due when any of these differs. */
  sent: readonly unknown[];
  /** What is known to have been stored. */
  stored: readonly unknown[];
  /** The backups that the text was recovered from, which go once this one is stored. */
  readonly superseded: string[];
}

function versionOf({ doc, path, format, stamp }: TextDocument): unknown[] {
  return [doc, path, format, stamp];
}

function isAt(document: TextDocument, version: readonly unknown[]): boolean {
  return versionOf(document).every((part, index) => part === version[index]);
}

function backupOf(document: TextDocument, id: string): Backup {
  const { title: name, text, format, stamp } = document;
  return { id, path: document.kind === 'file' ? document.path : null, name, text, format, stamp };
}

/** Keeps one backup for each dirty document, and none for any other. */
class Backups {
  /** True once the user has saved or given up everything, and the page is about to end. */
  isSuspended = false;
  private readonly kept = new Map<TextDocument, Kept>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private hasWarned = false;
  private isConnected = true;

  start(): void {
    // The order of tabs is stored first, so that recovered text finds its place.
    const flushWithTabs = (): unknown => Promise.all([flushStored(), this.flush()]);
    watch(
      () => documents.all.filter(({ dirty }) => dirty).map(versionOf),
      () => (this.timer ??= setTimeout(flushWithTabs, DELAY_MS)),
    );
    documents.saved.on(() => this.flush());
    documents.closed.on(() => this.flush());
    if (isDesktop) return;
    onDisconnect(() => {
      this.isConnected = false;
      void this.flush();
    });
    // A request that is made now would never be sent.
    window.addEventListener('pagehide', () => this.keepUnstored());
  }

  /** Recovered text gets a backup of its own, since the page that wrote the old one may write again. */
  supersede(document: TextDocument, id: string): void {
    this.keptFor(document).superseded.push(id);
  }

  async flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const due = this.due();
    const stale = [...this.kept.keys()].filter((document) => !due.includes(document));
    try {
      await Promise.all([...due.map((it) => this.write(it)), ...stale.map((it) => this.drop(it))]);
      this.hasWarned = false;
    } catch (error) {
      if (!this.hasWarned) notify(`Unsaved text has no backup. ${messageOf(error)}`, 'warning');
      this.hasWarned = true;
    }
  }

  suspend(): Promise<void> {
    this.isSuspended = true;
    return this.flush();
  }

  resume(): void {
    this.isSuspended = false;
    void this.flush();
  }

  private due(): TextDocument[] {
    return this.isSuspended ? [] : documents.all.filter(({ dirty }) => dirty);
  }

  private keptFor(document: TextDocument): Kept {
    const kept = this.kept.get(document) ?? {
      id: crypto.randomUUID(),
      sent: [],
      stored: [],
      superseded: [],
    };
    this.kept.set(document, kept);
    return kept;
  }

  private keepUnstored(): void {
    for (const document of this.due()) {
      const { id, stored } = this.keptFor(document);
      if (!isAt(document, stored)) keepInBrowser(backupOf(document, id));
    }
  }

  private async write(document: TextDocument): Promise<void> {
    const kept = this.keptFor(document);
    if (isAt(document, this.isConnected ? kept.sent : kept.stored)) return;
    const version = (kept.sent = versionOf(document));
    const backup = backupOf(document, kept.id);
    if (!this.isConnected) keepInBrowser(backup);
    else {
      try {
        await host.request(BACKUPS.write, backup);
      } catch (error) {
        kept.sent = [];
        // If the server has died meanwhile, the flush that followed has kept this text.
        if (this.isConnected) throw error;
        return;
      }
    }
    kept.stored = version;
    await this.discard(kept.superseded.splice(0));
  }

  private async drop(document: TextDocument): Promise<void> {
    const { id, superseded } = this.keptFor(document);
    this.kept.delete(document);
    await this.discard([id, ...superseded]);
  }

  private async discard(ids: readonly string[]): Promise<void> {
    ids.forEach(dropFromBrowser);
    if (this.isConnected) await Promise.all(ids.map((id) => host.request(BACKUPS.discard, { id })));
  }
}

export const backups = new Backups();
