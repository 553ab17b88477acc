/** Runs one program at full speed. It starts before it is needed, and warms up while it waits. */
import { joopathon } from '../../../shared/joopathon/language';
import { languageOf } from '../../../shared/registry/languages';
import { findEntry } from '../../../shared/project/entry';
import { failedWith, type RunOutcome } from '../../../shared/protocol/run';
import { UnreadableFile } from '../../../shared/text/source-tree';
import { HostLink, type Terminal } from '../workers/host-link';
import type { CheckedLaunch } from './launch';
import { failedToLoad, outcomeForPage } from './outcome';
import { filesOf, ioOf } from './surroundings';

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

const SILENT: Terminal = { write() {}, writeError() {}, readLine: () => '', draw() {}, sleep() {} };

async function run(launch: CheckedLaunch, terminal: Terminal): Promise<RunOutcome> {
  const files = filesOf(launch);
  try {
    const { entry, diagnostics } = findEntry(launch.target, files);
    if (entry === null) return failedToLoad(diagnostics, launch);
    const execution = await (languageOf(entry) ?? joopathon).execution();
    const loaded = execution.load(entry, files);
    if (loaded.runnable === null) return failedToLoad(loaded.diagnostics, launch);
    const io = ioOf(launch, entry, terminal, { isBuffered: true });
    const outcome = io.finish(loaded.runnable.run(io, { tests: launch.tests }));
    return outcomeForPage(outcome, launch);
  } catch (error) {
    if (error instanceof UnreadableFile) return failedWith(error.message);
    throw error;
  }
}

async function main(): Promise<void> {
  const link = new HostLink<CheckedLaunch, never>();
  if (!link.hasMessage()) await run(REHEARSAL, SILENT);
  link.finish(await run(link.receive(), link.terminal));
}

void main();
