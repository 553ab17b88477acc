import { foldGutter, foldService } from '@codemirror/language';
import { Prec, type EditorState, type Extension } from '@codemirror/state';
import { indentationWidth } from '../../shared/text/white-space';

/** By indentation, which needs no look at the lines above and holds up while code is broken. */
export function folding(brackets: string): Extension {
  return [
    foldService.of((state, lineStart) => foldBelow(state, lineStart, brackets)),
    Prec.low(foldGutter({ markerDOM: marker })),
  ];
}

function foldBelow(
  { doc }: EditorState,
  lineStart: number,
  brackets: string,
): { from: number; to: number } | null {
  const head = doc.lineAt(lineStart);
  if (head.text.trim() === '' || head.number === doc.lines) return null;
  const indentation = indentationWidth(head.text);
  let start = head.to + 1;
  let to = head.to;
  for (const text of doc.iterLines(head.number + 1)) {
    const first = text.search(/\S/);
    if (first >= 0 && indentationWidth(text) <= indentation) {
      // With its closing bracket drawn up, a folded block reads `do (…);`.
      if (to > head.to && brackets.indexOf(text[first]) % 2 === 1) to = start + first;
      break;
    }
    if (first >= 0) to = start + text.length;
    start += text.length + 1;
  }
  return to > head.to ? { from: head.to, to } : null;
}

function marker(isOpen: boolean): HTMLElement {
  const element = document.createElement('span');
  element.className = isOpen ? 'fold-marker' : 'fold-marker folded';
  element.title = isOpen ? 'Fold' : 'Unfold';
  return element;
}
