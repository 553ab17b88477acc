/**
 * What gets built. Every target is bundled whole, so the product has no run-time dependencies.
 * Beyond the fixed entries, a file's name makes it one:
 *
 *   NAME.worker.ts          dist/workers/NAME.cjs, for a worker thread or a process
 *   NAME.node-runtime.ts    dist/bundles/NAME.json, the chunks of a distribution for plain Node
 *   NAME.page-runtime.ts    the same for a worker in a page
 *   NAME.browser-bundle.ts  dist/bundles/NAME.js, one minified script for a page
 */
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CONSTANT_CLASSES } from './constant-classes.js';
import { libraryPlugin } from './library-plugin.js';
import { DIST, pathsWithin, ROOT } from './paths.js';
import { PLAIN_EXPORTS } from './plain-exports.js';

/** @typedef {import('vite').InlineConfig} Config */

/** Electron 25, the oldest that is tested, has these. */
const OLDEST_NODE = 'node18.15';
const OLDEST_BROWSER = 'chrome114';

/** @type {Config} */
const COMMON = { configFile: false, root: ROOT, publicDir: false, logLevel: 'warn' };

/**
 * Lets the launcher compile a chunk just as it reads it: as ASCII, and already a function.
 * @type {import('vite').Plugin}
 */
const FOR_LAUNCHER = {
  name: 'for-launcher',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk') continue;
      chunk.code = chunk.code.replace(
        /[\x80-\uffff]/g,
        (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
      if (chunk.name === 'joop' || chunk.name === 'thread') continue;
      chunk.code = `(function (exports, require, module, __filename, __dirname) {${chunk.code}\n})`;
    }
  },
};

/**
 * All that runs a program, in one chunk. A name from another chunk is looked up at each use, which
 * the runtime's hot code cannot afford, and each more file delays `joop run`.
 */
const ENGINES = { name: 'engines', test: /(source-execution|run-program|is-brief)\.ts$/ };
/** A worker starts ahead of its run, so there the debugger's hot code can join them. */
const WORKERS_ENGINES = {
  name: 'engines',
  test: /(source-execution|run-program|is-brief|joopathon[\\/]debugging[\\/]target)\.ts$/,
};
const BYTECODE_ENGINES = {
  name: 'engines',
  test: /(runnable|(machine|compiled)-runtime|bytecode[\\/]read)\.ts$/,
};

/** Node inflates by itself, so its distributions need no library for that. */
const NODES_OWN = { 'lazy:./deflate': `lazy:${join(ROOT, 'electron/host/system/deflate.ts')}` };

/** @type {Record<string, () => Config[] | Promise<Config[]>>} */
export const TARGETS = {
  cli: () => [
    nodeConfig('cli', {
      main: join(ROOT, 'cli/main.ts'),
      'brief-run': join(ROOT, 'cli/brief-run.ts'),
      'profile-findings': join(ROOT, 'cli/profile-findings.ts'),
    }),
    nodeConfig('cli', { joop: join(ROOT, 'cli/launcher.ts') }, { whole: true }),
    nodeConfig('cli', { thread: join(ROOT, 'cli/thread-launcher.ts') }, { whole: true }),
  ],
  workers: () => [nodeConfig('workers', entriesNamed('.worker.ts'))],
  electron: () => [
    nodeConfig('electron', { main: join(ROOT, 'electron/main/main.ts') }),
    // A sandboxed preload script cannot load other files.
    nodeConfig('preload', { preload: join(ROOT, 'electron/main/preload.ts') }, { whole: true }),
  ],
  bundles: () =>
    Promise.all([
      ...Object.entries(entriesNamed('.node-runtime.ts')).map(([name, entry]) =>
        runtimeConfig(name, entry, 'node'),
      ),
      ...Object.entries(entriesNamed('.page-runtime.ts')).map(([name, entry]) =>
        runtimeConfig(name, entry, 'webworker'),
      ),
      ...Object.entries(entriesNamed('.browser-bundle.ts')).map(([name, entry]) =>
        browserBundleConfig(name, entry),
      ),
    ]),
  renderer: async () => [await rendererConfig()],
};

/**
 * @param {string} suffix
 * @returns {Record<string, string>}
 */
function entriesNamed(suffix) {
  const paths = pathsWithin('electron', 'cli', 'shared', 'renderer');
  return Object.fromEntries(
    paths.filter((path) => path.endsWith(suffix)).map((path) => [basename(path, suffix), path]),
  );
}

