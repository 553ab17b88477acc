import { EditorState, type StateCommand } from '@codemirror/state';
import { expect, test } from 'vitest';
import * as structure from '../../../renderer/syntax/structure';
import { readForms } from '../../../shared/joopathon/syntax/forms';

const COMMANDS: Record<string, StateCommand> = {
  grow: structure.growSelection,
  shrink: structure.shrinkSelection,
  parent: structure.selectParent,
  child: structure.selectChild,
  next: structure.selectNextSibling,
  previous: structure.selectPreviousSibling,
  wrap: structure.wrapForm,
  unwrap: structure.unwrapForm,
};

/** In both texts, `‹` and `›` stand around the selection. */
function after(marked: string, commands: string): string {
  let state = EditorState.create({
    doc: marked.replace(/[‹›]/g, ''),
    selection: { anchor: marked.indexOf('‹'), head: marked.indexOf('›') - 1 },
    extensions: [structure.formReader.of(readForms), structure.selectionHistory],
  });
  for (const name of commands.split(' ')) {
    COMMANDS[name]({ state, dispatch: (transaction) => (state = transaction.state) });
  }
  const { from, to } = state.selection.main;
  return `${state.sliceDoc(0, from)}‹${state.sliceDoc(from, to)}›${state.sliceDoc(to)}`;
}

test.each([
  ['f (+ a‹›b 1); g;', 'grow', 'f (+ ‹ab› 1); g;'],
  ['f (+ a‹›b 1); g;', 'grow grow', 'f ‹(+ ab 1)›; g;'],
  ['f (+ a‹›b 1); g;', 'grow grow grow', '‹f (+ ab 1);› g;'],
  ['f (+ a‹›b 1); g;', 'grow grow grow grow grow', '‹f (+ ab 1); g;›'],
  ['f (+ a‹›b 1); g;', 'grow grow shrink shrink', 'f (+ a‹›b 1); g;'],
  ['f total‹›;', 'grow', 'f ‹total›;'],
  ['f ‹(g x)›;', 'shrink', 'f (‹g› x);'],
  ['f (g "a)‹›" (h', 'grow grow', 'f ‹(g "a)" (h›'],
  ['f (g ‹›x);', 'parent', 'f ‹(g x)›;'],
  ['‹f (g x);›', 'child next child next', 'f (g ‹x›);'],
  ['f ‹(g x)›;', 'next', 'f ‹(g x)›;'],
  ['f (g ‹x›);', 'next previous previous', 'f (‹g› x);'],
  ['if a do (\n  ‹f 1;›\n  g 2;\n);', 'next', 'if a do (\n  f 1;\n  ‹g 2;›\n);'],
  ['f to‹›tal;', 'wrap', 'f (‹› total);'],
  ['f total‹›;', 'wrap', 'f (‹› total);'],
  ['f ‹›(g x);', 'wrap', 'f (‹› (g x));'],
  ['f ‹a b›;', 'wrap', 'f (‹› a b);'],
  ['‹›', 'wrap', '(‹›)'],
  ['f ( g ‹›x );', 'unwrap', 'f ‹g x›;'],
  ['f (‹›);', 'unwrap', 'f ‹›;'],
  ['f (‹›g # why\n) x;', 'unwrap', 'f ‹g # why›\n x;'],
  ['f ‹›x;', 'unwrap', 'f ‹›x;'],
])('%j, then %s', (before, commands, expected) => {
  expect(after(before, commands)).toBe(expected);
});
