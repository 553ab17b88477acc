import { EditorView } from '@codemirror/view';

/** The letter and colour that stand for each type of completion. */
const ICONS = {
  method: ['m', '--syntax-function'],
  function: ['f', '--syntax-function'],
  property: ['p', '--syntax-builtin'],
  variable: ['v', '--syntax-builtin'],
  constant: ['k', '--syntax-number'],
  class: ['C', '--syntax-class'],
  interface: ['H', '--bracket-3'],
  enum: ['E', '--syntax-number'],
  namespace: ['M', '--text-muted'],
  keyword: ['w', '--syntax-keyword'],
  snippet: ['…', '--syntax-keyword'],
};

function squiggle(color: string): Record<string, string> {
  return {
    paddingBottom: '0',
    backgroundImage: 'none',
    textDecoration: `underline wavy var(${color}) 1px`,
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '3px',
  };
}

export const theme = EditorView.theme({
  '.help': {
    display: 'grid',
    justifyItems: 'start',
    gap: '5px',
    maxWidth: '520px',
    maxHeight: '280px',
    padding: '7px 10px',
    overflow: 'auto',
    userSelect: 'text',
  },
  '.help p, .help pre': { margin: '0', whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' },
  '.help strong': { color: 'var(--accent)', textDecoration: 'underline' },
  '.help-link': { color: 'var(--accent)', textAlign: 'left' },
  '.help-link:hover': { textDecoration: 'underline' },
  '.cm-tooltip-hover': { overflow: 'hidden' },
  '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--border)' },

  '.cm-diagnostic': { padding: '0', marginLeft: '0' },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--error)' },
  '.cm-diagnostic-warning': { borderLeft: '3px solid var(--warning)' },
  '.cm-lintRange-error': squiggle('--error'),
  '.cm-lintRange-warning': squiggle('--warning'),
  '.cm-lintPoint-error:after': { borderBottomColor: 'var(--error)' },
  '.cm-lintPoint-warning:after': { borderBottomColor: 'var(--warning)' },
  '.unnecessary, .unnecessary *': { color: 'var(--text-muted)' },
  '.occurrence': { borderRadius: '2px', background: 'var(--surface-hover)' },

  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    minWidth: '280px',
    maxWidth: '480px',
    maxHeight: '236px',
    padding: '4px',
    font: 'var(--size-code-pane) var(--font-code)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': {
    padding: '3px 8px 3px 4px',
    borderRadius: 'var(--radius)',
    lineHeight: '1.35',
  },
  '.cm-completionMatchedText': {
    color: 'var(--accent)',
    fontWeight: '700',
    textDecoration: 'none',
  },
  '.cm-completionDetail': { marginLeft: '12px', color: 'var(--text-muted)', fontStyle: 'normal' },
  '.cm-tooltip.cm-completionInfo': { padding: '0' },
  '.cm-completionIcon': { fontWeight: '700', opacity: '1' },
  '.cm-snippetField': { background: 'var(--surface-selected-idle)' },
  ...Object.fromEntries(
    Object.entries(ICONS).map(([type, [letter, color]]) => [
      `.cm-completionIcon-${type}:after`,
      { content: `'${letter}' / ''`, color: `var(${color})` },
    ]),
  ),
});
