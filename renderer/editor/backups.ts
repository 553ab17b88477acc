import { extensionOf } from '../../shared/project/paths';
import { BACKUPS, type Backup } from '../../shared/protocol/backups';
import { host } from '../host';
import { messageOf, notify } from '../widgets/notices.svelte';
import { watch } from '../workbench/watch.svelte';
import { documents } from './documents.svelte';
import type { TextDocument } from './text-document.svelte';

/** Counted from the first edit, not the last, so that steady typing does not put it off. */
const DELAY_MS = 400;

interface Kept {
  readonly id: string;
  /** What was last written: a backup is due when any of these differs. */
  readonly version: readonly unknown[];
}

function versionOf({ doc, path, format, stamp }: TextDocument): unknown[] {
  return [doc, path, format, stamp];
}

/** Keeps one backup for each dirty document, and none for any other. */
class Backups {
  /** True once the user has saved or given up everything, and the page is about to end. */
  isSuspended = false;
  private readonly kept = new Map<TextDocument, Kept>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private hasWarned = false;

  start(): void {
    watch(
      () => documents.all.filter(({ dirty }) => dirty).map(versionOf),
      () => (this.timer ??= setTimeout(() => this.flush(), DELAY_MS)),
    );
    documents.saved.on(() => this.flush());
    documents.closed.on(() => this.flush());
  }

  /** Brings a backup back as an unsaved document. */
  async restore(backup: Backup): Promise<TextDocument> {
    const document = await this.documentFor(backup);
    this.kept.set(document, { id: backup.id, version: [] });
    if (document.text === backup.text) return document;
    if (document.stamp !== null && document.stamp !== backup.stamp) {
      document.disk = 'changed';
      document.stamp = backup.stamp ?? '';
    }
    document.format = backup.format;
    document.replaceText(backup.text);
    return document;
  }

  async flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const due = this.isSuspended ? [] : documents.all.filter(({ dirty }) => dirty);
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

  /** A file that has gone, cannot be read or already has edits comes back as an untitled buffer. */
  private async documentFor({ path, name }: Backup): Promise<TextDocument> {
    const file = path === null ? null : await documents.load(path).catch(() => null);
    if (file && !file.dirty) return file;
    if (documents.find(name)) return documents.addUntitled(extensionOf(name));
    return documents.add('untitled', name, '');
  }

  private async write(document: TextDocument): Promise<void> {
    const old = this.kept.get(document);
    const version = versionOf(document);
    if (version.every((part, index) => part === old?.version[index])) return;
    const id = old?.id ?? crypto.randomUUID();
    this.kept.set(document, { id, version });
    const { title: name, text, format, stamp } = document;
    const path = document.kind === 'file' ? document.path : null;
    await host.request(BACKUPS.write, { id, path, name, text, format, stamp });
  }

  private async drop(document: TextDocument): Promise<void> {
    const old = this.kept.get(document);
    this.kept.delete(document);
    if (old) await host.request(BACKUPS.discard, { id: old.id });
  }
}

export const backups = new Backups();
