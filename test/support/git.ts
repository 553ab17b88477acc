import { execFileSync, spawnSync } from 'node:child_process';
import { environmentWithHome } from './folders';

/** The real one, against which Changes is checked. The product itself needs none. */
export const hasGit = spawnSync('git', ['--version']).status === 0;

export const IDENTITY = '[user]\n\tname = Tester\n\temail = tester@example.com\n';

export function gitIn(cwd: string, home: string) {
  const env = environmentWithHome(home);
  return (...args: string[]) =>
    execFileSync('git', ['-c', 'core.quotepath=off', ...args], {
      cwd,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
    });
}
