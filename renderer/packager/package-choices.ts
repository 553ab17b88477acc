import * as v from 'valibot';
import {
  extensionFor,
  fileNameFor,
  FORMAT_EXTENSIONS,
  PACKAGE_FORMATS,
  type PackageFormat,
} from '../../shared/packaging/formats';
import { EXTENSIONS } from '../../shared/joopathon/bytecode/format';
import { extensionOf, folderOf, isAbsolute, joinPath, stemOf } from '../../shared/project/paths';
import { Stored } from '../workbench/stored.svelte';
import { workspace } from '../workbench/workspace.svelte';

/** A library is byte code too. */
export type Product = PackageFormat | 'library';

export function formatOf(product: Product): PackageFormat {
  return product === 'library' ? 'bytecode' : product;
}

export const PRODUCTS = [
  { value: 'bytecode', label: 'Byte code', note: 'One .jpbc file, for joop run or this IDE' },
  { value: 'zip', label: 'Zip', note: 'With a runtime and launchers; needs only Node' },
  { value: 'html', label: 'HTML', note: 'One page that runs offline in a browser' },
  { value: 'exe', label: 'Executable', note: 'One large file that needs nothing installed' },
  {
    value: 'library',
    label: 'Library',
    note: 'All modules in one file, for other projects to import',
  },
] as const;

export const BUILDS = [
  {
    value: 'release',
    label: 'Release',
    note: 'Hides names, lines and source; a map is kept apart',
  },
  { value: 'debug', label: 'Debug', note: 'Holds the whole source, for stepping through' },
] as const;

const CHOICES = v.object({
  format: v.picklist([...PACKAGE_FORMATS, 'library']),
  build: v.picklist(['release', 'debug']),
  /** The destination belongs to this program alone. */
  target: v.string(),
  destination: v.string(),
});

/** What was last packaged in this project. */
export const lastChoices = new Stored('project', 'package', CHOICES, {
  format: 'bytecode',
  build: 'release',
  target: '',
  destination: '',
});

/** As the dialog's field holds it. */
export function suggestDestination(target: string): string {
  const last = lastChoices.value;
  if (last.target === target) return last.destination;
  const { project } = workspace;
  const isMain = target === project?.entry || target === project?.root;
  const name =
    (isMain ? fileNameFor(project.name) : stemOf(target)) +
    extensionFor(formatOf(last.format), false);
  return isMain || !isAbsolute(target) ? name : workspace.shorten(joinPath(folderOf(target), name));
}

/** The path with an extension that fits the format, in place of another format's. */
export function withExtension(path: string, format: PackageFormat, isForWindows: boolean): string {
  const wanted = extensionFor(format, isForWindows);
  const extension = extensionOf(path);
  const fitting = format === 'bytecode' ? EXTENSIONS : [wanted];
  if (fitting.includes(extension)) return path;
  const isOfOther = [...EXTENSIONS, ...Object.values(FORMAT_EXTENSIONS)].includes(extension);
  return (isOfOther ? path.slice(0, -extension.length) : path) + wanted;
}
