import type { Wire } from '../../shared/protocol/bridge';
import type { Resources } from './services/context';
import type { Desktop } from './services/desktop';
import { openSession, type Session } from './session';
import type { Storage } from './storage/storage';
import type { Spawner } from './workers/spawner';
import { WorkerPool } from './workers/worker-pool';
import { History } from './workspace/history';

export interface HostOptions {
  readonly storage: Storage;
  readonly desktop: Desktop | null;
  readonly spawn: Spawner;
  /** The absolute path that was given on the command line. */
  readonly startPath: string | null;
}

/** Everything beneath the renderer. Electron's main process and `joop serve` each make one. */
export class Host implements Resources {
  readonly storage: Storage;
  readonly desktop: Desktop | null;
  readonly workers: WorkerPool;
  readonly history: History;
  private readonly sessions = new Set<Session>();

  constructor({ storage, desktop, spawn, startPath }: HostOptions) {
    this.storage = storage;
    this.desktop = desktop;
    this.workers = new WorkerPool(spawn);
    this.history = new History(storage, startPath);
  }

  connect(wire: Wire): Session {
    const session = openSession(this, wire);
    this.sessions.add(session);
    return {
      emit: session.emit,
      close: () => {
        if (this.sessions.delete(session)) session.close();
      },
    };
  }

  /** Ends every process, and settles when all that was being written is on the disk. */
  async dispose(): Promise<void> {
    for (const session of this.sessions) session.close();
    this.sessions.clear();
    this.workers.dispose();
    await this.storage.writes.idle();
  }
}
