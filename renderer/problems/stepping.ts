import { documents } from '../editor/documents.svelte';
import { positionAt } from '../editor/places';
import { announce } from '../widgets/notices.svelte';
import { comparePlaces, problems, type FileProblem } from './problems.svelte';

export async function showProblem(problem: FileProblem): Promise<void> {
  const { path, at, line, column } = problem;
  await documents.open(path, { at: at ?? { line, column } });
}

/** Goes to the nearest problem after or before the cursor, round the whole project. */
export async function goToProblem(step: 1 | -1): Promise<void> {
  const { active } = documents;
  const here = active && {
    path: active.path,
    ...positionAt(active.doc, active.state.selection.main.from),
  };
  const ordered = step === 1 ? problems.inFiles : problems.inFiles.toReversed();
  const next = ordered.find((it) => here && comparePlaces(it, here) * step > 0) ?? ordered[0];
  await showProblem(next);
  announce(`${next.severity}: ${next.message}`);
}