/**
 * @param {string} folder
 * @param {Record<string, string>} input
 * @param {{ whole?: boolean }} options Whole is one minified file, with no chunks beside it.
 * @returns {Config}
 */
function nodeConfig(folder, input, { whole = false } = {}) {
  return {
    ...COMMON,
    plugins: [
      libraryPlugin({ splits: true }),
      CONSTANT_CLASSES,
      PLAIN_EXPORTS,
      folder === 'cli' && FOR_LAUNCHER,
    ],
    // Left to itself, Rolldown compiles TypeScript too, and writes each member of an enum as its number.
    oxc: false,
    ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
    build: {
      ssr: true,
      target: OLDEST_NODE,
      outDir: join(DIST, folder),
      emptyOutDir: !whole,
      minify: whole || folder !== 'workers',
      reportCompressedSize: false,
      rolldownOptions: {
        input,
        // These packages have none, but do not say so, and a run uses little of them.
        treeshake: {
          moduleSideEffects: [{ test: /node_modules.(diff|jsonc-parser)/, sideEffects: false }],
        },
        external: ['electron', 'bufferutil', 'utf-8-validate'],
        checks: { pluginTimings: false, ineffectiveDynamicImport: false },
        output: {
          format: 'cjs',
          strict: true,
          entryFileNames: '[name].cjs',
          chunkFileNames: '[name]-[hash].cjs',
          codeSplitting: !whole && { groups: [folder === 'workers' ? WORKERS_ENGINES : ENGINES] },
          // `import()` would start Node's ES module loader, which costs milliseconds.
          dynamicImportInCjs: false,
          comments: false,
          // V8 treats a `const` as a constant in optimized code, but loads a `var` at each use.
          topLevelVar: false,
          postBanner: (chunk) => (chunk.name === 'joop' ? '#!/usr/bin/env node' : ''),
        },
      },
    },
  };
}

/**
 * @param {string} name
 * @param {string} entry
 * @param {'node' | 'webworker'} platform
 * @returns {Promise<Config>}
 */
async function runtimeConfig(name, entry, platform) {
  const { mergeConfig } = await import('vite');
  const { FOR_PACKAGER } = await import('./for-packager.js');
  const { WITHOUT_ADVICE } = await import('./without-advice.js');
  const { WITHOUT_HELP } = await import('./without-help.js');
  const output = {
    entryFileNames: 'entry-[name].cjs',
    chunkFileNames: '[name].cjs',
    codeSplitting: { groups: [BYTECODE_ENGINES] },
    minifyInternalExports: true,
    // The packager can leave out a variable only if it is declared on its own.
    minify: { compress: { joinVars: false } },
  };
  return mergeConfig(nodeConfig('bundles', { [name]: entry }), {
    plugins: [WITHOUT_HELP, WITHOUT_ADVICE, FOR_PACKAGER],
    resolve: { alias: platform === 'node' ? NODES_OWN : {} },
    ssr: { target: platform },
    build: { emptyOutDir: false, minify: true, rolldownOptions: { output } },
  });
}

/**
 * @param {string} name
 * @param {string} entry
 * @returns {Config}
 */
function browserBundleConfig(name, entry) {
  return {
    ...COMMON,
    build: {
      target: OLDEST_BROWSER,
      outDir: join(DIST, 'bundles'),
      emptyOutDir: false,
      reportCompressedSize: false,
      lib: { entry, name: 'joop', formats: ['iife'], fileName: () => `${name}.js` },
      rolldownOptions: { checks: { pluginTimings: false, ineffectiveDynamicImport: false } },
    },
  };
}

/** @returns {Promise<Config>} */
async function rendererConfig() {
  const { svelte } = await import('@sveltejs/vite-plugin-svelte');
  const root = join(ROOT, 'renderer');
  const configFile = join(root, 'svelte.config.js');
  return {
    ...COMMON,
    root,
    worker: {
      format: 'es',
      plugins: () => [libraryPlugin()],
      rolldownOptions: { checks: { pluginTimings: false } },
    },
    plugins: [libraryPlugin(), svelte({ configFile: existsSync(configFile) && configFile })],
    build: {
      target: OLDEST_BROWSER,
      outDir: join(DIST, 'renderer'),
      emptyOutDir: true,
      // The content security policy takes fonts and scripts from files only.
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: {
        checks: { pluginTimings: false },
        // One other character would have the browser decode the whole script into UTF-16.
        output: { minify: { codegen: { asciiOnly: true } } },
      },
    },
  };
}
