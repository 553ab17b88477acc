/** The packager, which `joop build`, `joop dist` and the Package dialog all use. */
import { chmod, mkdir, stat } from 'node:fs/promises';
import { CannotPackage, encodeTarget, type Encoded } from '../../../shared/packaging/encode-target';
import {
  extensionFor,
  fileNameFor,
  MAP_EXTENSION,
  type PackageFormat,
  type PackageStep,
} from '../../../shared/packaging/formats';
import { folderOf, joinPath, stemOf } from '../../../shared/project/paths';
import type { Packaged, PackagedFile } from '../../../shared/protocol/packager';
import type { Diagnostic } from '../../../shared/text/diagnostic';
import type { SourceTree } from '../../../shared/text/source-tree';
import { writeAtomically } from '../files/atomic-write';
import { shortPath } from '../system/disk';
import { reasonOf } from '../../../shared/world/file-errors';
import { checkDestination, checkVacant } from './destination';
import { executableDistribution } from './executable';
import { readBase } from './node-base';
import { pageDistribution } from './page';
import { zipDistribution } from './zip';

export interface Order {
  /** A file or a project folder. */
  readonly target: string;
  readonly format: PackageFormat;
  /** The Node that an executable is made from, if not the default one. */
  readonly node?: string;
  readonly debug: boolean;
  /** Whether it is for other projects to import, and not a program. */
  readonly library?: boolean;
  /** A file, or a folder that exists or ends in `/`. Null puts it in the project's folder, or beside the file. */
  readonly destination: string | null;
  /** Whether any file gives way, and not only an earlier build. By default, if `destination` names it. */
  readonly overwrite?: boolean;
}

export interface Packaging {
  readonly diagnostics: readonly Diagnostic[];
  /** Null if the program has errors. Nothing has then been written. */
  readonly packaged: Packaged | null;
}

/** Throws `UnreadableFile` and `CannotPackage`. */
export async function packageProgram(
  order: Order,
  files: SourceTree,
  onStep: (step: PackageStep) => void = () => {},
): Promise<Packaging> {
  onStep('linking');
  const options = { debug: order.debug, onLinked: () => onStep('encoding') };
  const { diagnostics, encoded } = order.library
    ? (await import('../../../shared/packaging/encode-library')).encodeLibrary(order.target, files)
    : encodeTarget(order.target, files, options);
  if (encoded === null) return { diagnostics, packaged: null };
  const base = order.format === 'exe' ? await readBase(order.node) : null;
  const extension = extensionFor(order.format, base?.platform === 'win32');
  const path = destinationOf(order, encoded.name, extension, files);
  const outputs = encoded.map === null ? [path] : [path, path + MAP_EXTENSION];
  for (const output of outputs) await checkDestination(output, encoded.inputs);
  if (base !== null) await checkDestination(path, [base.path]);
  if (!(order.overwrite ?? path === order.destination)) await checkVacant(outputs);

  if (order.format !== 'bytecode') onStep('bundling');
  const content = base
    ? await executableDistribution(base, encoded)
    : bundle(order.format, encoded);
  onStep('writing');
  const { bytes, map, sourceSize, keptNames, assets } = encoded;
  const packaged = {
    output: await write(path, content, { isExecutable: base !== null }),
    map: map === null ? null : await write(path + MAP_EXTENSION, Buffer.from(map)),
    isLibrary: order.library ?? false,
    bytecodeSize: bytes.length,
    sourceSize,
    keptNames,
    assets,
  };
  return { diagnostics, packaged };
}

function bundle(format: PackageFormat, encoded: Encoded): Uint8Array {
  const { name, bytes } = encoded;
  if (format === 'zip') return zipDistribution(fileNameFor(name), encoded);
  return format === 'html' ? pageDistribution(name, encoded) : bytes;
}

function destinationOf(order: Order, name: string, extension: string, files: SourceTree): string {
  const { target, destination } = order;
  const isFile = destination && !destination.endsWith('/') && files.list(destination) === null;
  if (isFile) return destination;
  const isProject = files.list(target) !== null;
  const folder = destination ?? (isProject ? target : folderOf(target));
  const stem = isProject ? fileNameFor(name) : stemOf(target);
  return joinPath(folder, stem + extension);
}

async function write(
  path: string,
  content: Uint8Array,
  { isExecutable = false } = {},
): Promise<PackagedFile> {
  try {
    await mkdir(folderOf(path), { recursive: true }).catch(ignoreIfTaken);
    await writeAtomically(path, content);
    if (isExecutable) await letReadersRun(path);
  } catch (error) {
    throw new CannotPackage(`cannot write ${shortPath(path)}: ${reasonOf(error)}`);
  }
  return { path, size: content.length };
}

async function letReadersRun(path: string): Promise<void> {
  const { mode } = await stat(path);
  await chmod(path, mode | ((mode & 0o444) >> 2));
}

/** Where a file has the folder's name, the write that follows gives the clearer reason. */
function ignoreIfTaken(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EEXIST') throw error;
}
