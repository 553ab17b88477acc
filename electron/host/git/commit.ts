/** Does as `git commit --only` does, under git's own locks. */
import { lstatSync } from 'node:fs';
import { appendFile, mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import * as git from 'isomorphic-git';
import { HostError } from '../../../shared/protocol/contract';
import { attempting } from '../files/explain-error';
import type { Staged } from './index-file';
import { Inputs } from './inputs';
import type { Location } from './location';
import { Lock } from './lock';
import { headRef, Repository } from './repository';
import type { Scanner } from './scanner';

const NO_COMMIT = '0'.repeat(40);

/** The paths are from the repository's top. Gives the commit's id. */
export async function commitFiles(
  location: Location,
  scanner: Scanner,
  paths: readonly string[],
  message: string,
): Promise<string> {
  const indexLock = await Lock.take(`${location.own}/index`);
  let refLock: Lock | undefined;
  try {
    const ref = headRef(location, new Inputs());
    refLock = await Lock.take(ref === null ? `${location.own}/HEAD` : `${location.common}/${ref}`);
    const repository = await Repository.read(location, new Inputs());
    if (repository.head.ref !== ref) refuse('Git has just switched branch. Try again.');
    const obstacle = repository.obstacle();
    if (obstacle !== null) refuse(obstacle);

    const edits = await storeFiles(repository, scanner, paths);
    const index = await repository.index.edited(edits);
    if (index === null) refuse('Only git can put these file names in order. Commit with git.');
    const commit = await describeCommit(repository, edits, message);
    const oid = await git.writeCommit({ ...repository.objects.store, commit });

    await indexLock.write(index);
    await refLock.write(`${oid}\n`);
    await refLock.apply();
    await indexLock.apply();
    // The commit stands, whether or not it can be logged.
    await logCommit(repository, oid, commit).catch(() => undefined);
    return oid;
  } finally {
    await refLock?.release();
    await indexLock.release();
  }
}

function refuse(reason: string): never {
  throw new HostError('failed', `Nothing was committed. ${reason}`);
}

/** Only what a scan finds is taken, so no path leads outside or to an ignored file. */
async function storeFiles(
  repository: Repository,
  scanner: Scanner,
  paths: readonly string[],
): Promise<Map<string, Staged | null>> {
  const changes = await scanner.scan(repository);
  const edits = new Map<string, Staged | null>();
  for (const path of paths.filter((each) => changes.has(each))) {
    edits.set(path, changes.get(path) === 'deleted' ? null : await storeFile(repository, path));
  }
  if (edits.size === 0) refuse('The chosen files have no changes.');
  return edits;
}

function storeFile(repository: Repository, path: string): Promise<Staged> {
  const { unsupported } = repository.conversionOf(path);
  if (unsupported !== null) refuse(`${path} has the attribute ${unsupported}. Commit it with git.`);
  return attempting('commit', path, async () => {
    const stats = lstatSync(`${repository.location.top}/${path}`);
    const blob = await repository.contentOf(path, stats);
    const oid = await git.writeBlob({ ...repository.objects.store, blob });
    return { oid, mode: repository.modeOf(path, stats), stats };
  });
}

async function describeCommit(
  repository: Repository,
  edits: Map<string, Staged | null>,
  message: string,
): Promise<git.CommitObject> {
  const { objects, head } = repository;
  const [author, committer] = [repository.identity('author'), repository.identity('committer')];
  if (author === null || committer === null) refuse('Git needs your name and email address.');
  const now = new Date();
  const time = { timestamp: Math.floor(+now / 1000), timezoneOffset: now.getTimezoneOffset() };
  return {
    tree: await objects.write(await objects.edited(head.commit, edits)),
    parent: head.commit === null ? [] : [head.commit],
    author: { ...author, ...time },
    committer: { ...committer, ...time },
    message: `${message.trim()}\n`,
  };
}

/** The reflog is how git finds a commit again after a reset. */
async function logCommit(
  { location, head, settings }: Repository,
  oid: string,
  { committer, message }: git.CommitObject,
): Promise<void> {
  if (settings.get('core.logallrefupdates') === 'false') return;
  const { name, email, timestamp } = committer;
  const zone = /[-+]\d{4}/.exec(new Date().toTimeString())?.[0] ?? '+0000';
  const action = `commit${head.commit === null ? ' (initial)' : ''}: ${message.split('\n')[0]}`;
  const line = `${head.commit ?? NO_COMMIT} ${oid} ${name} <${email}> ${timestamp} ${zone}\t${action}\n`;
  const branchLogs = head.ref === null ? [] : [`${location.common}/logs/${head.ref}`];
  for (const log of [`${location.own}/logs/HEAD`, ...branchLogs]) {
    await mkdir(dirname(log), { recursive: true });
    await appendFile(log, line);
  }
}
