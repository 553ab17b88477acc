/** Runs one program at full speed. It starts before it is needed, and warms up while it waits. */
import { NO_SCREEN } from '../../../shared/stage/no-screen';
import { HostLink, type Terminal } from '../workers/host-link';
import type { CheckedLaunch } from './launch';
import { runLaunch } from './run-launch';

const REHEARSAL_PATH = '/rehearsal/main.jp';

/** Running it once gets the scanner, the parser and the engine through their own compilation. */
const REHEARSAL: CheckedLaunch = {
  target: REHEARSAL_PATH,
  args: [],
  unsaved: {
    [REHEARSAL_PATH]: `
      class Box (var size) do ( defun (__init__ n) do ( set size n; ); );
      defun (twice n) do ( if (> n 0) do ( return (* n 2); ); return 0; );
      for n in (range 2) do ( println "a" (twice (: (Box n) size)) (lyst 1.5); );`,
  },
  folder: '/',
  title: '',
  isUntitled: false,
};

const SILENT: Terminal = {
  ...NO_SCREEN,
  write() {},
  writeError() {},
  readLine: () => '',
  draw() {},
  sleep() {},
};

async function main(): Promise<void> {
  const link = new HostLink<CheckedLaunch, never>();
  if (!link.hasMessage()) await runLaunch(REHEARSAL, SILENT);
  link.finish(await runLaunch(link.receive(), link.terminal));
}

void main();
