/** How the editor treats a manifest, and the files of a library. */
import { EditorState, Prec, type Extension } from '@codemirror/state';
import { libraryFileOf } from '../../shared/project/library-paths';
import { baseName, isInside } from '../../shared/project/paths';
import { MANIFEST_NAME } from '../../shared/project/root';
import type { TextDocument } from '../editor/text-document.svelte';
import { workspace } from '../workbench/workspace.svelte';

export function projectExtension({ path }: TextDocument): Extension | Promise<Extension> {
  if (isBorrowed(path)) return Prec.highest(EditorState.readOnly.of(true));
  if (baseName(path) !== MANIFEST_NAME) return [];
  return import('./manifest-support').then(({ manifestSupport }) => manifestSupport(path));
}

/** A library's folder that lies within the project is the user's to edit like any other. */
function isBorrowed(path: string): boolean {
  if (!workspace.project?.libraries.some(({ root }) => isInside(root, path))) return false;
  return !workspace.contains(path) || libraryFileOf(path) !== null;
}
