import { joinPath } from '../../shared/project/paths';
import { MANIFEST_NAME } from '../../shared/project/root';
import { documents } from '../editor/documents.svelte';
import { problems, type FileProblem } from '../problems/problems.svelte';
import { targetChoice } from '../run/launch';
import { watch } from '../workbench/watch.svelte';
import { workspace } from '../workbench/workspace.svelte';

/** Keeps the project in step with the manifest's text in the editor, and lists its problems. */
export function followManifest(root: string): void {
  const path = joinPath(root, MANIFEST_NAME);
  watch(
    () => {
      const document = documents.find(path);
      return document?.replacesDisk ? document.text : null;
    },
    (text) => {
      if (text === workspace.unsavedManifest) return;
      workspace.unsavedManifest = text;
      void workspace.refresh();
    },
  );
  watch(
    () => workspace.project?.manifestProblems ?? [],
    (found) => problems.set(path, found),
  );
  watch(
    () => (targetChoice.value === 'entry' ? workspace.lostEntry : null),
    (entry) => (problems.ofProject = entry === null ? [] : [lossOf(entry)]),
  );
}

function lossOf(entry: string): FileProblem {
  const message = `the project has no \`main.jp\`, and no \`${MANIFEST_NAME}\` that names another entry`;
  const hint = 'to run the file that is showing, choose Current file in the toolbar';
  return { severity: 'error', path: entry, line: 1, column: 1, message, hint };
}
