/** What the features add to the opening, editing and saving of a file. */
import { EXTENSIONS } from '../../shared/joopathon/bytecode/format';
import { loadDebuggerExtension } from '../debugger/editor/loader';
import { formatOnSave, intelligenceExtension } from '../intelligence/loader';
import { inspector } from '../packager/inspector.svelte';
import { editorAppearance } from '../settings/appearance';
import { syntaxExtension } from '../syntax/extension';
import { coverageGutter } from '../tests/coverage-gutter';
import type { EditorExtension, FileOpener, SaveHook } from '../workbench/parts';

export const FILE_OPENERS: readonly FileOpener[] = [
  { extensions: EXTENSIONS, open: (path) => inspector.open(path) },
];

/** In CodeMirror's order of precedence, which is also the order of their gutters. */
export const EDITOR_EXTENSIONS: readonly EditorExtension[] = [
  loadDebuggerExtension,
  intelligenceExtension,
  editorAppearance,
  syntaxExtension,
  coverageGutter,
];

export const SAVE_HOOKS: readonly SaveHook[] = [formatOnSave];
