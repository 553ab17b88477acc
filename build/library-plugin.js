/**
 * Lets the library load a module only when a program imports it, and do so without waiting.
 *
 *   import load from 'lazy:./file'     a function that gives the file's exports. In a build that
 *                                      splits, the file is a chunk which that function requires.
 *   import … from 'virtual:library'    such functions for each module in library/modules, by name
 *   import … from './NAME.jp'          a module that is written in Joopathon, compiled
 */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, extname, join, sep } from 'node:path';
import { ROOT } from './paths.js';

const JOOPATHON = join(ROOT, 'shared/joopathon');
const MODULES = join(JOOPATHON, 'library/modules');

export const INDEX = 'virtual:library';
export const LAZY = 'lazy:';
/** Vite's mark for a module that is no file. */
const VIRTUAL = '\0';

/**
 * @param {string} path
 * @returns {boolean}
 */
export function isJoopathonModule(path) {
  return path.endsWith('.jp') && join(path).startsWith(MODULES + sep);
}

/**
 * @param {string[]} extensions
 * @returns {string[]}
 */
function moduleFiles(extensions) {
  const files = readdirSync(MODULES).filter((file) => extensions.includes(extname(file)));
  return files.sort().map((file) => join(MODULES, file));
}

/**
 * @param {string[]} [extensions]
 * @returns {string}
 */
export function indexCode(extensions = ['.ts', '.jp']) {
  const lines = moduleFiles(extensions).map((path, at) => {
    const name = JSON.stringify(basename(path, extname(path)));
    const half = path.endsWith('.ts') ? 'native' : 'compiled';
    return `import load${at} from ${JSON.stringify(LAZY + path)};
      (files[${name}] ??= {}).${half} = load${at};`;
  });
  return ['const files = {};', ...lines, 'export default files;'].join('\n');
}

/**
 * Stands for `lazy:` where nothing is split off.
 * @param {string} path
 * @returns {string}
 */
export function eagerCode(path) {
  return `import * as all from ${JSON.stringify(path)}; export default () => all;`;
}

/** @type {Promise<Record<string, unknown>> | null} */
let compiled = null;

/**
 * @param {string} path
 * @returns {Promise<string>}
 */
export async function compiledCode(path) {
  const modules = await (compiled ??= compileModules());
  const json = JSON.stringify(modules[basename(path, '.jp')]);
  return `export default JSON.parse(${JSON.stringify(json)});`;
}

/**
 * Bundles the product's own resolver with the native modules alone, and runs it on the others.
 * @returns {Promise<Record<string, unknown>>}
 */
async function compileModules() {
  const { build } = await import('vite');
  const bundle = await build({
    configFile: false,
    root: ROOT,
    logLevel: 'warn',
    plugins: [libraryPlugin({ extensions: ['.ts'] })],
    ssr: { noExternal: true },
    build: {
      ssr: join(JOOPATHON, 'resolver/compile-library.ts'),
      write: false,
      rolldownOptions: { checks: { pluginTimings: false } },
    },
  });
  const [{ code }] = /** @type {import('vite').Rolldown.RolldownOutput} */ (bundle).output;
  const { compileLibrary } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const texts = new Map(
    readdirSync(MODULES, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.jp'))
      .map((file) => [
        file.slice(0, -'.jp'.length).replaceAll(sep, '/'),
        readFileSync(join(MODULES, file), 'utf8'),
      ]),
  );
  const { modules, faults } = compileLibrary(texts);
  if (faults.length > 0) throw new Error(faults.join('\n'));
  return modules;
}

/**
 * The chunk that a lazy file becomes. The packager finds a module's chunks by this name.
 * @param {string} path
 * @returns {string}
 */
function chunkNameOf(path) {
  return `lazy-${basename(path).replace('.', '-')}.cjs`;
}

/**
 * @param {{ splits?: boolean, extensions?: string[] }} options `splits` needs CommonJS output.
 * @returns {import('vite').Plugin}
 */
export function libraryPlugin({ splits = false, extensions } = {}) {
  return {
    name: 'library',
    enforce: 'pre',

    async resolveId(id, importer) {
      if (id === INDEX) return VIRTUAL + id;
      if (importer?.startsWith(VIRTUAL + LAZY) && id.endsWith('.cjs'))
        return { id, external: true };
      if (!id.startsWith(LAZY)) return null;
      const target = await this.resolve(id.slice(LAZY.length), importer);
      // The suffix keeps other plugins from taking this for the file itself.
      return target && `${VIRTUAL}${LAZY}${target.id}.js`;
    },

    load(id) {
      if (id === VIRTUAL + INDEX) return indexCode(extensions);
      if (isJoopathonModule(id)) return compiledCode(id);
      if (!id.startsWith(VIRTUAL + LAZY)) return null;
      const path = id.slice((VIRTUAL + LAZY).length, -'.js'.length);
      if (!splits) return eagerCode(path);
      const fileName = chunkNameOf(path);
      this.emitFile({ type: 'chunk', id: path, fileName, preserveSignature: 'strict' });
      return `export default () => require('./${fileName}');`;
    },

    watchChange(path) {
      if (isJoopathonModule(path)) compiled = null;
    },

    /** A chunk reads another's names through getters, which hot code cannot afford. */
    renderChunk(code, { moduleIds }) {
      if (!splits || !moduleIds.some((id) => join(id).startsWith(MODULES))) return null;
      const required = /^const (require_[\w$]+) = require\("\.\/[^"]+"\);$/gm;
      for (const [line, chunk] of [...code.matchAll(required)]) {
        const use = new RegExp(`(?<![\\w$])${chunk.replaceAll('$', '\\$')}\\.([\\w$]+)`, 'g');
        const names = new Set([...code.matchAll(use)].map(([, name]) => name));
        const copies = [...names].map((name) => `const ${chunk}$${name} = ${chunk}.${name};`);
        code = code
          .replace(use, (_, name) => `${chunk}$${name}`)
          .replace(line, () => [line, ...copies].join('\n'));
      }
      return code;
    },
  };
}
