import type { Editing } from '../../shared/language/editing';

/** Code in the editor's colours, for a page. It is built from text nodes, never from markup. */
export function highlightCode(editing: Editing, code: string): DocumentFragment {
  const fragment = document.createDocumentFragment();
  let state = editing.startState;
  for (const [index, line] of code.split('\n').entries()) {
    if (index > 0) fragment.append('\n');
    const highlighted = editing.highlight(line, state);
    state = highlighted.state;
    let done = 0;
    for (const { start, end, style } of highlighted.stretches) {
      const span = document.createElement('span');
      span.style.color = `var(--syntax-${style}, var(--syntax-punctuation))`;
      span.textContent = line.slice(start, end);
      fragment.append(line.slice(done, start), span);
      done = end;
    }
    fragment.append(line.slice(done));
  }
  return fragment;
}
