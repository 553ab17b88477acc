import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { EditorState, type Extension } from '@codemirror/state';
import {
  drawSelection,
  dropCursor,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  rectangularSelection,
} from '@codemirror/view';
import { editorTheme } from './editor-theme';
import { leavesAltGrFree } from '../workbench/keys';
import { findAndReplace } from './find';
import { jointSteps } from './joint-history';

/** Lines kept in view around the cursor. */
const SCROLL_MARGIN_PX = 24;

/** What every document has, whatever its language. */
export const basicSetup: Extension = [
  editorTheme,
  lineNumbers(),
  history(),
  jointSteps,
  drawSelection(),
  dropCursor(),
  rectangularSelection(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  findAndReplace,
  EditorState.allowMultipleSelections.of(true),
  EditorView.scrollMargins.of(() => ({ top: SCROLL_MARGIN_PX, bottom: SCROLL_MARGIN_PX })),
  keymap.of([...defaultKeymap.filter(leavesAltGrFree), ...historyKeymap, indentWithTab]),
];
