/**
 * Loads the chunks of `joop` together with the code that V8 compiled for them during the build,
 * which is most of what a short run would otherwise spend its time on. V8 ignores a cache that
 * another version of it made.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

type Load = (id: string) => unknown;
type Chunk = (exports: object, require: Load, module: object, ...paths: string[]) => void;

/** All of a cache is read, used or not. So each thread has its own, of what it is likely to run. */
export function chunkLoader(thread: 'main' | 'program'): Load {
  const modules = new Map<string, { exports: object }>();

  return function load(id) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- this is the chunks' `require`
    if (!id.startsWith('./')) return require(id);
    const known = modules.get(id);
    if (known) return known.exports;

    const path = join(__dirname, id);
    const cache = `${path}.${thread}-cache`;
    const source = readFileSync(path, 'latin1');
    const script = new Script(source, { filename: path, cachedData: readIfThere(cache) });
    if (process.env.JOOP_WRITES_CODE_CACHE === thread) {
      process.on('exit', () => writeFileSync(cache, script.createCachedData()));
    }
    const module = { exports: {} };
    modules.set(id, module);
    (script.runInThisContext() as Chunk)(module.exports, load, module, path, __dirname);
    return module.exports;
  };
}

function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
