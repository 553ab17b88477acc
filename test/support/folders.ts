import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const REMOVAL_PATIENCE_MS = 10_000;

/** Contents by relative path. */
export type Files = Record<string, string | Uint8Array>;

export function makeTemporaryFolder(): string {
  return realpathSync(mkdtempSync(join(tmpdir(), 'joop-'))).replaceAll('\\', '/');
}

export function writeFiles(folder: string, files: Files): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/**
 * The children of a process that was ended may write here for a moment longer. Node's own retries
 * do not list a folder again, so they never remove such a late file.
 */
export function removeFolder(folder: string): void {
  const deadline = Date.now() + REMOVAL_PATIENCE_MS;
  for (;;) {
    try {
      return rmSync(folder, { recursive: true, force: true, maxRetries: 1 });
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** An environment in which the product keeps its state, projects and trash within one folder. */
export function environmentWithHome(home: string): Record<string, string> {
  mkdirSync(home, { recursive: true });
  return {
    ...(process.env as Record<string, string>),
    HOME: home,
    USERPROFILE: home,
    XDG_DATA_HOME: join(home, '.local/share'),
    JOOP_DATA: join(home, 'data'),
  };
}
