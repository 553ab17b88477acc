/** Shows the parameters of the call that is being typed, until Escape or the cursor leaves it. */
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { EditorView, keymap, showTooltip, type Tooltip, type ViewUpdate } from '@codemirror/view';
import type { SignatureHelp } from 'vscode-languageserver-protocol';
import { TRIGGER_CHARACTER } from '../../shared/protocol/lsp';
import type { TextDocument } from '../editor/text-document.svelte';
import { element, textOf } from './elements';
import { placeIn } from './locations';
import { askQuietly } from './server';

const setTooltip = StateEffect.define<Tooltip | null>();

const shown = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, changes, docChanged }) {
    for (const effect of effects) if (effect.is(setTooltip)) return effect.value;
    return tooltip && docChanged ? { ...tooltip, pos: changes.mapPos(tooltip.pos) } : tooltip;
  },
  provide: (field) => showTooltip.from(field),
});

export function signatureHelp(document: TextDocument): Extension {
  return [
    shown,
    keymap.of([{ key: 'Escape', run: hide }]),
    EditorView.domEventObservers({ blur: (_, view) => void setTimeout(() => hide(view)) }),
    EditorView.updateListener.of((update) => {
      const isShown = update.state.field(shown) !== null;
      const hasMoved = update.docChanged || update.selectionSet;
      if (isShown ? hasMoved : typesTrigger(update)) void showSignature(document, update.state);
    }),
  ];
}

export async function showSignature(document: TextDocument, state = document.state): Promise<void> {
  const { view, path } = document;
  const help = await askQuietly('textDocument/signatureHelp', placeIn({ path, state }));
  const { head } = state.selection.main;
  const tooltip = view.state.field(shown, false);
  const isOvertaken = view.state.doc !== state.doc || view.state.selection.main.head !== head;
  if (tooltip === undefined || !view.hasFocus) return;
  if (isOvertaken) return tooltip === null ? showSignature(document) : undefined;
  if (!help?.signatures.length) return void hide(view);

  // It stays where it is while the cursor keeps to that line.
  const isOnLine = tooltip && state.doc.lineAt(tooltip.pos).from === state.doc.lineAt(head).from;
  const pos = isOnLine ? tooltip.pos : head;
  view.dispatch({ effects: setTooltip.of({ pos, above: true, create: () => draw(help) }) });
}

function hide(view: EditorView): boolean {
  if (!view.state.field(shown, false)) return false;
  view.dispatch({ effects: setTooltip.of(null) });
  return true;
}

function typesTrigger({ transactions, state }: ViewUpdate): boolean {
  if (!transactions.some((transaction) => transaction.isUserEvent('input.type'))) return false;
  const { head } = state.selection.main;
  return state.sliceDoc(head - 1, head) === TRIGGER_CHARACTER;
}

function draw({ signatures: [signature], activeParameter }: SignatureHelp): { dom: HTMLElement } {
  const { label, parameters = [], documentation } = signature;
  const active = parameters[signature.activeParameter ?? activeParameter ?? -1]?.label;
  const [start, end] = Array.isArray(active) ? active : [0, 0];
  const current = element('strong', '', label.slice(start, end));
  const dom = element(
    'div',
    'help',
    element('pre', '', label.slice(0, start), current, label.slice(end)),
  );
  if (documentation) dom.append(element('p', 'muted', textOf(documentation).split('\n\n')[0]));
  dom.role = 'tooltip';
  return { dom };
}
