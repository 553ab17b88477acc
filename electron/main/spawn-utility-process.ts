import { utilityProcess } from 'electron';
import { WORKER_LOG, type Spawner } from '../host/workers/spawner';

export const spawnUtilityProcess: Spawner = (script, args, listener) => {
  const child = utilityProcess.fork(script, args, {
    serviceName: 'Joopathon program',
    stdio: ['ignore', 'ignore', WORKER_LOG],
  });
  let hasExited = false;
  child.on('message', listener.onMessage);
  // Unheard, a fatal error of V8's would be thrown in this process. `exit` follows it.
  child.on('error', () => undefined);
  child.on('exit', () => {
    hasExited = true;
    listener.onExit();
  });

  // `child.kill` asks politely, and does nothing while the process is still starting.
  function kill(): void {
    if (hasExited) return;
    if (child.pid === undefined) return void child.once('spawn', kill);
    try {
      process.kill(child.pid, 'SIGKILL');
    } catch {
      // It has just ended by itself.
    }
  }
  return { send: (message) => child.postMessage(message), kill };
};
