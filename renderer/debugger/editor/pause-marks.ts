/** Where the program stands, drawn over its text. */
import { StateEffect, StateField, type Range, type Text } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';
import { childKey } from '../value-changes';
import { valuesByLine, wordsOf, type NamedValue } from './line-values';
import { pausePlace, type PausedSession } from './pause-place';

const LONGEST_VALUE = 36;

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
  const { paused, file } = shown;
  const { span: focus, tone } = pausePlace(doc, shown);
  const marks = [
    Decoration.line({ class: `cm-paused-line cm-${tone}` }).range(doc.lineAt(focus.start).from),
  ];
  if (focus.end > focus.start) {
    const mark = Decoration.mark({ class: `cm-focus cm-${tone}`, inclusive: true });
    marks.push(mark.range(focus.start, focus.end));
  }

  for (const computed of file.doc.eq(doc) ? paused.progress.computed : []) {
    const { start, end } = computed.span;
    const widget = new ComputedValue(computed.text, doc.sliceString(start, end));
    if (end > start) marks.push(Decoration.replace({ widget }).range(start, end));
  }
  for (const [number, values] of valuesByLine(usesOf(doc, shown), valuesOf(shown))) {
    const widget = new LineValues(values);
    marks.push(Decoration.widget({ widget, side: 1 }).range(doc.line(number).to));
  }
  return marks;
}

/** Where the language does not say which names are variables, the words of the current line do. */
function usesOf(doc: Text, { paused, file }: PausedSession): { name: string; line: number }[] {
  const here = file.doc.line(paused.frame!.line);
  const uses =
    paused.progress.variableUses ??
    wordsOf(here.text).map(({ name }) => ({ name, offset: here.from }));
  return uses.flatMap(({ name, offset }) => {
    const line = file.lineIn(doc, file.doc.lineAt(offset).number);
    return line === null ? [] : [{ name, line }];
  });
}

/** An inner scope's name hides an outer one's. */
function valuesOf({ session, paused }: PausedSession): Map<string, NamedValue> {
  const values = new Map<string, NamedValue>();
  for (const scope of paused.scopes.toReversed()) {
    for (const { name, value, cell } of scope.variables ?? []) {
      const isChanged = session.changes.note(
        paused,
        { key: childKey(scope.name, name), cell },
        value,
      );
      values.set(name, { name, value, isChanged });
    }
  }
  return values;
}
