/** Joins the chunks that one program needs into the script that a distribution runs. */
import { readFileSync } from 'node:fs';
import { drawsAnything, usesStage } from '../../../shared/packaging/picture-parts';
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

/** The runtime of a zip or an executable. */
export function standaloneScript(
  engines: 'machine' | 'compiled' | 'both-engines',
  parts: readonly string[],
): string {
  if (!drawsAnything(parts)) return runtimeScript(engines, parts);
  const runtime = runtimeScript(engines, [...parts, 'browser-display']);
  const server = pictureServerScript(usesStage(parts));
  return `const PICTURE_SERVER = ${JSON.stringify(server)};\n${runtime}`;
}

/** The thread that serves a program's pictures to a browser, with the script of their page. */
export function pictureServerScript(hasStage = true): string {
  const viewer = JSON.stringify(pageScript('viewer', hasStage));
  return `const VIEWER_SCRIPT = ${viewer};\n${runtimeScript('picture-server', [])}`;
}

/** A page's script, in a form that may stand in a script element. `hasStage` adds canvases and charts. */
export function pageScript(name: 'player' | 'viewer', hasStage: boolean): string {
  const script = (hasStage ? ['stage', name] : [name])
    .map((bundle) => readFileSync(productPath('dist', 'bundles', `${bundle}.js`), 'utf8'))
    .join(';\n');
  return script.replace(/<(?=\/script|!--)/gi, '\\x3c');
}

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
