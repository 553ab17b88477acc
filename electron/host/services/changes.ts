import { CHANGES } from '../../../shared/protocol/changes';
import { HostError } from '../../../shared/protocol/contract';
import { attempting } from '../files/explain-error';
import { GitProcess } from '../git/git-process';
import { LocalHistory } from '../local-history/local-history';
import type { Context } from './context';

export function register({ emit, handle, host, onClose, watcher, workspace }: Context): void {
  const localHistory = new LocalHistory(host.storage);
  let current: GitProcess | null = null;

  function git(): GitProcess {
    if (workspace.root === null) throw new HostError('failed', 'No project is open.');
    current ??= new GitProcess(workspace.root, host.workers, (status) =>
      emit(CHANGES.status, status),
    );
    return current;
  }

  function close(): void {
    current?.close();
    current = null;
  }
  workspace.onSwitch(close);
  onClose(close);
  watcher.onChange(() => current?.noteChange());

  handle(CHANGES.follow, () => git().follow());
  handle(CHANGES.startRepository, () => git().call('start'));
  // Quitting waits for the queue, and so leaves no lock behind.
  handle(CHANGES.commit, (params) => {
    const target = git();
    return host.storage.writes.add(CHANGES.commit.name, () => target.call('commit', params));
  });

  handle(CHANGES.committed, async ({ path }) =>
    current?.isRunning ? current.call('committed', await workspace.checkEntry(path)) : null,
  );
  handle(CHANGES.versions, async ({ path }) => {
    const file = await workspace.check(path);
    // A repository that cannot be read says so in its status, and the saves are still of use.
    const commits = current?.isRunning ? await current.call('versions', file).catch(() => []) : [];
    return [...commits, ...(await localHistory.versions(file))];
  });
  handle(CHANGES.read, ({ path, source, id }) =>
    attempting('read that version of', path, async () => {
      const file = await workspace.check(path);
      return source === 'save' ? localHistory.read(file, id) : git().call('read', file, id);
    }),
  );
}
