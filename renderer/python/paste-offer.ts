/** Offers to convert pasted Python, in a bar below the text. */
import { StateEffect, StateField, type Extension, type Transaction } from '@codemirror/state';
import { EditorView, keymap, showPanel, type Panel } from '@codemirror/view';
import { mount, unmount } from 'svelte';
import type { Span } from '../../shared/text/source';
import type { TextDocument } from '../editor/text-document.svelte';
import { announce, notify, reportError } from '../widgets/notices.svelte';
import { convertStretch, tryConverting } from './converting';
import OfferBar from './offer-bar.svelte';

/** The last paste, wherever later edits have moved it. */
interface Paste extends Span {
  /** Tells an answer about it from one about an earlier paste. */
  readonly id: symbol;
  readonly isPython: boolean;
}

const foundPython = StateEffect.define<symbol>();
const withdraw = StateEffect.define();

const lastPaste = StateField.define<Paste | null>({
  create: () => null,
  update(paste, transaction) {
    const { changes, effects } = transaction;
    if (transaction.isUserEvent('input.paste')) return pasteOf(transaction);
    const isOver =
      transaction.isUserEvent('input.convert') || effects.some((each) => each.is(withdraw));
    if (paste === null || isOver) return null;
    const [start, end] = [changes.mapPos(paste.start, 1), changes.mapPos(paste.end, -1)];
    if (start >= end || replacesAll(transaction, paste)) return null;
    const isFound = effects.some((each) => each.is(foundPython) && each.value === paste.id);
    return { ...paste, start, end, isPython: paste.isPython || isFound };
  },
});

/** Null for a paste at several cursors. */
function pasteOf({ changes }: Transaction): Paste | null {
  const spans: Span[] = [];
  changes.iterChangedRanges((_, __, start, end) => spans.push({ start, end }));
  return spans.length === 1 ? { ...spans[0], id: Symbol(), isPython: false } : null;
}

function replacesAll({ changes }: Transaction, { start, end }: Span): boolean {
  let isReplaced = false;
  changes.iterChangedRanges((from, to) => (isReplaced ||= from <= start && end <= to));
  return isReplaced;
}

function offered({ state }: EditorView): Paste | null {
  const paste = state.field(lastPaste, false);
  return paste?.isPython ? paste : null;
}

function decline(view: EditorView): boolean {
  if (offered(view) === null) return false;
  view.dispatch({ effects: withdraw.of(null) });
  view.focus();
  return true;
}

/** Converts the selection, or else the paste that is on offer. */
export async function convertPython(document: TextDocument): Promise<void> {
  const { view } = document;
  const selected = (): Span | null => {
    const { from, to, empty } = view.state.selection.main;
    return empty ? null : { start: from, end: to };
  };
  view.focus();
  if ((selected() ?? offered(view)) === null) return notify('Select the Python to convert.');
  await convertStretch(document, selected() ? selected : () => offered(view));
}

export function pasteOffer(document: TextDocument): Extension {
  function bar(view: EditorView): Panel {
    const dom = window.document.createElement('div');
    const onconvert = (): void => {
      view.focus();
      convertStretch(document, () => offered(view)).catch(reportError);
    };
    const component = mount(OfferBar, {
      target: dom,
      props: { onconvert, ondecline: () => decline(view) },
    });
    return { dom, destroy: () => void unmount(component) };
  }

  async function examine(paste: Paste): Promise<void> {
    if ((await tryConverting(document, paste)) === null) return;
    document.view.dispatch({ effects: foundPython.of(paste.id) });
    announce('The pasted text is Python, and can be converted');
  }

  return [
    lastPaste,
    showPanel.from(lastPaste, (paste) => (paste?.isPython ? bar : null)),
    keymap.of([{ key: 'Escape', run: decline }]),
    EditorView.updateListener.of(({ state, startState }) => {
      const paste = state.field(lastPaste);
      if (paste === null || paste.id === startState.field(lastPaste, false)?.id) return;
      // The document learns of its new text from a listener too. A failure only means no offer.
      queueMicrotask(() => void examine(paste).catch(() => undefined));
    }),
  ];
}
