import { homedir } from 'node:os';
import { version } from '../../../package.json';
import { folderOf } from '../../../shared/project/paths';
import { HostError } from '../../../shared/protocol/contract';
import {
  completePath,
  SHELL,
  type PickOptions,
  type ShellInfo,
} from '../../../shared/protocol/shell';
import type { Context } from './context';
import { attempting } from '../files/explain-error';
import { isFolder, listFolder } from '../files/folders';
import { projectsFolder } from '../storage/places';
import { absolutePath } from '../system/disk';

const PLATFORMS: Partial<Record<string, ShellInfo['platform']>> = {
  darwin: 'mac',
  win32: 'windows',
};

export function register({
  handle,
  emit,
  host: { desktop, history, workers },
  workspace,
}: Context): void {
  handle(SHELL.info, () => ({
    desktop: desktop !== null,
    platform: PLATFORMS[process.platform] ?? 'linux',
    version,
    projectsFolder: projectsFolder(),
  }));

  function choose(kind: PickOptions['kind'], given: string): string {
    const path = absolutePath(given);
    if (kind === 'folder') history.chooseFolder(path);
    else history.chooseFile(path);
    return path;
  }

  handle(SHELL.pick, async (options) => {
    const path = (await desktop?.pick(options)) ?? null;
    if (path === null) return null;
    const chosen = choose(options.kind, path);
    const complete = completePath(chosen, options);
    if (complete !== chosen) history.chooseFile(complete);
    return chosen;
  });

  // On the desktop only a native dialog, which no script can answer, widens what is within reach.
  if (desktop === null) {
    handle(SHELL.browse, ({ path: given }) => {
      const path = absolutePath(given ?? homedir());
      return attempting('list', path, async () => ({
        path,
        parent: folderOf(path) === path ? null : folderOf(path),
        entries: await listFolder(path),
      }));
    });
    handle(SHELL.choose, async ({ kind, path }) => {
      if ((await isFolder(path)) === (kind === 'folder')) return choose(kind, path);
      throw new HostError('failed', `${path} is ${kind === 'folder' ? 'not ' : ''}a folder.`);
    });
  }

  handle(SHELL.setMenu, (menus) =>
    desktop?.setMenu(menus, (id) => emit(SHELL.menuCommand, { id })),
  );
  handle(SHELL.setMenuStates, (states) => desktop?.setMenuStates(states));
  handle(SHELL.setAppearance, (appearance) => desktop?.setAppearance(appearance));
  handle(SHELL.setEdited, ({ edited }) => desktop?.setEdited(edited));
  handle(SHELL.reveal, async ({ path }) => desktop?.reveal(await workspace.check(path)));
  handle(SHELL.copyText, ({ text }) => desktop?.copyText(text));
  handle(SHELL.paste, () => desktop?.paste());
  handle(SHELL.ready, () => {
    desktop?.show();
    workers.keepWarm('run');
  });
  handle(SHELL.close, () => desktop?.close());
}
