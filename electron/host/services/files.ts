import { rm } from 'node:fs/promises';
import { folderOf, relativePath } from '../../../shared/project/paths';
import { FILES, type Stamp } from '../../../shared/protocol/files';
import type { Context } from './context';
import { attempting } from '../files/explain-error';
import { createEntry, listFolder, moveEntry, walk } from '../files/folders';
import { readStamp, readTextFile, saveTextFile } from '../files/text-files';
import { LocalHistory } from '../local-history/local-history';

const LISTED_FILE_LIMIT = 100_000;
const OWN_VERSION_LIMIT = 16;

export function register(context: Context): void {
  const { workspace, watcher } = context;
  workspace.onSwitch(() => watcher.watchProject(workspace.root));
  watcher.onChange((changes) => context.emit(FILES.changed, changes));
  context.onClose(() => watcher.watchProject(null));

  context.handle(FILES.list, ({ path }) =>
    attempting('list', path, async () => {
      const folder = await workspace.check(path);
      watcher.watchFolder(folder);
      return listFolder(folder);
    }),
  );
  context.handle(FILES.listAll, () => listAll(workspace.root));
  context.handle(FILES.read, ({ path }) =>
    attempting('open', path, async () => {
      const file = await workspace.checkReadable(path);
      watcher.watchFolder(folderOf(file));
      return readTextFile(file);
    }),
  );
  context.handle(FILES.stamp, ({ path }) =>
    attempting('read', path, async () => readStamp(await workspace.checkReadable(path))),
  );
  registerChanges(context);
}

function registerChanges({ handle, host, workspace, watcher }: Context): void {
  const inTurn = <T>(verb: string, path: string, work: () => Promise<T>): Promise<T> =>
    host.storage.writes.add(path, () => attempting(verb, path, work));

  const localHistory = new LocalHistory(host.storage);

  // A save that was sent before the last was answered expects a stamp that we have replaced. So
  // for each file, this has the stamps that it has had since another program last changed it.
  const ownVersions = new Map<string, Stamp[]>();
  handle(FILES.save, ({ path, text, format, expected }) =>
    inTurn('save', path, async () => {
      const file = await workspace.check(path);
      const own = ownVersions.get(file) ?? [];
      const earlier = expected === null ? [] : own.includes(expected) ? own : [expected];
      const mayReplace = (stamp: Stamp): boolean =>
        expected === null || stamp === expected || stamp === earlier.at(-1);
      const result = await localHistory.around(file, () =>
        saveTextFile(file, text, format, mayReplace),
      );
      if (result.kind === 'saved') {
        ownVersions.set(file, [...earlier, result.stamp].slice(-OWN_VERSION_LIMIT));
      }
      watcher.watchFolder(folderOf(file));
      return result;
    }),
  );

  handle(FILES.create, ({ path, kind }) =>
    inTurn('create', path, async () => createEntry(await workspace.checkEntry(path), kind)),
  );
  handle(FILES.move, ({ from, to }) =>
    inTurn('move', from, async () => {
      const [source, target] = [await workspace.checkEntry(from), await workspace.checkEntry(to)];
      await moveEntry(source, target);
      localHistory.follow(source, target);
    }),
  );
  handle(FILES.trash, ({ path }) =>
    inTurn('delete', path, async () => {
      const entry = await workspace.checkEntry(path);
      try {
        await host.desktop?.trash(entry);
        return host.desktop !== null;
      } catch {
        return false;
      }
    }),
  );
  handle(FILES.delete, ({ path }) =>
    inTurn('delete', path, async () => rm(await workspace.checkEntry(path), { recursive: true })),
  );
}

async function listAll(root: string | null): Promise<{ paths: string[]; complete: boolean }> {
  const paths: string[] = [];
  if (root === null) return { paths, complete: true };
  for await (const { folder, files } of walk(root)) {
    const prefix = folder === root ? '' : `${relativePath(root, folder)}/`;
    for (const name of files) {
      if (paths.length === LISTED_FILE_LIMIT) return { paths, complete: false };
      paths.push(prefix + name);
    }
  }
  return { paths, complete: true };
}
