import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { productPath } from '../electron/product/paths';
import { findElectron, hasDisplay, NoDesktop } from './find-electron';

/** An Electron that dies sooner than this never showed a window. */
const START_MILLISECONDS = 5000;

/** Opens the desktop IDE, and gives its exit status once it has closed. */
export async function runDesktopIde(startPath: string | null): Promise<number> {
  if (!hasDisplay()) throw new NoDesktop('there is no display');
  const args = [productPath(), ...(startPath === null ? [] : [startPath])];
  // Chromium's sandbox refuses to start as root.
  if (process.getuid?.() === 0) args.push('--no-sandbox');

  const path = findElectron();
  const electron = spawn(path, args, {
    stdio: ['ignore', 'inherit', 'pipe'],
    // An editor's terminal may have set it, and it turns Electron into plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  const began = performance.now();
  let lastWords = '';
  electron.stderr.on('data', (text) => (lastWords = `${lastWords}${text}`.slice(-1000)));
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => electron.kill(signal));
  }

  const [status] = await once(electron, 'exit').catch((error: Error) => {
    throw new NoDesktop(`Electron could not be started (${error.message})`);
  });
  if (status === 0 || electron.killed) return 0;
  if (performance.now() - began > START_MILLISECONDS) return status ?? 1;
  throw new NoDesktop(explainFailedStart(path, lastWords));
}

/** As a clause, from the last that the Electron at `path` wrote to its standard error. */
export function explainFailedStart(path: string, lastWords: string): string {
  if (!/SUID sandbox helper|No usable sandbox/.test(lastWords)) {
    return `Electron did not start (${lastWords.trim().split('\n').at(-1)})`;
  }
  const helper = `'${join(dirname(path), 'chrome-sandbox').replaceAll("'", `'\\''`)}'`;
  return (
    "the system stops Electron's sandbox, as AppArmor does on Ubuntu 24.04 (to allow it, run: " +
    `sudo chown root ${helper} && sudo chmod 4755 ${helper})`
  );
}
