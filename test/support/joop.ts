import { spawnSync } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { JOOP } from '../../build/paths.js';
import { makeTemporaryFolder, removeFolder, writeFiles, type Files } from './folders';

export { JOOP };

export interface JoopOptions {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string | undefined>;
}

/** Runs the built `joop` to its end. */
export function joop(args: string[], { cwd, input = '', env }: JoopOptions = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [JOOP, ...args], {
    cwd,
    input,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: 100_000,
  });
  return { status, stdout, stderr };
}

/** A new folder with these files, which goes when the test ends. */
export function temporaryFolder(files: Files = {}): string {
  const folder = makeTemporaryFolder();
  onTestFinished(() => removeFolder(folder));
  writeFiles(folder, files);
  return folder;
}
