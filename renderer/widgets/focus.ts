import { EditorView } from '@codemirror/view';

const ENTRANCES = [
  '[data-autofocus]:not(:disabled)',
  '[role=tree], [role=listbox], .cm-content',
  'input:enabled, textarea:enabled, button:enabled, [tabindex="0"]',
];

/** Moves the focus to the main control in a container, or else to the container itself. */
export function focusWithin(container: HTMLElement): void {
  const entrances = ENTRANCES.map((selector) => container.querySelector<HTMLElement>(selector));
  giveFocus(entrances.find(Boolean) ?? container);
}

/** An editor must take the focus itself, or the browser moves its cursor to the start. */
export function giveFocus(element: HTMLElement): void {
  const view =
    element.isConnected && element.matches('.cm-content') ? EditorView.findFromDOM(element) : null;
  if (view === null) return element.focus({ preventScroll: true });
  view.focus();
  // Straight after a click elsewhere, CodeMirror has yet to learn that its selection was cleared.
  const { anchor, head } = view.state.selection.main;
  const [from, to] = [view.domAtPos(anchor), view.domAtPos(head)];
  getSelection()?.setBaseAndExtent(from.node, from.offset, to.node, to.offset);
}
