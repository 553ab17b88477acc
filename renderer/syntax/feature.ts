import { toggleBlockComment } from '@codemirror/commands';
import { foldAll, foldCode, unfoldAll, unfoldCode } from '@codemirror/language';
import type { Command as EditorCommand } from '@codemirror/view';
import { languageOf } from '../../shared/registry/languages';
import { inEditor } from '../editor/document-commands';
import { documents } from '../editor/documents.svelte';
import type { Command, MenuName } from '../workbench/commands';
import type { Feature } from '../workbench/features';
import * as structure from './structure';

type Row = readonly [id: string, title: string, key: string | null, command: EditorCommand];

function inMenu(name: MenuName, firstOrder: number, rows: readonly Row[]): Command[] {
  return rows.map(([id, title, key, command], index) => ({
    id: `syntax.${id}`,
    title,
    keys: key === null ? [] : [key],
    editorOnly: true,
    menu: { name, order: firstOrder + index },
    ...inEditor(command),
  }));
}

function knowsForms(): boolean {
  return (documents.active?.state.facet(structure.formReader).length ?? 0) > 0;
}

const structuralCommands = [
  ...inMenu('Selection', 200, [
    ['grow', 'Grow Selection', 'Shift+Alt+ArrowRight', structure.growSelection],
    ['shrink', 'Shrink Selection', 'Shift+Alt+ArrowLeft', structure.shrinkSelection],
  ]),
  ...inMenu('Selection', 300, [
    ['parent', 'Go to Parent Form', 'Alt+Home', structure.selectParent],
    ['child', 'Go to Child Form', 'Alt+End', structure.selectChild],
    ['previous', 'Go to Previous Sibling', 'Alt+PageUp', structure.selectPreviousSibling],
    ['next', 'Go to Next Sibling', 'Alt+PageDown', structure.selectNextSibling],
  ]),
  ...inMenu('Selection', 400, [
    ['wrap', 'Wrap in Parentheses', 'Mod+Shift+9', structure.wrapForm],
    ['unwrap', 'Unwrap Parentheses', 'Mod+Shift+0', structure.unwrapForm],
  ]),
];

export default {
  commands: [
    ...structuralCommands.map((command) => ({ ...command, enabled: knowsForms })),
    ...inMenu('Edit', 301, [
      ['block-comment', 'Toggle Block Comment', 'Shift+Alt+A', toggleBlockComment],
    ]),
    ...inMenu('Edit', 700, [
      ['fold', 'Fold', 'Mod+Shift+{', foldCode],
      ['unfold', 'Unfold', 'Mod+Shift+}', unfoldCode],
      ['fold-all', 'Fold All', null, foldAll],
      ['unfold-all', 'Unfold All', null, unfoldAll],
    ]),
  ],

  async editorExtension(document) {
    const [editing, { languageSupport }] = await Promise.all([
      languageOf(document.path)?.editing?.(),
      import('./language-support'),
    ]);
    return editing === undefined ? [] : languageSupport(editing, () => document.text);
  },
} satisfies Feature;
