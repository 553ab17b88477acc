import { isName } from '../../shared/joopathon/syntax/lexer/words';
import { LIBRARY_EXTENSION } from '../../shared/project/library-paths';
import { formatManifest, parseManifest } from '../../shared/project/manifest';
import { addLibraryEdits } from '../../shared/project/manifest-editing';
import { folderOf, joinPath, relativePath, stemOf } from '../../shared/project/paths';
import { MANIFEST_NAME } from '../../shared/project/root';
import { FILES } from '../../shared/protocol/files';
import { WORKSPACE } from '../../shared/protocol/workspace';
import { Source } from '../../shared/text/source';
import { documents } from '../editor/documents.svelte';
import { save } from '../editor/saving';
import { host } from '../host';
import { pick, prompt } from '../widgets/dialogs';
import { choosePath } from '../workbench/system';
import { workspace } from '../workbench/workspace.svelte';
import { projectTree } from './project-tree.svelte';

const KINDS = [
  { label: 'A project folder', kind: 'folder' },
  { label: 'Byte code', detail: 'from joop build --library', kind: 'file' },
] as const;

const BYTE_CODE = { name: 'Joopathon library', extensions: [LIBRARY_EXTENSION.slice(1)] };

export async function addLibrary(root: string): Promise<void> {
  const chosen = await pick({ label: 'Add Library', items: KINDS });
  if (chosen === null) return;
  const { kind } = chosen;
  const filters = kind === 'file' ? [BYTE_CODE] : undefined;
  const path = await choosePath({
    kind,
    title: 'Add Library',
    defaultPath: folderOf(root),
    filters,
  });
  if (path === null) return;
  const way = relativePath(root, path);
  await prompt({
    title: 'Add Library',
    label: 'Name',
    value: stemOf(path).replace(/[\s.]+/g, '-'),
    hint: `Imports will know ${way} by this name.`,
    action: 'Add',
    validate: (name) =>
      isName(name.trim()) ? null : 'Start with a letter, and go on with letters, digits, - and _.',
    accept: (name) => writeLibrary(joinPath(root, MANIFEST_NAME), name.trim(), way),
  });
}

/** Throws, with nothing changed, unless the project is sound with that library. */
async function writeLibrary(path: string, name: string, way: string): Promise<void> {
  const isNew = !documents.find(path) && (await host.request(FILES.stamp, { path })) === null;
  const before = isNew
    ? formatManifest({ name: null, version: null, main: null })
    : (await documents.load(path)).text;
  const { manifest, libraries } = parseManifest(new Source(path, before));
  if (manifest === null) throw new Error(`Mend the errors in ${MANIFEST_NAME} first.`);
  if (libraries.some((library) => library.name === name)) {
    throw new Error(`The project already has a library named ${name}.`);
  }
  const after = addLibraryEdits(before, name, way).reduceRight(
    (text, { span, text: insert }) => text.slice(0, span.start) + insert + text.slice(span.end),
    before,
  );

  const known = await errorsWith(before);
  const added = (await errorsWith(after)).find((message) => !known.includes(message));
  if (added !== undefined) throw new Error(`It cannot be added: ${added.replaceAll('`', '')}.`);

  if (isNew) await host.request(FILES.create, { path, kind: 'file' });
  const document = await documents.load(path);
  document.replaceText(after);
  documents.show(document);
  await save(document);
  await Promise.all([workspace.refresh(), projectTree.refreshAbove(path)]);
}

async function errorsWith(unsavedManifest: string): Promise<string[]> {
  const project = await host.request(WORKSPACE.project, { unsavedManifest });
  const problems = project?.manifestProblems ?? [];
  return problems.filter(({ severity }) => severity === 'error').map(({ message }) => message);
}
