import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));
export const DIST = join(ROOT, 'dist');
export const JOOP = join(DIST, 'cli', 'joop.cjs');

/**
 * Everything beneath some top-level folders, as absolute paths.
 * @param {string[]} folders
 * @returns {string[]}
 */
export function pathsWithin(...folders) {
  return folders
    .map((folder) => join(ROOT, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path)),
    );
}
