import {
  defaultKeymap,
  history,
  historyKeymap,
  insertNewlineAndIndent,
} from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { Compartment, type Extension } from '@codemirror/state';
import { EditorView, keymap, placeholder, type KeyBinding } from '@codemirror/view';
import type { Interaction } from '../../shared/language/console';
import type { Language } from '../../shared/language/language';
import { editorTheme } from '../editor/editor-theme';
import { colours } from '../syntax/colours';
import { streamLanguage } from '../syntax/stream-language';
import { leavesAltGrFree } from '../workbench/keys';
import { consoleSession } from './console-session.svelte';
import { entryCompletion } from './entry-completion';
import { EntryHistory } from './entry-history';

const theme = EditorView.theme({
  '&.cm-editor': { height: 'auto', fontSize: 'var(--size-code-pane)' },
  '.cm-scroller': { maxHeight: '9.3em' },
  '&.cm-editor .cm-content, &.cm-editor .cm-line': { padding: '0' },
  '.cm-completionDetail': { color: 'var(--text-muted)', fontStyle: 'normal' },
});

/** Where entries are typed. It closes no brackets, as an open one is what asks for another line. */
class EntryEditor {
  readonly view: EditorView;
  private readonly entries = new EntryHistory();
  private readonly support = new Compartment();
  private interaction: Interaction | null = null;

  constructor() {
    this.view = new EditorView({ extensions: this.extensions() });
  }

  async setLanguage(language: Language): Promise<void> {
    const [editing, interaction] = await Promise.all([
      language.editing!(),
      language.interaction!(),
    ]);
    this.interaction = interaction;
    const support = [streamLanguage(editing), bracketMatching({ brackets: editing.brackets })];
    this.view.dispatch({ effects: this.support.reconfigure(support) });
  }

  private extensions(): Extension {
    return [
      theme,
      editorTheme,
      colours,
      this.support.of([]),
      history(),
      indentOnInput(),
      entryCompletion,
      placeholder('Type here'),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Console input', tabindex: '0' }),
      keymap.of([...this.keys(), ...defaultKeymap.filter(leavesAltGrFree), ...historyKeymap]),
    ];
  }

  private keys(): KeyBinding[] {
    return [
      {
        key: 'Enter',
        run: () => this.isComplete() && this.submit(),
        shift: insertNewlineAndIndent,
      },
      { key: 'Mod-Enter', run: () => this.submit() },
      { key: 'ArrowUp', run: () => this.recall('older') },
      { key: 'ArrowDown', run: () => this.recall('newer') },
      { key: 'Ctrl-c', run: () => this.cancel() },
      { key: 'Ctrl-d', run: () => consoleSession.isWaitingForInput && this.endInput() },
      { key: 'Ctrl-l', run: () => this.clearTranscript() },
    ];
  }

  private get text(): string {
    return this.view.state.doc.toString();
  }

  private show(text: string): true {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      selection: { anchor: text.length },
      scrollIntoView: true,
    });
    return true;
  }

  private isComplete(): boolean {
    return consoleSession.isWaitingForInput || !this.interaction?.isUnfinished(this.text);
  }

  private submit(): true {
    const { text } = this;
    if (consoleSession.isWaitingForInput) {
      consoleSession.submit(text);
    } else if (text.trim() !== '') {
      this.entries.add(text.trimEnd());
      consoleSession.submit(text.trimEnd());
    }
    return this.show('');
  }

  /** Within an entry of several lines, the arrows move the cursor. */
  private recall(direction: 'older' | 'newer'): boolean {
    const { doc, selection } = this.view.state;
    const edge = direction === 'older' ? 1 : doc.lines;
    if (doc.lineAt(selection.main.head).number !== edge) return false;
    const text = this.entries.step(direction, this.text);
    return text !== null && this.show(text);
  }

  /** With a selection, the key copies. */
  private cancel(): boolean {
    if (!this.view.state.selection.main.empty) return false;
    if (consoleSession.current === null) return this.show('');
    void consoleSession.interrupt();
    return true;
  }

  private endInput(): true {
    consoleSession.sendInput(this.text);
    return this.show('');
  }

  private clearTranscript(): true {
    consoleSession.clear();
    return true;
  }
}

/** It outlives the pane, and so does the text in it. */
export const entryEditor = new EntryEditor();
