import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { JOOP } from '../../build/paths.js';

export interface Server {
  readonly process: ChildProcess;
  /** With the token. */
  readonly url: string;
  /** With SIGKILL. */
  kill(): Promise<void>;
}

/** Starts the built `joop` with arguments that make it serve. `wrapper` is a command to go first. */
export async function startServer(
  args: string[],
  env: Record<string, string | undefined>,
  wrapper: string[] = [],
): Promise<Server> {
  const [command, ...rest] = [...wrapper, process.execPath, JOOP, ...args];
  const child = spawn(command, rest, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(child, 'exit');
  let said = '';
  child.stderr.on('data', (text) => (said += text));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.once('data', (text) => resolve(String(text).trim()));
    child.once('close', () => reject(new Error(`The server did not start: ${said}`)));
  });
  return {
    process: child,
    url,
    kill: async () => {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
