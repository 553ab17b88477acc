import { DEBUG, type AdapterMessage } from '../../../shared/protocol/debug';
import type { Context } from './context';
import { JobQueue } from '../system/job-queue';
import { checkLaunch } from '../run/launch';
import type { Run } from '../run/runs';
import type { ToAdapter } from '../debug/frontends';

export function register({ emit, handle, host, runs, workspace }: Context): void {
  const starts = new JobQueue();
  let current: Run<ToAdapter, AdapterMessage> | null = null;

  handle(DEBUG.start, (launch) =>
    starts.add('debug', async () => {
      const checked = await checkLaunch(launch, workspace);
      const run: Run<ToAdapter, AdapterMessage> = runs.begin({
        worker: 'debug',
        mode: 'debug',
        title: checked.title,
        onMessage: (message) => emit(DEBUG.received, { runId: run.runId, message }),
      });
      run.worker.send({ launch: checked });
      current = run;
      // Whoever has debugged once is likely to do so again.
      host.workers.keepWarm('debug');
      return { runId: run.runId };
    }),
  );
  handle(DEBUG.send, ({ runId, message }) => {
    if (current?.runId === runId) current.worker.send(message);
  });
}
