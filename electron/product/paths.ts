import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where package.json is. This file is two folders down both as source and when bundled. */
const PRODUCT_ROOT = join(dirname(fileURLToPath(import.meta.url)), '..', '..');

/** Beside its archive, a package of the IDE has this folder with a Node to make executables from. */
export const CARRIED_BASE_FOLDER = 'executable-base';

/** A path within the installed product, such as `productPath('dist', 'bundles', 'x.cjs')`. */
export function productPath(...parts: string[]): string {
  return join(PRODUCT_ROOT, ...parts);
}

/** The built form of the source file `NAME.worker.ts`. */
export function workerPath(name: string): string {
  return productPath('dist', 'workers', `${name}.cjs`);
}
