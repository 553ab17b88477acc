/** The Node that an executable is a copy of. */
import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename, delimiter, isAbsolute, join } from 'node:path';
import { CannotPackage } from '../../../shared/packaging/encode-target';
import { CARRIED_BASE_FOLDER, productPath } from '../../product/paths';
import { shortPath } from '../system/disk';
import { reasonOf } from '../../../shared/world/file-errors';
import { factsOfBase, type BaseFacts } from './base-facts';

/** In a worker thread under Electron, `process.versions` does not name Electron. */
export const IS_RUN_BY_NODE = /^node/i.test(basename(process.execPath));

export interface NodeBase extends BaseFacts {
  readonly path: string;
  readonly bytes: Buffer;
  readonly runsHere: boolean;
}

/** Throws `CannotPackage`. */
export async function readBase(path: string = defaultNode()): Promise<NodeBase> {
  const refuse = (cause: string): never => {
    throw new CannotPackage(`cannot make an executable from ${shortPath(path)}: ${cause}`);
  };
  const bytes = await readPlainFile(path).catch((error: unknown) => refuse(reasonOf(error)));
  const facts = factsOfBase(bytes);
  if (typeof facts === 'string') return refuse(facts);
  const runsHere = facts.platform === process.platform && facts.processor === process.arch;
  return { ...facts, path, bytes, runsHere };
}

/** The running Node; under Electron, the one that the IDE's package carries, or else that on PATH. */
function defaultNode(): string {
  if (IS_RUN_BY_NODE) return process.execPath;
  const name = process.platform === 'win32' ? 'node.exe' : 'node';
  const folders = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
  if (productPath().endsWith('.asar')) folders.unshift(productPath('..', CARRIED_BASE_FOLDER));
  const found = folders.map((folder) => join(folder, name)).find(existsSync);
  if (found !== undefined) return found;
  throw new CannotPackage('there is no Node on PATH to make an executable from');
}

async function readPlainFile(path: string): Promise<Buffer> {
  if (!(await stat(path)).isFile()) throw new Error('it is not a plain file');
  return readFile(path);
}
