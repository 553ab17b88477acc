/** What the features add to the opening, editing and saving of a file. */
import { EXTENSIONS } from '../../shared/joopathon/bytecode/format';
import { compareWithDisk, loadChangeGutter } from '../changes/loader';
import { loadDebuggerExtension } from '../debugger/editor/loader';
import type { EditorHooks } from '../editor/hooks';
import { formatOnSave, intelligenceExtension } from '../intelligence/loader';
import { inspector } from '../packager/inspector.svelte';
import { projectExtension } from '../project/editing';
import { loadPasteOffer } from '../python/loader';
import { editorAppearance } from '../settings/appearance';
import { syntaxExtension } from '../syntax/extension';
import { coverageGutter } from '../tests/coverage-gutter';
import { EDITOR_MENU } from './menus';

export const EDITOR_HOOKS: EditorHooks = {
  fileOpeners: [{ extensions: EXTENSIONS, open: (path) => inspector.open(path) }],
  // In CodeMirror's order of precedence, which is also the order of their gutters.
  extensions: [
    loadDebuggerExtension,
    intelligenceExtension,
    editorAppearance,
    syntaxExtension,
    projectExtension,
    coverageGutter,
    loadChangeGutter,
    loadPasteOffer,
  ],
  beforeSave: [formatOnSave],
  compareWithDisk,
  contextMenu: EDITOR_MENU,
};
