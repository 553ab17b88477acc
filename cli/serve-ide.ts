import { Host } from '../electron/host/host';
import { serve } from '../electron/host/server/server';
import { defaultDataFolder } from '../electron/host/storage/places';
import { Storage } from '../electron/host/storage/storage';
import { writeError, writeOutput } from '../electron/host/system/standard-streams';
import { spawnWithNode } from '../electron/host/workers/spawner';
import { UsageError } from './fault';

/** Port 0 takes the last one, or any that is free. The process then runs until it is interrupted. */
export async function serveIde(startPath: string | null, port: number): Promise<void> {
  const storage = new Storage(defaultDataFolder());
  const host = new Host({ storage, desktop: null, spawn: spawnWithNode, startPath });
  const url = await serve(host, port).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE' && error.code !== 'EACCES') throw error;
    const cause = error.code === 'EACCES' ? 'is reserved' : 'is in use';
    throw new UsageError(`port ${port} ${cause}; leave out --port to take a free one`);
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, () => void host.dispose().then(() => process.exit(0)));
  }
  writeError('Open this address in a browser, and keep it to yourself. Ctrl+C stops the server.\n');
  writeOutput(`${url}\n`);
}
