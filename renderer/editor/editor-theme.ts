import { EditorView } from '@codemirror/view';

const control = {
  height: '24px',
  minHeight: '0',
  margin: '0',
  border: '1px solid var(--border-strong)',
  borderRadius: 'var(--radius)',
  background: 'var(--surface)',
  fontSize: '12px',
};

/** Every colour is a design token, so one theme serves light and dark. */
export const editorTheme = EditorView.theme({
  '&': { height: '100%', color: 'var(--text)', fontSize: 'var(--size-code)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--font-code)', lineHeight: '1.55', outline: 'none' },
  '.cm-content': { padding: '8px 0', caretColor: 'var(--accent)', userSelect: 'text' },
  '.cm-cursor, .cm-dropCursor': { borderLeft: '2px solid var(--accent)' },
  '.cm-selectionBackground': { background: 'var(--surface-selected-idle)' },
  '&.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground': {
    background: 'var(--editor-selection)',
  },
  '.cm-activeLine': { background: 'var(--editor-line)' },
  '.cm-gutters': { border: 'none', background: 'var(--surface)', color: 'var(--text-muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '36px', padding: '0 6px 0 8px' },
  '.cm-activeLineGutter': { background: 'none', color: 'var(--text)' },
  '.cm-specialChar': { color: 'var(--error)' },
  '.cm-placeholder': { color: 'var(--text-muted)' },
  '.cm-foldPlaceholder': {
    padding: '0 6px',
    border: 'none',
    background: 'var(--surface-selected-idle)',
    color: 'var(--text-muted)',
  },
  '.cm-selectionMatch': { background: 'var(--surface-hover)', borderRadius: '2px' },
  '.cm-searchMatch': { background: 'var(--editor-match)', borderRadius: '2px' },
  '.cm-searchMatch-selected': {
    background: 'var(--editor-match)',
    outline: '1px solid var(--warning)',
  },
  '.cm-panels': {
    zIndex: '5',
    background: 'var(--surface-pane)',
    color: 'var(--text)',
    font: 'var(--size-ui) var(--font-ui)',
  },
  '.cm-panels-top': { borderBottom: '1px solid var(--border)' },
  '.cm-panels-bottom': { borderTop: '1px solid var(--border)' },
  '.cm-textfield': control,
  '.cm-button': { ...control, padding: '0 10px' },
  '.cm-tooltip': {
    border: '1px solid var(--border)',
    borderRadius: '7px',
    background: 'var(--surface-raised)',
    boxShadow: 'var(--shadow-near)',
    color: 'var(--text)',
    font: 'var(--size-ui) / 1.45 var(--font-ui)',
  },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    background: 'var(--surface-selected)',
    color: 'var(--text)',
  },
});
