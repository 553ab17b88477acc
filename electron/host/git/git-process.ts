import type { RepositoryStatus } from '../../../shared/protocol/changes';
import { HostError } from '../../../shared/protocol/contract';
import type { WorkerPool } from '../workers/worker-pool';
import type { WorkerProcess } from '../workers/worker-process';
import { locate } from './location';
import type { GitCalls, GitJob, GitReport } from './messages';

/** How often a project with no repository is checked for one. */
const LOOK_MILLISECONDS = 400;

interface Caller {
  resolve(result: unknown): void;
  reject(error: HostError): void;
}

/** The host's end of a project's git worker, which starts only once there is a repository. */
export class GitProcess {
  private worker: WorkerProcess<GitJob, GitReport> | null = null;
  private readonly callers = new Map<number, Caller>();
  private lastId = 0;
  private timer: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(
    private readonly root: string,
    private readonly workers: WorkerPool,
    private readonly onStatus: (status: RepositoryStatus | null) => void,
  ) {}

  get isRunning(): boolean {
    return this.worker?.isAlive ?? false;
  }

  async follow(): Promise<void> {
    const isFound = (await locate(this.root)) !== null;
    clearTimeout(this.timer);
    if (this.isClosed) return;
    if (isFound) return this.call('refresh');
    this.timer = setTimeout(() => this.follow().catch(() => undefined), LOOK_MILLISECONDS).unref();
  }

  /** A file of the project has changed. This also replaces a worker that has died. */
  noteChange(): void {
    if (this.worker !== null) this.call('refresh').catch(() => undefined);
  }

  call<Name extends keyof GitCalls>(
    name: Name,
    ...operands: Parameters<GitCalls[Name]>
  ): ReturnType<GitCalls[Name]> {
    const id = ++this.lastId;
    const answer = new Promise((resolve, reject) => this.callers.set(id, { resolve, reject }));
    this.started().send({ id, root: this.root, name, operands });
    return answer as ReturnType<GitCalls[Name]>;
  }

  /** Work under way is finished first, since a commit holds git's locks. */
  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
    if (this.callers.size === 0) this.worker?.kill();
  }

  private started(): WorkerProcess<GitJob, GitReport> {
    if (this.worker?.isAlive) return this.worker;
    this.worker = this.workers.take('git');
    this.worker.listen({
      onMessage: (report) => this.receive(report),
      onEnd: () => {
        const error = new HostError('failed', 'The reading of the repository ended abruptly.');
        for (const caller of this.callers.values()) caller.reject(error);
        this.callers.clear();
      },
    });
    return this.worker;
  }

  private receive(report: GitReport): void {
    if (report.kind === 'status') return this.isClosed ? undefined : this.onStatus(report.status);
    const caller = this.callers.get(report.id);
    this.callers.delete(report.id);
    if (report.kind === 'result') caller?.resolve(report.result);
    else caller?.reject(new HostError(report.error.kind, report.error.message));
    if (this.isClosed) this.close();
  }
}
