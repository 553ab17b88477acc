/** Which folders of the source import from which. Folders are named from the root, with `/`. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { pathsWithin, ROOT } from '../paths.js';

/** @typedef {Map<string, Set<string>>} FolderGraph */

export const SOURCE_FOLDERS = ['shared', 'electron', 'renderer', 'cli'];

/**
 * @param {string} file
 * @returns {string}
 */
export function folderOf(file) {
  return relative(ROOT, dirname(file)).replaceAll(sep, '/');
}

/**
 * @param {string} file
 * @param {string} specifier
 * @returns {string | null} Null for a package, or for data such as a picture.
 */
export function importedFolder(file, specifier) {
  if (!specifier.startsWith('.') || /\.(json|css|svg)$|\?raw$/.test(specifier)) return null;
  const path = resolve(dirname(file), specifier);
  const isIndex = existsSync(resolve(path, 'index.ts'));
  return folderOf(isIndex ? resolve(path, 'index.ts') : path);
}

/** @returns {FolderGraph} */
export function readFolderGraph() {
  /** @type {FolderGraph} */
  const graph = new Map();
  for (const file of pathsWithin(...SOURCE_FOLDERS).filter((path) => /\.(ts|svelte)$/.test(path))) {
    const imported = graph.get(folderOf(file)) ?? new Set();
    graph.set(folderOf(file), imported);
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      const folder = importedFolder(file, fileName);
      if (folder !== null) imported.add(folder);
    }
  }
  return graph;
}

/**
 * The shortest chain of imports between two folders, with both ends.
 * @param {FolderGraph} graph
 * @param {string} from
 * @param {string} to
 * @returns {string[] | undefined}
 */
export function chainBetween(graph, from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [folder, chain] of chains) {
    for (const next of graph.get(folder) ?? []) {
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return chains.get(to);
}
