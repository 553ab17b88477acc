/** One file that needs nothing installed, made with Node's single-executable feature. */
import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { CannotPackage, type Encoded } from '../../../shared/packaging/encode-target';
import { shortPath } from '../system/disk';
import { reasonOf } from '../../../shared/world/file-errors';
import { FUSE } from './base-facts';
import { embeddedRuntime } from './embedded-runtime';
import { IS_RUN_BY_NODE, type NodeBase } from './node-base';

/** The script's name goes into the executable, and tells it from the user's other programs. */
export const EXECUTABLE_MARK = 'joopathon-executable.cjs';

const SETTINGS = {
  main: EXECUTABLE_MARK,
  output: 'blob',
  assets: { runtime: 'runtime', bytecode: 'bytecode', cache: 'cache' },
  disableExperimentalSEAWarning: true,
};

const run = promisify(execFile);

export async function executableDistribution(base: NodeBase, encoded: Encoded): Promise<Buffer> {
  const node = blobWriterFor(base);
  let folder: string | undefined;
  try {
    folder = await mkdtemp(join(tmpdir(), 'joop-exe-'));
    return await assemble(folder, base, await blobOf(folder, base, node, encoded));
  } catch (error) {
    const cause = reasonOf(error);
    throw new CannotPackage(`cannot make an executable from ${shortPath(base.path)}: ${cause}`);
  } finally {
    if (folder !== undefined) await rm(folder, { recursive: true, force: true });
  }
}

/** The layout of the blob that holds the script changes between versions of Node. */
function blobWriterFor({ path, version, runsHere }: NodeBase): string {
  if (runsHere) return path;
  if (IS_RUN_BY_NODE && version === process.version) return process.execPath;
  throw new CannotPackage(
    `cannot make an executable from ${shortPath(path)}: a Node for another system must be ` +
      `of the running version, ${process.version}, and this is ${version}`,
  );
}

async function blobOf(
  folder: string,
  base: NodeBase,
  node: string,
  encoded: Encoded,
): Promise<Buffer> {
  // Options would go into the cache, which V8 then takes only with the same ones.
  const options = { cwd: folder, env: { ...process.env, NODE_OPTIONS: undefined } };
  const { mainScript, runtime, warmUpScript } = embeddedRuntime(encoded);
  const files = {
    [SETTINGS.main]: mainScript,
    runtime,
    bytecode: encoded.bytes,
    cache: '',
    'warm-up.cjs': warmUpScript,
    'settings.json': JSON.stringify(SETTINGS),
  };
  for (const [name, data] of Object.entries(files)) await writeFile(join(folder, name), data);
  // Only the base can make its cache. Random hashes and background compiling would show in it.
  if (base.runsHere) await run(node, ['--random-seed=1', '--predictable', 'warm-up.cjs'], options);
  await run(node, ['--experimental-sea-config', 'settings.json'], options);
  return readFile(join(folder, SETTINGS.output));
}

/** postject warns of section names in every Linux Node, to no purpose, and has no option against it. */
async function injectQuietly(path: string, blob: Buffer): Promise<void> {
  const { inject } = await import('postject');
  const { warn } = console;
  console.warn = () => undefined;
  try {
    await inject(path, 'NODE_SEA_BLOB', blob, { sentinelFuse: FUSE, machoSegmentName: 'NODE_SEA' });
  } finally {
    console.warn = warn;
  }
}

async function assemble(folder: string, base: NodeBase, blob: Buffer): Promise<Buffer> {
  const path = join(folder, 'program');
  await writeFile(path, base.bytes);
  await injectQuietly(path, blob);
  // The change has undone Node's signature, and macOS runs nothing that has none.
  if (base.platform === 'darwin' && process.platform === 'darwin') {
    await run('codesign', ['--force', '--sign', '-', path]);
  }
  return readFile(path);
}
