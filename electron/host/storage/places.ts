import { homedir } from 'node:os';
import { join } from 'node:path';
import { productName } from '../../../package.json';
import { absolutePath } from '../system/disk';

/** Electron's own choice for `userData`, so that the window and `joop serve` share their state. */
export function defaultDataFolder(): string {
  const { JOOP_DATA, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (JOOP_DATA) return absolutePath(JOOP_DATA);
  if (process.platform === 'win32') return join(APPDATA ?? homedir(), productName);
  if (process.platform === 'darwin') {
    return join(homedir(), 'Library', 'Application Support', productName);
  }
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), productName);
}

/** Where new projects and the user's copies of examples go. */
export function projectsFolder(): string {
  return absolutePath(join(homedir(), 'Joopathon'));
}
