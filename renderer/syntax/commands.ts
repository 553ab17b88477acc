import { toggleBlockComment } from '@codemirror/commands';
import { foldAll, foldCode, unfoldAll, unfoldCode } from '@codemirror/language';
import type { Command as EditorCommand } from '@codemirror/view';
import { inEditor } from '../editor/document-commands';
import { documents } from '../editor/documents.svelte';
import type { Command, Commands } from '../workbench/commands';
import * as structure from './structure';

function onText(title: string, keys: readonly string[], command: EditorCommand): Command {
  return { title, keys, editorOnly: true, ...inEditor(command) };
}

function onForms(title: string, keys: readonly string[], command: EditorCommand): Command {
  return { ...onText(title, keys, command), enabled: knowsForms };
}

function knowsForms(): boolean {
  return (documents.active?.state.facet(structure.formReader).length ?? 0) > 0;
}

export const syntaxCommands = {
  'syntax.grow': onForms('Grow Selection', ['Shift+Alt+ArrowRight'], structure.growSelection),
  'syntax.shrink': onForms('Shrink Selection', ['Shift+Alt+ArrowLeft'], structure.shrinkSelection),
  'syntax.parent': onForms('Go to Parent Form', ['Alt+Home'], structure.selectParent),
  'syntax.child': onForms('Go to Child Form', ['Alt+End'], structure.selectChild),
  'syntax.previous': onForms(
    'Go to Previous Sibling',
    ['Alt+PageUp'],
    structure.selectPreviousSibling,
  ),
  'syntax.next': onForms('Go to Next Sibling', ['Alt+PageDown'], structure.selectNextSibling),
  'syntax.wrap': onForms('Wrap in Parentheses', ['Mod+Shift+9'], structure.wrapForm),
  'syntax.unwrap': onForms('Unwrap Parentheses', ['Mod+Shift+0'], structure.unwrapForm),
  'syntax.block-comment': onText('Toggle Block Comment', ['Shift+Alt+A'], toggleBlockComment),
  'syntax.fold': onText('Fold', ['Mod+Shift+{'], foldCode),
  'syntax.unfold': onText('Unfold', ['Mod+Shift+}'], unfoldCode),
  'syntax.fold-all': onText('Fold All', [], foldAll),
  'syntax.unfold-all': onText('Unfold All', [], unfoldAll),
} satisfies Commands;
