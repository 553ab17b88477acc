import { homedir } from 'node:os';
import { CONSOLE, ENTRY_NAME } from '../../../shared/protocol/console';
import { STAGE } from '../../../shared/protocol/stage';
import type { Context } from './context';
import { checkLaunch } from '../run/launch';
import { absolutePath } from '../system/disk';
import { ConsoleProcess } from '../console/console-process';

export function register({ emit, handle, host, onClose, workspace }: Context): void {
  let releaseBatch = (): void => {};
  const session = new ConsoleProcess(
    () => host.workers.take('console'),
    () => ({ folder: workspace.root ?? absolutePath(homedir()), colour: false }),
    {
      onOutput: (text, stream) => emit(CONSOLE.output, { text, stream }),
      onDrawing: (commands) => emit(CONSOLE.drawing, { commands }),
      onStage: (update) => emit(STAGE.consoleUpdate, { update }),
      onInputRequest: () => emit(CONSOLE.inputRequested, undefined),
      onBatchEnd: () =>
        new Promise((resolve) => {
          releaseBatch = resolve;
          emit(CONSOLE.batchSent, undefined);
        }),
    },
  );
  workspace.onSwitch(() => session.restart());
  onClose(() => session.close());

  handle(CONSOLE.enter, async ({ language, text, buffers }) => {
    const typed = {
      target: ENTRY_NAME,
      args: [],
      buffers: [...buffers, { path: ENTRY_NAME, text }],
    };
    return session.enter({ language, text, launch: await checkLaunch(typed, workspace) });
  });
  handle(CONSOLE.load, async ({ language, path, buffers }) => {
    const launch = await checkLaunch({ target: path, args: [], buffers }, workspace);
    return session.enter({ language, text: null, launch });
  });
  handle(CONSOLE.complete, ({ language, text }) => session.complete(language, text));
  handle(CONSOLE.objects, ({ language, openings }) => session.objects(language, openings));
  handle(CONSOLE.interrupt, () => session.interrupt());
  handle(CONSOLE.restart, () => session.restart());
  handle(CONSOLE.input, ({ line }) => session.input(line));
  handle(STAGE.consoleGesture, ({ gesture }) => session.gesture(gesture));
  handle(CONSOLE.acknowledge, () => releaseBatch());
}
