import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { productPath } from '../electron/product/paths';
import { writeError } from '../electron/host/system/standard-streams';

const DOWNLOAD_MILLISECONDS = 10 * 60 * 1000;

/** There can be no window here. The message says why, as a clause. */
export class NoDesktop extends Error {}

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return ['darwin', 'win32'].includes(process.platform) || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/** Importing the `electron` package would do this too, but prints a stack trace when offline. */
export function findElectron(): string {
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (override) return join(override, installedName(electronPackage()) ?? 'electron');

  const folder = electronPackage();
  if (folder === null) throw new NoDesktop('the `electron` package is not installed');
  const locate = (): string | null => {
    const name = installedName(folder);
    const path = name === null ? null : join(folder, 'dist', name);
    return path !== null && existsSync(path) ? path : null;
  };
  if (locate() === null) download(folder);
  const path = locate();
  if (path === null) throw new NoDesktop('Electron could not be downloaded');
  return path;
}

function electronPackage(): string | null {
  try {
    return dirname(createRequire(productPath('package.json')).resolve('electron/package.json'));
  } catch {
    return null;
  }
}

function installedName(folder: string | null): string | null {
  const record = folder === null ? null : join(folder, 'path.txt');
  return record !== null && existsSync(record) ? readFileSync(record, 'utf8') : null;
}

function download(folder: string): void {
  writeError('Downloading Electron, which is needed only once…\n');
  const { status, stderr } = spawnSync(process.execPath, [join(folder, 'install.js')], {
    encoding: 'utf8',
    timeout: DOWNLOAD_MILLISECONDS,
  });
  if (status === 0) return;
  const cause = /^\w*Error: (.*)/m.exec(stderr)?.[1] ?? 'it took too long or was broken off';
  throw new NoDesktop(`Electron could not be downloaded (${cause})`);
}
