/** Joins the chunks that one program needs into the script that a distribution runs. */
import { readFileSync } from 'node:fs';
import { productPath } from '../../product/paths';

/** What `build/targets.js` leaves for each runtime. */
interface BuiltRuntime {
  readonly entry: string;
  readonly chunks: Readonly<Record<string, { code: string; imports: string[] }>>;
}

const LOADER = `const loaded = {};
function load(id) {
  if (!id.startsWith('./')) return require(id);
  if (!loaded[id]) chunks[id]((loaded[id] = { exports: {} }).exports, load, loaded[id]);
  return loaded[id].exports;
}`;

/** `parts` names the files that are loaded only when needed, less their extensions. */
export function runtimeScript(name: string, parts: readonly string[]): string {
  const path = productPath('dist', 'bundles', `${name}.json`);
  const { entry, chunks } = JSON.parse(readFileSync(path, 'utf8')) as BuiltRuntime;
  const isWanted = (file: string): boolean =>
    parts.includes(/^lazy-(.+)-(ts|jp)\./.exec(file)?.[1] ?? '');
  const needed = new Set([entry, ...Object.keys(chunks).filter(isWanted).sort()]);
  for (const file of needed) {
    for (const imported of chunks[file].imports) if (imported in chunks) needed.add(imported);
  }
  // The parentheses have V8 compile each chunk as it reads it, and not a second time when called.
  const table = [...needed].map(
    (file) => `'./${file}': (function (exports, require, module) {${chunks[file].code}\n}),`,
  );
  return ['const chunks = {', ...table, '};', LOADER, `load('./${entry}');\n`].join('\n');
}
