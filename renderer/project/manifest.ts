import { joinPath } from '../../shared/project/paths';
import { MANIFEST_NAME } from '../../shared/project/root';
import { documents } from '../editor/documents.svelte';
import { problems } from '../problems/problems.svelte';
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
}
