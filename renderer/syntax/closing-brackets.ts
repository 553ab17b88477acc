/**
 * CodeMirror steps over a closing bracket that it added only while the cursor is right before it.
 * Enter moves that bracket to a line below, so whoever types a block in full would get two.
 */
import { ensureSyntaxTree, matchBrackets } from '@codemirror/language';
import {
  MapMode,
  StateField,
  type EditorState,
  type Extension,
  type Transaction,
} from '@codemirror/state';
import { EditorView } from '@codemirror/view';

const SCAN_LIMIT_MS = 200;

/** The offsets of a typed bracket and of the partner that was added for it. */
interface Pair {
  readonly open: number;
  readonly close: number;
}

/** Has a typed closing bracket take the place of the added one, across spaces and lines. */
export function typeOverClosers(brackets: string): Extension {
  const pairs = StateField.define<readonly Pair[]>({
    create: () => [],
    update: (old, transaction) => [...stillOpen(old, transaction), ...added(transaction, brackets)],
  });

  const handler = EditorView.inputHandler.of((view, from, to, typed) => {
    const { state } = view;
    const pair = state.field(pairs).at(-1);
    if (!pair || from !== to || state.selection.ranges.length > 1 || view.composing) return false;
    if (state.sliceDoc(from, pair.close + 1).trimStart() !== typed) return false;
    if (openerClosedBy(state, from, typed, brackets) !== pair.open) return false;
    view.dispatch({
      changes: { from, to: pair.close + 1, insert: typed },
      selection: { anchor: from + 1 },
      userEvent: 'input.type',
      scrollIntoView: true,
    });
    return true;
  });
  return [pairs, handler];
}

/** A pair is forgotten once the cursor has left it, or either bracket has been deleted. */
function stillOpen(pairs: readonly Pair[], { changes, newSelection }: Transaction): Pair[] {
  const { head } = newSelection.main;
  return pairs.flatMap((pair) => {
    const open = changes.mapPos(pair.open, 1, MapMode.TrackAfter);
    const close = changes.mapPos(pair.close, 1, MapMode.TrackAfter);
    return open !== null && close !== null && open < head && head <= close ? [{ open, close }] : [];
  });
}

function added(transaction: Transaction, brackets: string): Pair[] {
  if (!transaction.isUserEvent('input.type')) return [];
  const { head } = transaction.newSelection.main;
  const found: Pair[] = [];
  transaction.changes.iterChanges((_from, _to, open, end, inserted) => {
    const isPair = inserted.length === 2 && brackets.indexOf(inserted.toString()) % 2 === 0;
    if (isPair && head === open + 1) found.push({ open, close: end - 1 });
  });
  return found;
}

/** Where the bracket opens that this one would close. In a comment, it closes none of the code's. */
function openerClosedBy(
  state: EditorState,
  at: number,
  closer: string,
  brackets: string,
): number | undefined {
  const tried = state.update({ changes: { from: at, insert: closer }, filter: false }).state;
  // An edit gets only a moment for scanning, and a state sees the rest after its next update.
  ensureSyntaxTree(tried, at + 1, SCAN_LIMIT_MS);
  return matchBrackets(tried.update().state, at + 1, -1, { brackets, maxScanDistance: at + 1 })?.end
    ?.from;
}
