/**
 * The `joop` command's first file. It loads the rest together with the code that V8 compiled for it
 * during the build, which is most of what a short run would otherwise spend its time on. V8 ignores
 * a cache that another version of it made.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { isMainThread } from 'node:worker_threads';
import { startProgramThread } from './program-thread';

type Chunk = (
  exports: object,
  require: (id: string) => unknown,
  module: object,
  ...paths: string[]
) => void;

const CACHE_SUFFIX = '.cache';

const modules = new Map<string, { exports: object }>();

function cacheOf(path: string): Buffer | undefined {
  try {
    return readFileSync(path + CACHE_SUFFIX);
  } catch {
    return undefined;
  }
}

function load(id: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- this is the chunks' `require`
  if (!id.startsWith('./')) return require(id);
  const known = modules.get(id);
  if (known) return known.exports;

  const path = join(__dirname, id);
  const source = readFileSync(path, 'latin1');
  const script = new Script(source, { filename: path, cachedData: cacheOf(path) });
  if (process.env.JOOP_WRITES_CODE_CACHE) {
    process.on('exit', () => writeFileSync(path + CACHE_SUFFIX, script.createCachedData()));
  }
  const module = { exports: {} };
  modules.set(id, module);
  (script.runInThisContext() as Chunk)(module.exports, load, module, path, __dirname);
  return module.exports;
}

// The sooner the thread starts the better, so the main thread loads nothing more for a run.
if (isMainThread && process.argv[2] === 'run') startProgramThread(__filename);
else load('./main.cjs');
