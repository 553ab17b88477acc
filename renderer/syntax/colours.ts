import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { TOKEN_TAGS } from './stream-language';

function lookOf(name: string): Record<string, string> {
  if (name.startsWith('bracket')) return { color: `var(--bracket-${name.at(-1)})` };
  if (name === 'prose') return { color: 'var(--text-muted)', fontFamily: 'var(--font-ui)' };
  const color = `var(--syntax-${name})`;
  return name === 'comment' ? { color, fontStyle: 'italic' } : { color };
}

const names = [...TOKEN_TAGS.keys()];

/** A token of the kind `keyword` gets the class `token-keyword`, and its colour from the theme. */
export const colours: Extension = [
  syntaxHighlighting(
    HighlightStyle.define([...TOKEN_TAGS].map(([name, tag]) => ({ tag, class: `token-${name}` }))),
  ),
  EditorView.theme({
    ...Object.fromEntries(names.map((name) => [`.token-${name}`, lookOf(name)])),
    '&.cm-focused .cm-matchingBracket': {
      borderRadius: '2px',
      background: 'var(--surface-selected)',
      outline: '1px solid var(--border-strong)',
    },
    '&.cm-focused .cm-nonmatchingBracket': { background: 'var(--error-surface)' },
    '.cm-foldGutter .cm-gutterElement': { width: '14px', cursor: 'pointer' },
    '.cm-foldGutter span': { padding: '0' },
    '.fold-marker': {
      display: 'inline-block',
      width: '6px',
      height: '6px',
      margin: '0 0 3px 3px',
      border: 'solid var(--text-muted)',
      borderWidth: '0 1.5px 1.5px 0',
      transform: 'rotate(45deg)',
      opacity: '0',
    },
    '.fold-marker.folded': { marginBottom: '1px', marginLeft: '1px', transform: 'rotate(-45deg)' },
    '.cm-gutters:hover .fold-marker, .cm-activeLineGutter .fold-marker, .fold-marker.folded': {
      opacity: '1',
    },
  }),
];
