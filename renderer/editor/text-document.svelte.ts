import { isolateHistory } from '@codemirror/commands';
import { Compartment, EditorState, Text, Transaction, type StateEffect } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { baseName } from '../../shared/project/paths';
import type { Stamp, TextFile } from '../../shared/protocol/files';
import { DEFAULT_FORMAT, type TextFormat } from '../../shared/text/encoding';
import { reportError } from '../widgets/notices.svelte';
import { basicSetup } from './basic-setup';
import { editorHooks } from './hooks';
import { dispatchJointly } from './joint-history';
import { difference, resolvePlace, type Place } from './places';

/** `readonly` is source that is not on disk, such as that within a byte-code file. */
export type DocumentKind = 'file' | 'untitled' | 'readonly';

/** A text being edited. Its view lives as long as its tab, and is in the page while that shows. */
export class TextDocument {
  /** Absolute for a file; a bare name such as `Untitled-1.jp` for an untitled buffer. */
  path = $state('');
  kind = $state<DocumentKind>('file');
  readonly title = $derived(baseName(this.path));
  readonly view: EditorView;
  /** The view's state, reactive. An effect that reads it must not also dispatch to the view. */
  state = $state.raw(EditorState.create());
  /** Reactive, and unlike `state` changes only with the text. */
  readonly doc = $derived(this.state.doc);

  format = $state.raw<TextFormat>(DEFAULT_FORMAT);
  /** Of the version on disk that this text is based on. */
  stamp: Stamp | null = null;
  /** What another program has done to the file since then. */
  disk = $state<'same' | 'changed' | 'deleted'>('same');
  /** Null where what the disk holds is not known to match any version of the text. */
  savedDoc = $state.raw<Text | null>(Text.empty);
  readonly edited = $derived(this.savedDoc === null || !this.doc.eq(this.savedDoc));
  /** Whether closing it would lose something. */
  readonly dirty = $derived(this.edited || this.disk !== 'same');
  /** Whether tools must read this text in place of the file. A deleted file stays missing. */
  readonly replacesDisk = $derived(this.dirty && this.disk !== 'deleted');

  private readonly own = new Compartment();
  private readonly slots = editorHooks.extensions.map((extend) => ({
    extend,
    slot: new Compartment(),
  }));
  private diskWork: Promise<unknown> = Promise.resolve();
  private isClosed = false;
  /** Where to scroll when the view next enters the page, outside which it has no scroll position. */
  private scroll: StateEffect<unknown> | null = null;

  constructor(
    kind: DocumentKind,
    path: string,
    text: string,
    onUpdate: (update: ViewUpdate) => void,
  ) {
    this.kind = kind;
    this.path = path;
    this.state = EditorState.create({
      doc: text,
      extensions: [
        this.own.of([]),
        this.slots.map(({ slot }) => slot.of([])),
        basicSetup,
        EditorView.updateListener.of((update) => {
          this.state = update.state;
          this.scroll = this.scroll?.map(update.changes) ?? null;
          onUpdate(update);
        }),
      ],
    });
    this.savedDoc = this.state.doc;
    this.view = new EditorView({ state: this.state, dispatchTransactions: dispatchJointly });
  }

  get text(): string {
    return this.doc.toString();
  }

  /** Asks every feature afresh for its extension. */
  configure(): void {
    const { path } = this;
    const effects = [
      this.own.reconfigure([
        EditorState.readOnly.of(this.kind === 'readonly'),
        EditorView.contentAttributes.of({ 'aria-label': `Editor: ${this.title}`, tabindex: '0' }),
      ]),
    ];
    for (const { extend, slot } of this.slots) {
      const extension = extend(this);
      if (extension instanceof Promise) {
        extension.then((loaded) => {
          if (this.isClosed || this.path !== path) return;
          this.view.dispatch({ effects: slot.reconfigure(loaded) });
        }, reportError);
      } else effects.push(slot.reconfigure(extension));
    }
    this.view.dispatch({ effects });
  }

  /** Puts the view in the page, and gives a function that takes it out. */
  attach(parent: HTMLElement): () => void {
    const { view } = this;
    const remember = (): void => {
      if (view.dom.isConnected) this.scroll = view.scrollSnapshot();
    };
    parent.append(view.dom);
    if (this.scroll) view.dispatch({ effects: this.scroll });
    view.scrollDOM.addEventListener('scroll', remember);
    return () => {
      view.scrollDOM.removeEventListener('scroll', remember);
      if (view.dom.parentElement === parent) view.dom.remove();
    };
  }

  /** Selects a place and scrolls to it. */
  reveal(place: Place): void {
    const { start, end } = resolvePlace(this.doc, place);
    this.scrollTo(start);
    this.view.dispatch({ selection: { anchor: start, head: end } });
  }

  /** Centres an offset unless it is already in view. It works for a tab that is yet to show. */
  scrollTo(offset: number): void {
    const { view } = this;
    const { top } = view.lineBlockAt(offset);
    const { scrollTop, clientHeight } = view.scrollDOM;
    const isInView = top >= scrollTop && top < scrollTop + clientHeight;
    this.scroll = EditorView.scrollIntoView(offset, { y: isInView ? 'nearest' : 'center' });
    if (view.dom.isConnected) view.dispatch({ effects: this.scroll });
  }

  /** One step of undo. The cursor and breakpoints outside the changed stretch stay put. */
  replaceText(text: string): void {
    const changes = difference(this.text, text);
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
  }

  /** Undo does not go back past this, since the steps that led to the text are not known. */
  startFrom(text: string): void {
    const changes = difference(this.text, text);
    this.view.dispatch({ changes, annotations: Transaction.addToHistory.of(false) });
  }

  /** Becomes what is on disk. */
  adopt(file: TextFile): void {
    if (file.text !== this.text) this.replaceText(file.text);
    this.format = file.format;
    this.markSaved(this.doc, file.stamp);
  }

  /** The next save is to use it, which makes the document unsaved. */
  setFormat(format: TextFormat): void {
    this.format = format;
    this.savedDoc = null;
  }

  markSaved(doc: Text, stamp: Stamp): void {
    this.savedDoc = doc;
    this.stamp = stamp;
    this.disk = 'same';
  }

  /** Saves and checks of the disk take turns, so that none mistakes another for an outside edit. */
  inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.diskWork.then(work);
    this.diskWork = result.catch(() => undefined);
    return result;
  }

  destroy(): void {
    this.isClosed = true;
    this.view.destroy();
  }
}
