import type { CommitObject } from 'isomorphic-git';
import type { Version } from '../../../shared/protocol/changes';
import type { Objects } from './objects';

const VERSION_LIMIT = 200;
const COMMIT_LIMIT = 5000;

interface Visit {
  readonly id: string;
  readonly commit: CommitObject;
  /** What the file was called then. */
  readonly path: string;
}

/** The commits that changed a file, newest first. A version's id is that of its content. */
export async function fileLog(objects: Objects, head: string, path: string): Promise<Version[]> {
  const versions: Version[] = [];
  const seen = new Set([head]);
  const queue: Visit[] = [{ id: head, commit: await objects.commit(head), path }];
  while (queue.length > 0 && versions.length < VERSION_LIMIT && seen.size < COMMIT_LIMIT) {
    const visit = queue.pop()!;
    const blob = await blobAt(objects, visit);
    const parents = await parentsOf(objects, visit);
    const blobs = await Promise.all(parents.map((parent) => blobAt(objects, parent)));
    // As in `git log`, a parent with the same content is the only one that matters.
    let next = blobs.includes(blob) ? [parents[blobs.indexOf(blob)]] : parents;
    if (blob !== null && !blobs.includes(blob)) {
      const { message, author } = visit.commit;
      const summary = `${message.split('\n')[0]} (${author.name})`;
      versions.push({ source: 'commit', id: blob, time: author.timestamp * 1000, summary });
      if (parents.length === 1 && blobs[0] === null) {
        next = [{ ...parents[0], path: await formerPath(objects, parents[0], visit, blob) }];
      }
    }
    for (const parent of next.filter(({ id }) => !seen.has(id))) {
      seen.add(parent.id);
      queue.push(parent);
    }
    queue.sort((a, b) => a.commit.committer.timestamp - b.commit.committer.timestamp);
  }
  return versions;
}

async function blobAt(objects: Objects, { commit, path }: Visit): Promise<string | null> {
  const entry = await objects.find(commit.tree, path);
  return entry?.type === 'blob' ? entry.oid : null;
}

/** A shallow clone lacks the oldest ones. */
async function parentsOf(objects: Objects, { commit, path }: Visit): Promise<Visit[]> {
  const parents: Visit[] = [];
  for (const id of commit.parent) {
    const parent = await objects.commit(id).catch(() => null);
    if (parent !== null) parents.push({ id, commit: parent, path });
  }
  return parents;
}

/** A file was renamed if one with the same content went as it came. */
async function formerPath(objects: Objects, old: Visit, now: Visit, blob: string): Promise<string> {
  for (const [path, { oid }] of await objects.files(old.commit.tree, '')) {
    if (oid === blob && (await objects.find(now.commit.tree, path)) === undefined) return path;
  }
  return now.path;
}
