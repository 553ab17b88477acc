import { access, constants, stat } from 'node:fs/promises';
import { folderOf } from '../../../shared/project/paths';
import { findManifestFolder } from '../../../shared/project/root';
import { unsavedTextReminder } from '../../../shared/protocol/backups';
import { WORKSPACE, type Opened, type Project } from '../../../shared/protocol/workspace';
import { findBackups } from '../backups/stored-backups';
import type { Context } from './context';
import { attempting, explainError } from '../files/explain-error';
import { projectsFolder } from '../storage/places';
import { settingsFile } from '../storage/storage';
import { diskTree } from '../system/disk';
import { describeProject } from '../workspace/describe-project';
import { copyOfExample, createProject, listExamples, listTemplates } from '../workspace/starters';

export function register(context: Context): void {
  const { handle, workspace } = context;
  const { history } = context.host;

  handle(WORKSPACE.restore, () => restore(context));
  handle(WORKSPACE.open, ({ path }) =>
    attempting('open', path, async () => {
      const isRecent = history.recent.some(({ root }) => root === path);
      return open(context, isRecent ? path : await workspace.check(path));
    }),
  );
  handle(WORKSPACE.close, () => {
    history.noteClosed();
    workspace.switchTo(null);
  });
  handle(WORKSPACE.project, async ({ unsavedManifest }) => {
    if (workspace.root === null) return null;
    const project = await describeProject(workspace.root, unsavedManifest);
    watchLibraries(context, project);
    return project;
  });

  handle(WORKSPACE.recent, () => history.recent);
  handle(WORKSPACE.forgetRecent, ({ path }) => history.forget(path));

  handle(WORKSPACE.examples, listExamples);
  handle(WORKSPACE.openExample, ({ id }) =>
    attempting('open', id, async () => open(context, await copyOfExample(id, projectsFolder()))),
  );

  handle(WORKSPACE.templates, listTemplates);
  handle(WORKSPACE.create, ({ parent, name, template }) =>
    attempting('create', name, async () => {
      const folder = parent === projectsFolder() ? parent : await workspace.check(parent);
      return open(context, await createProject(folder, name, template));
    }),
  );
}

function watchLibraries({ watcher }: Context, { libraries }: Project): void {
  for (const { path, root, modules } of libraries) {
    const folders = path === root ? [root, ...modules.map(folderOf)] : [folderOf(path)];
    for (const folder of folders) watcher.watchFolder(folder);
  }
}

async function restore(context: Context): Promise<Opened> {
  const { history, storage } = context.host;
  let opened: Opened = { project: null, file: null, notices: [] };
  const path = history.current;
  try {
    if (path !== null) opened = await open(context, path);
  } catch (error) {
    history.noteClosed();
    opened = { ...opened, notices: [explainError(error, `open ${path}`).message] };
  }
  // Reading them now brings any damage to light while there is a list of notices to put it on.
  storage.read(settingsFile(null));
  if (opened.project !== null) storage.read(settingsFile(opened.project.root));
  const { waiting, held } = await findBackups(storage, context.workspace.root);
  const reminders = [...waiting].map(unsavedTextReminder);
  const names = held.filter(({ path }) => path !== null).map(({ name }) => name);
  if (names.length > 0)
    reminders.push(`Another window has unsaved changes to ${names.join(', ')}.`);
  return { ...opened, notices: [...storage.notices.splice(0), ...opened.notices, ...reminders] };
}

async function open(context: Context, path: string): Promise<Opened> {
  const { workspace } = context;
  const { history } = context.host;
  const file = (await stat(path)).isDirectory() ? null : path;
  await access(path, constants.R_OK);
  const root =
    file === null ? path : (findManifestFolder(folderOf(file), diskTree) ?? folderOf(file));
  const project = await describeProject(root);
  history.noteOpened(path, project);
  workspace.switchTo(root);
  watchLibraries(context, project);
  // The user named the file, so it may be read even if it is a link that leads elsewhere.
  if (file !== null && !(await workspace.allows(file))) history.chooseFile(file);
  return { project, file, notices: [] };
}
