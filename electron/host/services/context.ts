import type { Emit, HostRequest } from '../../../shared/protocol/contract';
import type { FileWatcher } from '../files/file-watcher';
import type { Runs } from '../run/runs';
import type { Storage } from '../storage/storage';
import type { WorkerPool } from '../workers/worker-pool';
import type { History } from '../workspace/history';
import type { Workspace } from '../workspace/workspace';
import type { Desktop } from './desktop';

/** What outlives the page. */
export interface Resources {
  readonly storage: Storage;
  readonly desktop: Desktop | null;
  readonly workers: WorkerPool;
  readonly history: History;
}

/**
 * What a service works with. A service is a file of this folder that exports
 * `register(context)`, which is called each time a page connects. Services load before the editor
 * shows, so they bring in anything heavy with `import()`.
 */
export interface Context {
  readonly host: Resources;
  /** The open project, and the guard that every path from the page must pass. */
  readonly workspace: Workspace;
  readonly watcher: FileWatcher;
  readonly runs: Runs;

  /**
   * The handler gets only parameters that fit the request's schema. A `HostError` or a file
   * system error that it throws reaches the page in the user's terms.
   */
  handle<Params, Result>(
    request: HostRequest<Params, Result>,
    handler: (params: Params) => NoInfer<Result> | Promise<NoInfer<Result>>,
  ): void;
  readonly emit: Emit;
  /** The page has closed, reloaded or crashed. */
  onClose(cleanUp: () => void): void;
}
