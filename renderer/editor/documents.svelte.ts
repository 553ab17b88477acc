import type { ViewUpdate } from '@codemirror/view';
import { extensionOf, isInside } from '../../shared/project/paths';
import { FILES } from '../../shared/protocol/files';
import { host } from '../host';
import { notify, reportError } from '../widgets/notices.svelte';
import { Emitter } from '../workbench/emitter';
import { openerOf } from './hooks';
import type { Place } from './places';
import { isDocument, tabs } from './tabs.svelte';
import { TextDocument, type DocumentKind } from './text-document.svelte';

export interface ShowOptions {
  /** What to select and scroll to. */
  readonly at?: Place;
  /** True by default. */
  readonly focus?: boolean;
}

/** The open texts. Saving is in `saving.ts` and closing in `closing.ts`. */
class Documents {
  readonly all: readonly TextDocument[] = $derived(tabs.all.filter(isDocument));
  readonly active: TextDocument | null = $derived(isDocument(tabs.active) ? tabs.active : null);

  readonly opened = new Emitter<TextDocument>();
  /** The text changed. */
  readonly changed = new Emitter<{ document: TextDocument; update: ViewUpdate }>();
  readonly saved = new Emitter<TextDocument>();
  /** By Save As, or by a move in the project tree. */
  readonly renamed = new Emitter<{ document: TextDocument; from: string }>();
  /** A file or folder was moved in the project tree, whether or not any of it is open. */
  readonly moved = new Emitter<{ from: string; to: string }>();
  readonly closed = new Emitter<TextDocument>();

  /** Counts requests to open, so that a slow read does not come to the front after a later one. */
  private requests = 0;

  find(path: string): TextDocument | undefined {
    return this.all.find((document) => document.path === path);
  }

  /** The text that differs from the disk, as a launch takes it. `target` counts even if deleted. */
  unsavedBuffers(target?: string): { path: string; text: string }[] {
    return this.all
      .filter((it) => it.replacesDisk || it.kind === 'untitled' || (it.dirty && it.path === target))
      .map(({ path, text }) => ({ path, text }));
  }

  /** Shows a file. Null if it is not text, or cannot be read, which a notice then explains. */
  async open(path: string, options: ShowOptions = {}): Promise<TextDocument | null> {
    const request = ++this.requests;
    const opener = openerOf(path);
    try {
      if (opener && !this.find(path)) {
        await opener.open(path);
        return null;
      }
      const document = this.find(path) ?? (await this.load(path));
      if (request === this.requests) this.show(document, options);
      return document;
    } catch (error) {
      reportError(error);
      return null;
    }
  }

  /** Shows source that is not on disk. `open` then finds it by the same path. */
  openReadOnly(path: string, text: string, options: ShowOptions = {}): TextDocument {
    const document = this.find(path) ?? this.add('readonly', path, text);
    if (document.kind === 'readonly' && document.text !== text) {
      document.replaceText(text);
      document.savedDoc = document.doc;
    }
    this.show(document, options);
    return document;
  }

  /** Opens a file in a tab behind the others, unless it has one. Rejects if it cannot be read. */
  async load(path: string): Promise<TextDocument> {
    const known = this.find(path);
    if (known) return known;
    const file = await host.request(FILES.read, { path });
    const raced = this.find(path);
    if (raced) return raced;
    const document = this.add('file', path, file.text);
    document.adopt(file);
    if (file.warning !== null) notify(`${document.title}: ${file.warning}.`);
    return document;
  }

  /** An empty buffer in a tab behind the others. */
  addUntitled(extension = '.jp'): TextDocument {
    let number = 1;
    while (this.find(`Untitled-${number}${extension}`)) number++;
    return this.add('untitled', `Untitled-${number}${extension}`, '');
  }

  add(kind: DocumentKind, path: string, text: string): TextDocument {
    const document: TextDocument = new TextDocument(kind, path, text, (update) => {
      if (update.docChanged) this.changed.emit({ document, update });
    });
    tabs.add(document);
    document.configure();
    this.opened.emit(document);
    return document;
  }

  show(document: TextDocument, { at, focus = true }: ShowOptions = {}): void {
    this.requests++;
    tabs.activate(document, focus);
    if (at) document.reveal(at);
  }

  rename(document: TextDocument, path: string): void {
    const from = document.path;
    const other = this.find(path);
    if (other && other !== document) this.displace(other);
    document.path = path;
    document.kind = 'file';
    document.configure();
    this.renamed.emit({ document, from });
  }

  /** Those of a file, or of everything in a folder. */
  within(path: string): TextDocument[] {
    return this.all.filter((it) => it.kind === 'file' && isInside(path, it.path));
  }

  /** Drops it, saved or not. */
  discard(document: TextDocument): void {
    tabs.remove(document);
    document.destroy();
    this.closed.emit(document);
  }

  /** Another file has taken the path of one that was deleted, whose tab has its only copy. */
  private displace(document: TextDocument): void {
    const copy = this.addUntitled(extensionOf(document.path));
    copy.startFrom(document.text);
    copy.format = document.format;
    tabs.move(copy, tabs.all.indexOf(document));
    this.discard(document);
    notify(`The text of the deleted ${document.title} is now in ${copy.title}.`, 'warning');
  }
}

export const documents = new Documents();
