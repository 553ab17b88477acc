import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { factsOfBase } from '../../electron/host/packager/base-facts';

/** The running Node if executables can be made from it, or else the first such on PATH. */
export function findBase(): string | undefined {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'node'));
  return [process.execPath, ...onPath].find(
    (path) => existsSync(path) && typeof factsOfBase(readFileSync(path)) !== 'string',
  );
}
