import { HostError } from '../../../shared/protocol/contract';
import { SEARCH, type SearchEnd } from '../../../shared/protocol/search';
import type { Context } from './context';
import type { WorkerProcess } from '../workers/worker-process';
import type { SearchJob, SearchReport } from '../search/messages';

/** A worker that says nothing for this long is caught in a pattern that backtracks without end. */
const STUCK_MILLISECONDS = 10_000;
const STUCK = 'The search took too long on one file and was stopped. Try a simpler pattern.';

export function register({ emit, handle, host, onClose, workspace }: Context): void {
  /** It serves one search after another. Only killing it can break into one. */
  let worker: WorkerProcess<SearchJob, SearchReport> | null = null;
  let isSearching = false;

  const stop = (): void => {
    if (isSearching) worker?.kill();
  };
  handle(SEARCH.stop, stop);
  workspace.onSwitch(() => worker?.kill());
  onClose(() => worker?.kill());

  handle(SEARCH.start, ({ id, query, buffers }) => {
    stop();
    const searcher = worker?.isAlive
      ? worker
      : host.workers.take<SearchJob, SearchReport>('search');
    worker = searcher;
    isSearching = true;

    return new Promise<SearchEnd>((resolve, reject) => {
      const settle = (result: SearchEnd | HostError): void => {
        isSearching = false;
        clearTimeout(watchdog);
        if (result instanceof HostError) reject(result);
        else resolve(result);
      };
      const watchdog = setTimeout(() => {
        settle(new HostError('failed', STUCK));
        searcher.kill();
      }, STUCK_MILLISECONDS);

      searcher.listen({
        onMessage(report) {
          if (report.kind === 'end') return settle(report.end);
          if (report.kind === 'failure') return settle(new HostError('failed', report.message));
          watchdog.refresh();
          if (report.files.length > 0) emit(SEARCH.found, { id, files: report.files });
        },
        onEnd: ({ failure }) =>
          settle(failure ? new HostError('failed', 'The search ended abruptly.') : 'stopped'),
      });
      searcher.send({ root: workspace.root, query, buffers });
    });
  });
}
