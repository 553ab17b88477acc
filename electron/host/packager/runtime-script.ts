/** Joins the chunks that one program needs into the script that a distribution runs. */
import { readFileSync } from 'node:fs';
import { drawsAnything, usesStage } from '../../../shared/packaging/picture-parts';
import type { RuntimeNeeds } from '../../../shared/packaging/runtime-needs';
import { productPath } from '../../product/paths';
import { joinPieces, type Piece } from './runtime-pieces';

/** What `build/for-packager.js` leaves for each runtime. */
interface BuiltRuntime {
  readonly entry: string;
  readonly chunks: Readonly<Record<string, { pieces: Piece[]; imports: string[] }>>;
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
  { parts, unusedRows }: RuntimeNeeds,
): string {
  if (!drawsAnything(parts)) return runtimeScript(engines, { parts, unusedRows });
  const runtime = runtimeScript(engines, { parts: [...parts, 'browser-display'], unusedRows });
  const server = pictureServerScript(usesStage(parts));
  return `const PICTURE_SERVER = ${JSON.stringify(server)};\n${runtime}`;
}

/** The thread that serves a program's pictures to a browser, with the script of their page. */
export function pictureServerScript(hasStage = true): string {
  const viewer = JSON.stringify(pageScript('viewer', hasStage));
  return `const VIEWER_SCRIPT = ${viewer};\n${runtimeScript('picture-server')}`;
}

/** A page's script, in a form that may stand in a script element. `hasStage` adds canvases and charts. */
export function pageScript(name: 'player' | 'viewer', hasStage: boolean): string {
  const script = (hasStage ? ['stage', name] : [name])
    .map((bundle) => readFileSync(productPath('dist', 'bundles', `${bundle}.js`), 'utf8'))
    .join(';\n');
  return script.replace(/<(?=\/script|!--)/gi, '\\x3c');
}

export function runtimeScript(
  name: string,
  { parts, unusedRows }: RuntimeNeeds = { parts: [] },
): string {
  const path = productPath('dist', 'bundles', `${name}.json`);
  const { entry, chunks } = JSON.parse(readFileSync(path, 'utf8')) as BuiltRuntime;
  const isWanted = (file: string): boolean =>
    parts.includes(/^lazy-(.+)-(ts|jp)\./.exec(file)?.[1] ?? '');
  const needed = new Set([entry, ...Object.keys(chunks).filter(isWanted).sort()]);
  for (const file of needed) {
    for (const imported of chunks[file].imports) if (imported in chunks) needed.add(imported);
  }
  const files = [...needed];
  const codes = joinPieces(
    files.map((file) => chunks[file].pieces),
    new Set(unusedRows),
  );
  // The parentheses have V8 compile each chunk as it reads it, and not a second time when called.
  const table = files.map(
    (file, at) => `'./${file}': (function (exports, require, module) {${codes[at]}\n}),`,
  );
  return ['const chunks = {', ...table, '};', LOADER, `load('./${entry}');\n`].join('\n');
}
