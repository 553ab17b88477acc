/** The window's start, in order. Switching project reloads the page, so this runs once. */
import { mount, tick } from 'svelte';
import { SHELL, type ShellInfo } from '../../shared/protocol/shell';
import type { Opened } from '../../shared/protocol/workspace';
import { changes } from '../changes/changes.svelte';
import { breakpoints } from '../debugger/breakpoints.svelte';
import { drawings } from '../drawing/drawings.svelte';
import { rememberClosedFiles } from '../editor/file-commands';
import { followJointChanges } from '../editor/recent-changes';
import { setEditorHooks } from '../editor/hooks';
import { followOutsideChanges } from '../editor/outside-changes';
import { restoreSession } from '../editor/session';
import { answerHost, host, isDesktop } from '../host';
import { loadIntelligence } from '../intelligence/loader';
import { inspector } from '../packager/inspector.svelte';
import { traceFailedRuns } from '../packager/tracing';
import { followManifest } from '../project/manifest';
import { projectTree } from '../project/project-tree.svelte';
import { showImportReport } from '../python/loader';
import { recordMoves } from '../run/launched-file';
import { run } from '../run/run.svelte';
import { followAppearance } from '../settings/appearance';
import App from '../shell/app.svelte';
import { keepNativeMenu } from '../shell/native-menu';
import { guardUnsavedText } from '../shell/unsaved-guard';
import { followCoverage } from '../tests/coverage-gutter';
import { results } from '../tests/test-results.svelte';
import { loadFonts } from '../theme/fonts';
import { listenForOpenRequests } from '../welcome/projects';
import { notify } from '../widgets/notices.svelte';
import { listenForKeys, registerCommands } from '../workbench/commands';
import { layout } from '../workbench/layout.svelte';
import { editorShown, markEditorReady } from '../workbench/paint';
import { loadStored } from '../workbench/stored.svelte';
import { followTyping } from '../workbench/typing';
import { workspace } from '../workbench/workspace.svelte';
import { STATUS_BAR, TOOLBAR } from './bars';
import { COMMANDS } from './commands';
import { EDITOR_HOOKS } from './editors';
import { MENUS } from './menus';
import { PANES } from './panes';

export async function startWindow(opening: Promise<[Opened, ShellInfo]>): Promise<void> {
  loadFonts();
  answerHost();
  registerCommands(COMMANDS);
  layout.panes = PANES;
  setEditorHooks(EDITOR_HOOKS);

  const [opened, shell] = await opening;
  workspace.adopt(opened, shell);
  await loadStored(workspace.root);
  for (const notice of opened.notices) notify(notice, 'warning');
  // The host reads the first file meanwhile.
  const restoring = restoreSession(opened.file);
  startListeners();
  await restoring;

  mount(App, {
    target: document.body,
    props: { menus: MENUS, toolbar: TOOLBAR, statusBar: STATUS_BAR },
  });
  await tick();
  host.request(SHELL.ready).catch(() => undefined);
  markEditorReady();
  void showImportReport();
}

/** The project and the stored values are known by now, and no document is open yet. */
function startListeners(): void {
  followAppearance();
  listenForKeys();
  followTyping();
  listenForOpenRequests();
  guardUnsavedText();
  if (isDesktop) void editorShown.then(() => keepNativeMenu(MENUS));

  breakpoints.followDocuments();
  followOutsideChanges();
  followJointChanges();
  rememberClosedFiles();
  inspector.followDisk();

  drawings.listen();
  traceFailedRuns();
  run.listen();
  recordMoves();
  results.listen();
  followCoverage();

  if (workspace.root !== null) {
    projectTree.start(workspace.root);
    followManifest(workspace.root);
    // The Problems list covers the project even while no file is open.
    void loadIntelligence();
    void editorShown.then(() => changes.follow());
  }
}
