import { fork } from 'node:child_process';
import type { FromSupervisor, ToSupervisor } from './messages';

export interface Spawned {
  send(message: ToSupervisor): void;
  /** At once, and without the process's help. */
  kill(): void;
}

export interface SpawnListener {
  onMessage(message: FromSupervisor): void;
  onExit(): void;
}

/** Starts a script in a process of its own: a utility process in Electron, else a Node child. */
export type Spawner = (script: string, args: string[], listener: SpawnListener) => Spawned;

/** What a worker prints by itself, such as V8's last words, is for developers only. */
export const WORKER_LOG = process.env.JOOP_WORKER_LOG ? 'inherit' : 'ignore';

export const spawnWithNode: Spawner = (script, args, listener) => {
  const child = fork(script, args, {
    execArgv: [],
    stdio: ['ignore', 'ignore', WORKER_LOG, 'ipc'],
    serialization: 'advanced',
  });
  child.on('message', (message) => listener.onMessage(message as FromSupervisor));
  child.on('error', listener.onExit);
  child.on('exit', listener.onExit);
  return {
    send: (message) => void child.send(message),
    kill: () => void child.kill('SIGKILL'),
  };
};
