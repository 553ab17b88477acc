/** What the window loads before the editor is ready is whatever `main.ts` reaches by static imports. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const STATIC_IMPORT = /^\s*(?:import|export)\s(?!type\s)(?:[^;'()=]*?\sfrom\s)?'([^']+)';/gm;

/** The window's frame and the editor. Any other component belongs to a pane, a tab or a dialog. */
const FRAME = /^renderer\/(shell|widgets|editor)\/|-status\.svelte$|\/launch-controls\.svelte$/;
const PACKAGES = [
  '@codemirror/commands',
  '@codemirror/language',
  '@codemirror/search',
  '@codemirror/state',
  '@codemirror/view',
  '@lucide/svelte',
  'diff',
  'fuzzysort',
  'paneforge',
  'svelte',
  'valibot',
];
const MOST_KILOBYTES = 690;

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

function resolve(importer: string, name: string): string {
  if (!name.startsWith('.')) return /^(@[^/]+\/)?[^/]+/.exec(name)![0];
  const path = join(ROOT, dirname(importer), name);
  const found = [path, `${path}.ts`, `${path}/index.ts`].find(
    (each) => existsSync(each) && statSync(each).isFile(),
  );
  return relative(ROOT, found!).replaceAll('\\', '/');
}

const isOwn = (name: string) => /^(renderer|shared)\//.test(name);

/** Each file and package, with the chain of imports that brings it in. */
const reached = new Map([['renderer/main.ts', 'renderer/main.ts']]);
for (const [file, chain] of reached) {
  if (!isOwn(file) || !/\.(ts|svelte)$/.test(file)) continue;
  for (const [, name] of read(file).matchAll(STATIC_IMPORT)) {
    const imported = resolve(file, name);
    if (!reached.has(imported)) reached.set(imported, `${chain} → ${imported}`);
  }
}

const chainsTo = (isUnwanted: (name: string) => boolean) =>
  [...reached].filter(([name]) => isUnwanted(name)).map(([, chain]) => chain);

test('the first script holds the editor, and no component of a pane', () => {
  expect(reached.has('renderer/editor/document-view.svelte')).toBe(true);
  expect(chainsTo((name) => name.endsWith('.svelte') && !FRAME.test(name))).toEqual([]);
});

test('it holds no package and no part of a language that only a pane needs', () => {
  expect(chainsTo((name) => !isOwn(name) && !PACKAGES.includes(name))).toEqual([]);
  const engine = /^shared\/joopathon\/(runtime|library|resolver|syntax\/parser|service|convert)\//;
  expect(chainsTo((name) => engine.test(name))).toEqual([]);
});

test('it is one file, and no larger than it was meant to be', () => {
  const scripts = [...read('dist/renderer/index.html').matchAll(/"([^"]+\.js)"/g)];
  expect(scripts).toHaveLength(1);
  const { size } = statSync(join(ROOT, 'dist/renderer', scripts[0][1]));
  expect(size / 1000).toBeLessThan(MOST_KILOBYTES);
});
