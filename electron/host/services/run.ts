import { PROFILER, type RunProfile } from '../../../shared/protocol/profiler';
import { RUN } from '../../../shared/protocol/run';
import { STAGE } from '../../../shared/protocol/stage';
import type { Context } from './context';
import { JobQueue } from '../system/job-queue';
import { checkLaunch, type CheckedLaunch } from '../run/launch';

export function register({ emit, handle, onClose, runs, workspace }: Context): void {
  workspace.onSwitch(() => runs.kill());
  onClose(() => runs.dispose());

  // Checking a launch takes a moment, in which a later Run or Stop must not overtake it.
  const commands = new JobQueue();

  handle(RUN.start, (launch) =>
    commands.add('run', async () => {
      const checked = await checkLaunch(launch, workspace);
      const { runId, worker } = runs.begin<CheckedLaunch, never>({
        worker: 'run',
        mode: 'run',
        title: checked.title,
      });
      worker.send(checked);
      return { runId };
    }),
  );
  handle(PROFILER.start, (launch) =>
    commands.add('run', async () => {
      const checked = await checkLaunch(launch, workspace);
      const { worker } = runs.begin<CheckedLaunch, RunProfile>({
        worker: 'profile',
        mode: 'profile',
        title: checked.title,
        wantsLastWord: true,
        onMessage: (measured) => emit(PROFILER.measured, measured),
      });
      worker.send(checked);
    }),
  );
  handle(RUN.stop, () => commands.add('run', async () => runs.stop()));
  handle(RUN.input, ({ runId, text }) => runs.workerOf(runId)?.input(text));
  handle(RUN.endInput, ({ runId }) => runs.workerOf(runId)?.endInput());
  handle(STAGE.runGesture, ({ runId, gesture }) => runs.workerOf(runId)?.gesture(gesture));
  handle(RUN.acknowledge, ({ runId }) => runs.acknowledge(runId));
}
