import { writeFile } from 'node:fs/promises';
import * as git from 'isomorphic-git';
import { isInside, joinPath, relativePath } from '../../../shared/project/paths';
import type { CommitParams, RepositoryStatus, Version } from '../../../shared/protocol/changes';
import { HostError } from '../../../shared/protocol/contract';
import type { DecodedText } from '../../../shared/text/encoding';
import { explainError } from '../files/explain-error';
import { decodeFile } from '../files/text-files';
import { JobQueue } from '../system/job-queue';
import { IGNORE_FILE } from '../workspace/ignore-file';
import { commitFiles } from './commit';
import { fileLog } from './file-log';
import { Inputs } from './inputs';
import { locate } from './location';
import type { GitCalls } from './messages';
import { fs, MODES } from './objects';
import { branchOf, Repository } from './repository';
import { Scanner } from './scanner';
import { Settings } from './settings';

/** Keeps the status of one project up to date, and acts on its repository. */
export class ProjectChanges implements GitCalls {
  private readonly jobs = new JobQueue();
  private readonly scanner = new Scanner();
  private inputs = new Inputs();
  private repository: Repository | undefined;
  /** A refresh that is yet to begin, and so serves for all who ask before it does. */
  private nextRefresh: Promise<void> | null = null;
  private lastReport = '';

  constructor(
    private readonly root: string,
    private readonly report: (status: RepositoryStatus | null) => void,
  ) {}

  poll(): void {
    if (this.inputs.haveChanged()) void this.refresh();
  }

  refresh(): Promise<void> {
    return (this.nextRefresh ??= this.inTurn(async () => {
      this.nextRefresh = null;
      const status = await this.readStatus().catch(unreadable);
      const text = JSON.stringify(status);
      if (text !== this.lastReport) this.report(status);
      this.lastReport = text;
    }));
  }

  async start(): Promise<void> {
    await this.refresh();
    if (this.lastReport !== 'null') throw new HostError('exists', 'There is a repository already.');
    const gitdir = joinPath(this.root, '.git');
    const place = { top: this.root, prefix: '', own: gitdir, common: gitdir };
    const settings = await Settings.read(place, null, new Inputs());
    await git.init({
      fs,
      gitdir,
      dir: this.root,
      defaultBranch: settings.get('init.defaultbranch') || 'main',
    });
    // The library's settings are those for Windows, wherever it runs.
    const { platform } = process;
    const hasModes = platform !== 'win32';
    const core = { filemode: hasModes, symlinks: hasModes, ignorecase: platform !== 'linux' };
    for (const [name, value] of Object.entries(core)) {
      await git.setConfig({ fs, gitdir, path: `core.${name}`, value });
    }
    // The project's own file stays as it is.
    const { name, text } = IGNORE_FILE;
    await writeFile(joinPath(this.root, name), text, { flag: 'wx' }).catch(() => undefined);
    await this.refresh();
  }

  async commit({ paths, message, identity }: CommitParams): Promise<string> {
    await this.refresh();
    const oid = await this.inTurn(async () => {
      const { location } = this.opened();
      for (const [field, value] of Object.entries(identity ?? {})) {
        await git.setConfig({ fs, gitdir: location.common, path: `user.${field}`, value });
      }
      const chosen = paths.flatMap((path) => this.fromTop(path) ?? []);
      return commitFiles(location, this.scanner, chosen, message).catch((error: unknown) => {
        throw explainError(error, 'commit');
      });
    });
    await this.refresh();
    return oid;
  }

  async committed(path: string): Promise<DecodedText | null> {
    const blob = this.repository?.committed.get(this.fromTop(path) ?? '');
    return blob === undefined || blob.mode === MODES.link ? null : this.read(path, blob.oid);
  }

  async versions(path: string): Promise<Version[]> {
    const { objects, head } = this.opened();
    const inner = this.fromTop(path);
    return inner === null || head.commit === null ? [] : fileLog(objects, head.commit, inner);
  }

  /** With the line ends and the encoding that a checkout would give it. */
  async read(path: string, blob: string): Promise<DecodedText> {
    const repository = this.opened();
    const { usesCrlf, encoding, unsupported } = repository.conversionOf(this.fromTop(path) ?? '.');
    if (unsupported !== null) {
      throw new HostError('binary', `Only git can read a file with the attribute ${unsupported}.`);
    }
    const decoded = decodeFile(path, await repository.objects.blob(blob));
    let { format } = decoded;
    if (usesCrlf && !format.encoding.startsWith('utf-16')) format = { ...format, lineEnd: '\r\n' };
    if (encoding !== null) {
      const order = /be$/i.test(encoding) ? 'utf-16be' : 'utf-16le';
      format = { ...format, encoding: order, byteOrderMark: !/e$/i.test(encoding) };
    }
    return { ...decoded, format };
  }

  private inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
    return this.jobs.add(this.root, job);
  }

  private opened(): Repository {
    if (this.repository) return this.repository;
    throw new HostError('missing', 'The project is in no repository that can be read.');
  }

  private fromTop(path: string): string | null {
    if (!this.repository || !isInside(this.root, path)) return null;
    return this.repository.location.prefix + relativePath(this.root, path);
  }

  private async readStatus(): Promise<RepositoryStatus | null> {
    const inputs = (this.inputs = new Inputs());
    inputs.note(joinPath(this.root, '.git/HEAD'));
    const location = await locate(this.root);
    if (location === null) return this.forget();
    const repository = await Repository.read(location, inputs, this.repository);
    const { prefix } = location;
    // Such as a project in a home folder whose repository keeps a few settings files.
    if (prefix !== '' && repository.committed.size === 0 && repository.rules.isIgnored(prefix)) {
      return this.forget();
    }
    this.repository = repository;
    const changes = await this.scanner.scan(repository);
    return {
      branch: branchOf(repository.head.ref),
      head: repository.head.commit,
      files: [...changes.keys()]
        .sort()
        .map((path) => [path.slice(prefix.length), changes.get(path)!]),
      hasIdentity: repository.identity('committer') !== null,
      obstacle: repository.obstacle(),
    };
  }

  private forget(): null {
    this.repository = undefined;
    return null;
  }
}

function unreadable(error: unknown): RepositoryStatus {
  const obstacle = explainError(error, 'read the repository').message;
  return { branch: null, head: null, files: [], hasIdentity: true, obstacle };
}
