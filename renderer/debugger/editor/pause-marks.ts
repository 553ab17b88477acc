/** Where the program stands, drawn over its text. */
import { StateEffect, StateField, type Range, type Text } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';
import type { Span } from '../../../shared/text/source';
import type { PauseState } from '../pause-state';
import type { DebugSession } from '../session.svelte';
import { childKey } from '../value-changes';
import { valuesByLine, type NamedValue } from './line-values';

const LONGEST_VALUE = 36;

interface PausedSession {
  readonly session: DebugSession;
  readonly paused: PauseState;
}

/** Stands in place of code that has been evaluated. */
class ComputedValue extends WidgetType {
  constructor(
    private readonly text: string,
    private readonly code: string,
  ) {
    super();
  }

  override eq(other: ComputedValue): boolean {
    return other.text === this.text && other.code === this.code;
  }

  toDOM(): HTMLElement {
    const properties = { className: 'cm-computed', textContent: this.text, title: this.code };
    return Object.assign(document.createElement('span'), properties);
  }
}

class LineValues extends WidgetType {
  constructor(private readonly values: readonly NamedValue[]) {
    super();
  }

  override eq(other: LineValues): boolean {
    return JSON.stringify(other.values) === JSON.stringify(this.values);
  }

  toDOM(): HTMLElement {
    const all = Object.assign(document.createElement('span'), { className: 'cm-line-values' });
    for (const { name, value, isChanged } of this.values) {
      const short = value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE - 1)}…` : value;
      const properties = {
        className: isChanged ? 'cm-changed' : '',
        textContent: `${name} = ${short}`,
      };
      all.append(Object.assign(document.createElement('span'), properties));
    }
    return all;
  }
}

const setMarks = StateEffect.define<DecorationSet>();

export const pauseMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(old, { effects, changes, docChanged }) {
    const given = effects.find((effect) => effect.is(setMarks));
    if (given) return given.value;
    // Whoever edits must see the real text.
    return docChanged
      ? old.map(changes).update({ filter: (_, __, { spec }) => !spec.widget })
      : old;
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function showPause(view: EditorView, shown: PausedSession | null): void {
  if (shown === null && view.state.field(pauseMarks).size === 0) return;
  const ranges = shown ? marksOf(view.state.doc, shown) : [];
  view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) });
}

function marksOf(doc: Text, shown: PausedSession): Range<Decoration>[] {
  const { session, paused } = shown;
  const { texts } = session;
  const { source, line, column, endLine = line, endColumn = column } = paused.frame!;
  const path = source!.path!;
  const now = (launched: Span): Span => {
    const { start, end } = texts.spanNow(path, launched);
    return { start: Math.min(start, doc.length), end: Math.min(end, doc.length) };
  };
  const focus = now({
    start: texts.launchedOffset(path, line, column),
    end: texts.launchedOffset(path, endLine, endColumn),
  });
  const isInnermost = paused.frame === paused.frames[0];
  const tone = !isInnermost ? 'caller' : paused.reason === 'exception' ? 'fault' : 'next';
  const marks = [
    Decoration.line({ class: `cm-paused-line cm-${tone}` }).range(doc.lineAt(focus.start).from),
  ];
  if (focus.end > focus.start) {
    const mark = Decoration.mark({ class: `cm-focus cm-${tone}`, inclusive: true });
    marks.push(mark.range(focus.start, focus.end));
  }

  for (const computed of texts.isEdited(path) ? [] : paused.progress.computed) {
    const { start, end } = now(computed.span);
    const widget = new ComputedValue(computed.text, doc.sliceString(start, end));
    if (end > start) marks.push(Decoration.replace({ widget }).range(start, end));
  }
  const lines = [focus, ...paused.progress.statements.map(now)].map(
    ({ start }) => doc.lineAt(start).number,
  );
  for (const [number, values] of valuesByLine(doc, lines, valuesOf(shown))) {
    const widget = new LineValues(values);
    marks.push(Decoration.widget({ widget, side: 1 }).range(doc.line(number).to));
  }
  return marks;
}

/** An inner scope's name hides an outer one's. */
function valuesOf({ session, paused }: PausedSession): Map<string, NamedValue> {
  const values = new Map<string, NamedValue>();
  for (const scope of paused.scopes.toReversed()) {
    for (const { name, value } of scope.variables ?? []) {
      const isChanged = session.changes.note(paused, childKey(scope.name, name), value);
      values.set(name, { name, value, isChanged });
    }
  }
  return values;
}
