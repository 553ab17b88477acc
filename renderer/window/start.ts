/** The window's start, in order. Switching project reloads the page, so this runs once. */
import { mount, tick } from 'svelte';
import { breakpoints } from '../debugger/breakpoints.svelte';
import { drawings } from '../drawing/drawings.svelte';
import { rememberClosedFiles } from '../editor/file-commands';
import { followJointChanges } from '../editor/recent-changes';
import { followOutsideChanges } from '../editor/outside-changes';
import { restoreSession } from '../editor/session';
import { isDesktop } from '../host';
import { support } from '../intelligence/loader';
import { inspector } from '../packager/inspector.svelte';
import { traceFailedRuns } from '../packager/tracing';
import { followManifest } from '../project/manifest';
import { projectTree } from '../project/project-tree.svelte';
import { run } from '../run/run.svelte';
import { followAppearance } from '../settings/appearance';
import App from '../shell/app.svelte';
import { keepNativeMenu } from '../shell/native-menu';
import { guardUnsavedText } from '../shell/unsaved-guard';
import { followCoverage } from '../tests/coverage-gutter';
import { results } from '../tests/test-results.svelte';
import { listenForOpenRequests } from '../welcome/projects';
import { notify } from '../widgets/notices.svelte';
import { listenForKeys } from '../workbench/commands';
import { editorShown, markEditorReady } from '../workbench/paint';
import { setParts } from '../workbench/parts';
import { loadStored } from '../workbench/stored.svelte';
import { followTyping } from '../workbench/typing';
import { workspace } from '../workbench/workspace.svelte';
import { COMMANDS } from './commands';
import { EDITOR_EXTENSIONS, FILE_OPENERS, SAVE_HOOKS } from './editors';
import { EDITOR_MENU } from './menus';
import { PANES } from './panes';

export async function startWindow(): Promise<void> {
  setParts({
    commands: COMMANDS,
    panes: PANES,
    editorMenu: EDITOR_MENU,
    editorExtensions: EDITOR_EXTENSIONS,
    saveHooks: SAVE_HOOKS,
    fileOpeners: FILE_OPENERS,
  });

  const opened = await workspace.restore();
  await loadStored(workspace.root);
  for (const notice of opened.notices) notify(notice, 'warning');
  startListeners();
  await restoreSession(opened.file);

  mount(App, { target: document.body });
  await tick();
  markEditorReady();
}

/** The project and the stored values are known by now, and no document is open yet. */
function startListeners(): void {
  followAppearance();
  listenForKeys();
  followTyping();
  listenForOpenRequests();
  guardUnsavedText();
  if (isDesktop) void editorShown.then(keepNativeMenu);

  breakpoints.followDocuments();
  followOutsideChanges();
  followJointChanges();
  rememberClosedFiles();
  inspector.followDisk();

  drawings.listen();
  traceFailedRuns();
  run.listen();
  results.listen();
  followCoverage();

  if (workspace.root !== null) {
    projectTree.start(workspace.root);
    followManifest(workspace.root);
    // The Problems list covers the project even while no file is open.
    void support();
  }
}
