/** Templates and examples: folders whose `joopathon.json` also has a `description`. */
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { formatManifest } from '../../../shared/project/manifest';
import { baseName, joinPath } from '../../../shared/project/paths';
import { MANIFEST_NAME } from '../../../shared/project/root';
import { HostError } from '../../../shared/protocol/contract';
import type { Starter } from '../../../shared/protocol/workspace';
import { UnreadableFile } from '../../../shared/text/source-tree';
import { createAllOrNone } from '../files/create-files';
import { productPath } from '../../product/paths';
import { absolutePath, diskTree } from '../system/disk';
import { IGNORE_FILE } from './ignore-file';

export const DEFAULT_TEMPLATE = 'basic';

const TEMPLATE_FILES = import.meta.glob<string>('./templates/**', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** What some system refuses in a name; a project should be able to move to any of them. */
const UNPORTABLE_NAME = /[\\/:*?"<>|\p{Cc}]|^\s|[\s.]$|^(con|prn|aux|nul|com\d|lpt\d)$|^$/iu;

interface StarterManifest {
  readonly name: string;
  readonly description?: string;
  readonly main?: string;
}

export function listTemplates(): Starter[] {
  const ids = new Set(Object.keys(TEMPLATE_FILES).map((path) => path.split('/')[2]));
  return [...ids].map((id) => describe(id, TEMPLATE_FILES[`./templates/${id}/${MANIFEST_NAME}`]));
}

/** Makes the project `parent/name`, which may be there already only as an empty folder. */
export async function createProject(parent: string, name: string, id: string): Promise<string> {
  const prefix = `./templates/${id}/`;
  if (!Object.hasOwn(TEMPLATE_FILES, prefix + MANIFEST_NAME)) {
    const known = listTemplates().map((template) => template.id);
    throw new HostError('missing', `No template is named ${id}. There are: ${known.join(', ')}.`);
  }
  const root = await vacantProjectFolder(parent, name);
  const files = Object.entries(TEMPLATE_FILES)
    .filter(([source]) => source.startsWith(prefix))
    .map(([source, text]) => {
      const path = source.slice(prefix.length);
      return [path, baseName(path) === MANIFEST_NAME ? manifestFor(name, text) : text] as const;
    });
  await fillProject(root, files);
  return root;
}

/** The path `parent/name`. It fails if anything but an empty folder is there. */
export async function vacantProjectFolder(parent: string, name: string): Promise<string> {
  if (UNPORTABLE_NAME.test(name)) {
    const rule = 'A name has none of \\ / : * ? " < > |, and does not end in a period or a space.';
    throw new HostError('failed', `"${name}" cannot be the name of a folder. ${rule}`);
  }
  const root = joinPath(parent, name);
  const isTaken = await readdir(root).then(
    (entries) => entries.length > 0,
    (error: NodeJS.ErrnoException) => error.code === 'ENOTDIR',
  );
  if (isTaken) throw new HostError('exists', `${root} is already there. Choose another name.`);
  return root;
}

/** Takes each file's path within the project, and its text. No file is ever replaced. */
export function fillProject(
  root: string,
  files: readonly (readonly [string, string])[],
): Promise<void> {
  const all = [...files, [IGNORE_FILE.name, IGNORE_FILE.text]];
  return createAllOrNone(all.map(([path, text]) => ({ path: joinPath(root, path), text })));
}

export async function listExamples(): Promise<Starter[]> {
  const examples: Starter[] = [];
  for (const id of await readdir(productPath('examples')).catch((): string[] => [])) {
    const path = productPath('examples', id, MANIFEST_NAME);
    const manifest = await readFile(path, 'utf8').catch(() => null);
    if (manifest !== null) examples.push(describe(id, manifest));
  }
  return examples;
}

/**
 * The user's copy of an example. It is made only once, so that their edits are never undone.
 * Where something else has its name, it takes a number: `maze-2`.
 */
export async function copyOfExample(id: string, parent: string): Promise<string> {
  const example = describe(id, await readFile(productPath('examples', id, MANIFEST_NAME), 'utf8'));
  const names = await readdir(parent).catch((): string[] => []);
  const earlier = names
    .filter((name) => name === id || name.replace(/-\d+$/, '') === id)
    .map((name) => joinPath(parent, name))
    .find((folder) => isCopyOf(example, folder));
  if (earlier !== undefined) return earlier;

  // Some file systems take names that differ only in case for the same.
  const taken = new Set(names.map((name) => name.toLowerCase()));
  let name = id;
  for (let number = 2; taken.has(name); number++) name = `${id}-${number}`;
  const copy = joinPath(parent, name);
  const unfinished = joinPath(parent, `.${id}.partial`);
  await rm(unfinished, { recursive: true, force: true });
  await copyFolder(absolutePath(productPath('examples', id)), unfinished);
  await rename(unfinished, copy);
  return copy;
}

/** A copy is known by its description. That is sought as text, as the manifest may be broken. */
function isCopyOf({ description }: Starter, folder: string): boolean {
  try {
    const manifest = diskTree.read(joinPath(folder, MANIFEST_NAME));
    return manifest?.text.includes(JSON.stringify(description)) ?? false;
  } catch (error) {
    if (error instanceof UnreadableFile) return false;
    throw error;
  }
}

/** Unlike `fs.cp`, it reads from an application archive, and makes read-only files writable. */
async function copyFolder(from: string, to: string): Promise<void> {
  const names = await readdir(from);
  await mkdir(to, { recursive: true });
  for (const name of names) {
    const source = joinPath(from, name);
    if ((await stat(source)).isDirectory()) await copyFolder(source, joinPath(to, name));
    else await writeFile(joinPath(to, name), await readFile(source));
  }
}

function describe(id: string, manifest: string): Starter {
  const { name, description = '' } = JSON.parse(manifest) as StarterManifest;
  return { id, name, description };
}

function manifestFor(name: string, templateManifest: string): string {
  const { main = null } = JSON.parse(templateManifest) as StarterManifest;
  return formatManifest({ name, version: '1.0.0', main });
}
