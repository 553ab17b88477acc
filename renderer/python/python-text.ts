import { standardKeymap } from '@codemirror/commands';
import { EditorState, StateEffect, StateField, type Range } from '@codemirror/state';
import {
  Decoration,
  drawSelection,
  EditorView,
  keymap,
  type DecorationSet,
} from '@codemirror/view';
import type { Span } from '../../shared/text/source';
import type { PausePlace } from '../debugger/editor/pause-place';
import { debuggerTheme } from '../debugger/editor/theme';
import { editorTheme } from '../editor/editor-theme';
import { difference } from '../editor/places';
import { pythonHighlighting } from './highlighting';

const SCROLL_MARGIN_PX = 48;

const setMarks = StateEffect.define<DecorationSet>();

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) =>
    effects.find((each) => each.is(setMarks))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

const theme = EditorView.theme({
  '&': { fontSize: 'var(--size-code-pane)' },
  '.cm-line': { padding: '0 12px' },
  '.cm-beside-line': { background: 'var(--editor-line)' },
  '.cm-beside': { borderRadius: '3px', background: 'var(--surface-selected)' },
});

export interface PythonTextListener {
  /** The user has put the cursor somewhere. */
  onMove(offset: number): void;
  /** By a click, or Enter. */
  onChoose(offset: number): void;
}

/** The read-only editor of the Python view. */
export class PythonText {
  readonly view: EditorView;

  constructor(listener: PythonTextListener) {
    const choose = ({ state }: EditorView): boolean => {
      // A stretch is selected in order to be copied.
      if (state.selection.main.empty) listener.onChoose(state.selection.main.head);
      return true;
    };
    this.view = new EditorView({
      extensions: [
        EditorState.readOnly.of(true),
        EditorView.contentAttributes.of({ 'aria-label': 'The file as Python', tabindex: '0' }),
        theme,
        editorTheme,
        debuggerTheme,
        pythonHighlighting,
        drawSelection(),
        marks,
        keymap.of([{ key: 'Enter', run: choose }, ...standardKeymap]),
        // No `click` comes, since marking the place replaces the element under the pointer.
        EditorView.domEventHandlers({
          mouseup: ({ button }, view) => void (button === 0 && setTimeout(() => choose(view))),
        }),
        EditorView.updateListener.of(({ transactions, state }) => {
          const isMoved = transactions.some((each) => each.isUserEvent('select'));
          if (isMoved) listener.onMove(state.selection.main.head);
        }),
      ],
    });
  }

  /** Only what differs is replaced, so the rest keeps its place and its colours. */
  show(text: string): void {
    this.view.dispatch({ changes: difference(this.view.state.doc.toString(), text) });
  }

  /** Of a form with several lines, only the first is marked. */
  mark(beside: Span | null, pause: PausePlace | null): void {
    const ranges = [
      ...(beside ? this.marksOn(beside, 'cm-beside-line', 'cm-beside') : []),
      ...(pause
        ? this.marksOn(pause.span, `cm-paused-line cm-${pause.tone}`, `cm-focus cm-${pause.tone}`)
        : []),
    ];
    this.view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) });
  }

  /** Brings a place into view, with the cursor ready there. While the user is here, it does nothing. */
  follow(offset: number): void {
    if (this.view.hasFocus) return;
    const effects = EditorView.scrollIntoView(offset, {
      yMargin: SCROLL_MARGIN_PX,
      xMargin: SCROLL_MARGIN_PX,
    });
    this.view.dispatch({ selection: { anchor: offset }, effects });
  }

  private marksOn({ start, end }: Span, ofLine: string, ofText: string): Range<Decoration>[] {
    const line = this.view.state.doc.lineAt(start);
    const stop = Math.min(end, line.to);
    const whole = Decoration.line({ class: ofLine }).range(line.from);
    return stop > start ? [whole, Decoration.mark({ class: ofText }).range(start, stop)] : [whole];
  }
}
