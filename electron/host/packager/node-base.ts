/** The Node that an executable is a copy of. */
import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename, delimiter, isAbsolute, join } from 'node:path';
import { CannotPackage } from '../../../shared/packaging/encode-target';
import { CARRIED_BASE_FOLDER } from '../../product/paths';
import { shortPath } from '../system/disk';
import { reasonOf } from '../system/file-errors';

/** Node looks for a program within itself if `:1` follows this text, and not `:0`. */
export const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2';

/** In a worker thread under Electron, `process.versions` does not name Electron. */
export const IS_RUN_BY_NODE = /^node/i.test(basename(process.execPath));

export interface NodeBase {
  readonly path: string;
  readonly bytes: Buffer;
  readonly platform: 'linux' | 'win32' | 'darwin';
  readonly version: string;
  readonly runsHere: boolean;
}

/** The first bytes of ELF, PE and 64-bit Mach-O files, as Latin-1. */
const MAGICS = { linux: '\x7fELF', win32: 'MZ', darwin: '\xcf\xfa\xed\xfe' } as const;

export function platformOf(start: string): NodeBase['platform'] | undefined {
  return (['linux', 'win32', 'darwin'] as const).find((name) => start.startsWith(MAGICS[name]));
}

/** By default, the running Node, or under Electron that of the package or else of PATH. Throws `CannotPackage`. */
export async function readBase(path: string = defaultNode()): Promise<NodeBase> {
  const refuse = (cause: string): never => {
    throw new CannotPackage(`cannot make an executable from ${shortPath(path)}: ${cause}`);
  };
  const bytes = await readPlainFile(path).catch((error: unknown) => refuse(reasonOf(error)));
  const platform = platformOf(bytes.toString('latin1', 0, 4));
  if (platform === undefined) return refuse('it is not a program for one system and processor');
  if (bytes.includes(`${FUSE}:1`)) return refuse('it holds a program already');

  // Node holds the settings that it was built with, as JSON.
  const settings = textFrom(bytes, '"node_shared"', 8192);
  const libraries = [...settings.matchAll(/"node_shared_(\w+)":\s*true/g)].map(([, name]) => name);
  const version = /^node\.js\/(v[\d.]+)/.exec(textFrom(bytes, 'node.js/v', 32))?.[1];
  if (!bytes.includes(`${FUSE}:0`) || version === undefined) {
    return refuse('it is not a self-contained Node, as those from nodejs.org are');
  }
  if (!takesAssets(version)) return refuse(`it is ${version}, and 20.12, 22 or later is needed`);
  if (libraries.length > 0) {
    return refuse(`it needs libraries that other computers may lack (${libraries.join(', ')})`);
  }
  const processor = /"target_arch":\s*"(\w+)"/.exec(settings)?.[1];
  const runsHere = platform === process.platform && processor === process.arch;
  return { path, bytes, platform, version, runsHere };
}

function takesAssets(version: string): boolean {
  const [major, minor] = version.slice(1).split('.').map(Number);
  return major >= 22 || (major === 20 && minor >= 12);
}

function defaultNode(): string {
  if (IS_RUN_BY_NODE) return process.execPath;
  const name = process.platform === 'win32' ? 'node.exe' : 'node';
  const folders = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
  const found = [CARRIED_BASE_FOLDER, ...folders]
    .map((folder) => join(folder, name))
    .find(existsSync);
  if (found !== undefined) return found;
  throw new CannotPackage('there is no Node on PATH to make an executable from');
}

async function readPlainFile(path: string): Promise<Buffer> {
  if (!(await stat(path)).isFile()) throw new Error('it is not a plain file');
  return readFile(path);
}

function textFrom(bytes: Buffer, first: string, length: number): string {
  const start = bytes.indexOf(first);
  return start < 0 ? '' : bytes.toString('latin1', start, start + length);
}
