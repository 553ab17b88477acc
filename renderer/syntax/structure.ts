/** Commands that select, move and edit by form, whatever the language. */
import {
  EditorSelection,
  Facet,
  StateEffect,
  StateField,
  type EditorState,
  type SelectionRange,
  type StateCommand,
  type Text,
} from '@codemirror/state';
import type { Form } from '../../shared/language/editing';
import { Source } from '../../shared/text/source';

export const formReader = Facet.define<(source: Source) => Form>();

const setHistory = StateEffect.define<readonly EditorSelection[]>();

/** The selections that growing has passed through, for shrinking to retrace. */
export const selectionHistory = StateField.define<readonly EditorSelection[]>({
  create: () => [],
  update(history, transaction) {
    for (const effect of transaction.effects) if (effect.is(setHistory)) return effect.value;
    return transaction.selection || transaction.docChanged ? [] : history;
  },
});

const knownForms = new WeakMap<Text, Form>();

/** The forms around a range, innermost first. A cursor between two tokens belongs to the later. */
function formsAround(state: EditorState, { from, to }: SelectionRange): Form[] {
  const [read] = state.facet(formReader);
  const root = knownForms.get(state.doc) ?? read(new Source('', state.doc.toString()));
  knownForms.set(state.doc, root);
  const forms: Form[] = [];
  for (let form: Form | undefined = root; form !== undefined;) {
    forms.unshift(form);
    form = partsOf(form).findLast(({ start, end }) => start <= from && to <= end);
  }
  return forms;
}

function partsOf(form: Form): Form[] {
  return form.children.filter(({ isSeparator }) => !isSeparator);
}

function isExactly(form: Form, { from, to }: SelectionRange): boolean {
  return form.start === from && form.end === to;
}

/** With the cursor at its start, so that it is the start that scrolls into view. */
function rangeOf({ start, end }: Form): SelectionRange {
  return EditorSelection.range(end, start);
}

type Choice = (around: readonly Form[], range: SelectionRange) => Form | undefined;

function selecting(choose: Choice, leavesTrail = false): StateCommand {
  return ({ state, dispatch }) => {
    const ranges = state.selection.ranges.map((range) => {
      const form = choose(formsAround(state, range), range);
      return form === undefined ? range : rangeOf(form);
    });
    const selection = EditorSelection.create(ranges, state.selection.mainIndex);
    if (selection.eq(state.selection)) return false;
    const effects = leavesTrail
      ? setHistory.of([...state.field(selectionHistory), state.selection])
      : [];
    dispatch(state.update({ selection, effects, scrollIntoView: true, userEvent: 'select' }));
    return true;
  };
}

export const growSelection = selecting((around, range) => {
  return around.find((form) => !isExactly(form, range));
}, true);

export const selectParent = selecting((around, range) => {
  return around.find((form) => form.children.length > 0 && !isExactly(form, range));
});

export const selectChild = selecting(([innermost]) => innermost.children.at(0));

export const shrinkSelection: StateCommand = (target) => {
  const history = target.state.field(selectionHistory);
  const selection = history.at(-1);
  if (selection === undefined) return !target.state.selection.main.empty && selectChild(target);
  const effects = setHistory.of(history.slice(0, -1));
  target.dispatch(target.state.update({ selection, effects, scrollIntoView: true }));
  return true;
};

/** The forms among which a range stands. */
function siblings(around: readonly Form[], range: SelectionRange): readonly Form[] {
  const isInside = (form: Form): boolean =>
    form.children.length > 0 &&
    !isExactly(form, range) &&
    !(range.empty && form.start === range.from);
  return partsOf(around.find(isInside) ?? around[around.length - 1]);
}

export const selectNextSibling = selecting((around, range) => {
  return siblings(around, range).find(({ start }) => start >= range.to);
});

export const selectPreviousSibling = selecting((around, range) => {
  return siblings(around, range).findLast(({ end }) => end <= range.from);
});

/** Puts parentheses around the selection or the form at the cursor, ready for an operator. */
export const wrapForm: StateCommand = ({ state, dispatch }) => {
  if (state.readOnly) return false;
  const edits = state.changeByRange((range) => {
    const { start, end } = wrapped(state, range);
    return {
      changes: [
        { from: start, insert: start === end ? '(' : '( ' },
        { from: end, insert: ')' },
      ],
      range: EditorSelection.cursor(start + 1),
    };
  });
  dispatch(state.update(edits, { scrollIntoView: true, userEvent: 'input' }));
  return true;
};

function wrapped(state: EditorState, range: SelectionRange): { start: number; end: number } {
  const { from, to } = range;
  if (!range.empty) return { start: from, end: to };
  const [form] = formsAround(state, range);
  const isAtEdge = form.isBracketed && (from === form.start || from === form.end);
  const isToken = form.children.length === 0 && state.sliceDoc(form.start, form.end).trim() !== '';
  return isToken || isAtEdge ? form : { start: from, end: to };
}

/** Removes the nearest parentheses around the selection, and selects what they held. */
export const unwrapForm: StateCommand = ({ state, dispatch }) => {
  const form = formsAround(state, state.selection.main).find(({ isBracketed }) => isBracketed);
  if (state.readOnly || form === undefined) return false;
  const start = form.children.at(0)?.start ?? form.end - 1;
  const end = form.children.at(-1)?.end ?? start;
  const inside = state.sliceDoc(start, form.end - 1);
  // A line end after the last form may be all that ends a comment.
  const to = inside.slice(end - start).includes('\n') ? form.end - 1 : end;
  const changes = [
    { from: form.start, to: start },
    { from: to, to: form.end },
  ];
  const selection = EditorSelection.range(form.start + end - start, form.start);
  dispatch(state.update({ changes, selection, scrollIntoView: true, userEvent: 'delete' }));
  return true;
};
