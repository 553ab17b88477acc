import { HostError } from '../../../shared/protocol/contract';
import type { Launch } from '../../../shared/protocol/run';
import { TESTS, type TestProgress } from '../../../shared/protocol/tests';
import type { TestFile } from '../../../shared/tools/testing/find-tests';
import type { Context } from './context';
import { JobQueue } from '../system/job-queue';
import { checkLaunch, type CheckedLaunch } from '../run/launch';
import type { WorkerProcess } from '../workers/worker-process';
import type { FindOrder, ToTests } from '../tests/messages';

export function register({ emit, handle, host, onClose, runs, workspace }: Context): void {
  const jobs = new JobQueue();
  let finder: WorkerProcess<ToTests, TestFile[]> | null = null;
  let isClosed = false;

  function find(order: FindOrder): Promise<TestFile[]> {
    return new Promise((resolve, reject) => {
      const fail = (): void => reject(new HostError('failed', 'The tests could not be listed.'));
      if (isClosed) return fail();
      if (!finder?.isAlive) finder = host.workers.take('tests');
      finder.listen({ onMessage: resolve, onEnd: fail });
      finder.send({ kind: 'find', ...order });
    });
  }

  function projectLaunch(buffers: Launch['buffers']): Promise<CheckedLaunch> {
    if (workspace.root === null) throw new HostError('failed', 'Open a project to run its tests.');
    return checkLaunch({ target: workspace.root, args: [], buffers }, workspace);
  }

  onClose(() => {
    isClosed = true;
    finder?.kill();
  });

  handle(TESTS.find, ({ paths, buffers }) =>
    jobs.add('find', async () => {
      const checked = paths && (await Promise.all(paths.map((path) => workspace.check(path))));
      return find({ launch: await projectLaunch(buffers), paths: checked });
    }),
  );

  handle(TESTS.run, ({ only, coverage, buffers }) =>
    jobs.add('run', async () => {
      const launch = await projectLaunch(buffers);
      for (const { path } of only ?? []) await workspace.check(path);
      const { worker } = runs.begin<ToTests, TestProgress>({
        worker: 'tests',
        mode: 'test',
        title: launch.title,
        onMessage: (progress) => emit(TESTS.progress, progress),
      });
      worker.send({ kind: 'run', launch, only, coverage });
    }),
  );
}
