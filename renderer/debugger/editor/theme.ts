import { EditorView } from '@codemirror/view';

const tint = (percent: number): string =>
  `color-mix(in srgb, var(--tone) ${percent}%, transparent)`;

const dot = {
  display: 'block',
  width: '10px',
  height: '10px',
  borderRadius: '50%',
  background: 'var(--error)',
};

export const debuggerTheme = EditorView.theme({
  '.cm-breakpoint-gutter': { width: '18px', marginRight: '-8px', zIndex: '1', cursor: 'pointer' },
  '.cm-breakpoint-gutter .cm-gutterElement': { display: 'grid', placeItems: 'center end' },
  '.cm-breakpoint-gutter .cm-gutterElement:empty:hover::before': {
    ...dot,
    opacity: '0.35',
    content: '""',
  },
  '.cm-lineNumbers': { cursor: 'pointer' },
  '.cm-breakpoint': dot,
  '.cm-breakpoint.cm-conditional': {
    background: 'radial-gradient(var(--surface) 25%, var(--error) 32%)',
  },
  '.cm-breakpoint.cm-logpoint': { borderRadius: '2px', rotate: '45deg', scale: '0.85' },
  '.cm-breakpoint.cm-inactive': { border: '1.5px solid var(--text-muted)', background: 'none' },

  '.cm-next': { '--tone': '#d9a013' },
  '.cm-caller': { '--tone': 'var(--success)' },
  '.cm-fault': { '--tone': 'var(--error)' },
  '.cm-line.cm-paused-line': { background: tint(8), boxShadow: 'inset 3px 0 var(--tone)' },
  '.cm-focus': { borderRadius: '3px', background: tint(14), outline: '1px solid var(--tone)' },
  '.cm-computed': {
    padding: '0 4px',
    borderRadius: '4px',
    background: 'var(--accent)',
    color: 'var(--on-accent)',
    fontWeight: '600',
  },
  // With no width of their own, the values leave the editor as wide as its text.
  '.cm-line-values': {
    display: 'inline-block',
    width: '0',
    translate: '16px',
    color: 'var(--text-muted)',
    fontSize: '0.86em',
  },
  '.cm-line-values > span': {
    marginRight: '6px',
    padding: '1px 6px',
    borderRadius: '4px',
    background: 'var(--surface-hover)',
  },
  '.cm-line-values > .cm-changed': {
    background: 'var(--warning-surface)',
    color: 'var(--warning)',
  },
  '.cm-value-hover': {
    maxWidth: '70ch',
    padding: '5px 10px',
    font: 'var(--size-code-pane) var(--font-code)',
    overflowWrap: 'anywhere',
  },
});
