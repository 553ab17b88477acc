/** Turns release tracebacks back into names and lines, in the Output pane. */
import type { Traced } from '../../shared/joopathon/bytecode/trace';
import { formatTraceback } from '../../shared/language/format-traceback';
import { baseName, folderOf, resolvePath } from '../../shared/project/paths';
import { PACKAGER } from '../../shared/protocol/packager';
import type { RunEnded } from '../../shared/protocol/run';
import { host } from '../host';
import { startRun } from '../run/launch';
import type { OutputPiece } from '../run/output-log';
import { output } from '../run/output.svelte';
import { run } from '../run/run.svelte';
import { layout } from '../workbench/layout.svelte';
import { watch } from '../workbench/watch.svelte';
import { workspace } from '../workbench/workspace.svelte';

let lastRun: string | null = null;

export function runBytecode(path: string): Promise<void> {
  lastRun = path;
  return startRun(path);
}

/** From now on, a release build that fails with its own map beside it is traced at once. */
export function traceFailedRuns(): void {
  let title: string | undefined;
  watch(
    () => run.current,
    (current) => (title = current?.title ?? title),
  );
  watch(
    () => run.ended,
    (ended) => {
      if (ended && lastRun && title === baseName(lastRun)) void traceFailure(ended, lastRun);
    },
  );
}

async function traceFailure(ended: RunEnded, path: string): Promise<void> {
  if (ended.failure?.kind !== 'exception') return;
  const { traceback } = ended.failure;
  if (traceback.frames.some(({ place }) => place !== null)) return;
  const text = formatTraceback(traceback, (each) => each);
  // Without its map, the traceback that is already shown is all that there is to say.
  const traced = await host.request(PACKAGER.trace, { path, text }).catch(() => null);
  if (traced !== null && run.ended === ended) showTraced(traced, path);
}

export function showTraced({ pieces }: Traced, path: string): void {
  const root = workspace.root ?? folderOf(path);
  const shown = pieces.map(({ text, place }): OutputPiece => {
    return {
      kind: 'note',
      text,
      place: place && { ...place, path: resolvePath(root, place.path) },
    };
  });
  output.say({ kind: 'note', text: '\nWith the names and lines from the map:\n' }, ...shown);
  output.publish();
  layout.offer('output');
}
