import type { HostEvent, HostRequest } from '../../../shared/protocol/contract';
import type { FileWatcher } from '../files/file-watcher';
import type { Host } from '../host';
import type { Runs } from '../run/runs';
import type { Workspace } from '../workspace/workspace';

export type Emit = <Payload>(event: HostEvent<Payload>, payload: NoInfer<Payload>) => void;

/**
 * What a service works with. A service is a file `electron/host/AREA/service.ts` that exports
 * `register(context)`, which is called each time a page connects. Services load before the editor
 * shows, so they bring in anything heavy with `import()`.
 */
export interface Context {
  /** What outlives the page: the stores, the worker pool and the desktop. */
  readonly host: Host;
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
