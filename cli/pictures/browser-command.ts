import { existsSync } from 'node:fs';
import { delimiter } from 'node:path';

/** Whether pictures are to be served at all. `BROWSER` is the usual way to choose a browser. */
export function wantsBrowser(cause: 'turtle' | 'stage', isInteractive: boolean): boolean {
  const { BROWSER, CI } = process.env;
  if (BROWSER) return BROWSER !== 'none';
  if (CI && CI !== 'false' && CI !== '0') return false;
  // Scripts rely on a turtle that draws unseen and ends at once.
  return cause === 'stage' || isInteractive;
}

/** The program and arguments that open an address, with no shell. Null where there is no desktop. */
export function browserCommand(address: string): string[] | null {
  const { BROWSER, DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (BROWSER) {
    const [first] = BROWSER.split(delimiter);
    const words = existsSync(first) ? [first] : first.trim().split(/\s+/);
    return first.includes('%s')
      ? words.map((word) => word.replaceAll('%s', address))
      : [...words, address];
  }
  if (process.platform === 'darwin') return ['open', address];
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler', address];
  return DISPLAY || WAYLAND_DISPLAY ? ['xdg-open', address] : null;
}
