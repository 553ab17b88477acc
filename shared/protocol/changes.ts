import * as v from 'valibot';
import type { DecodedText } from '../text/encoding';
import { AT_PATH, event, NO_PARAMS, PATH, request, returns } from './contract';

/** How a file on disk differs from the last commit. */
export type ChangeKind = 'added' | 'modified' | 'deleted' | 'conflicted';

export interface RepositoryStatus {
  /** Null while HEAD is detached, or cannot be read. */
  readonly branch: string | null;
  /** Null before the first commit. */
  readonly head: string | null;
  /** In order of their paths, which are from the project's root. */
  readonly files: readonly (readonly [path: string, kind: ChangeKind])[];
  readonly hasIdentity: boolean;
  /** Why only git itself can commit at present. */
  readonly obstacle: string | null;
}

/** An earlier state of a file. */
export interface Version {
  readonly source: 'commit' | 'save';
  readonly id: string;
  /** In milliseconds since 1970. */
  readonly time: number;
  /** A commit's subject and author. */
  readonly summary: string | null;
}

const TEXT = v.pipe(v.string(), v.excludes('\0'), v.regex(/\S/));

const COMMIT_PARAMS = v.object({
  paths: v.pipe(v.array(PATH), v.nonEmpty()),
  message: TEXT,
  /** Kept in the repository's own settings. */
  identity: v.optional(v.object({ name: TEXT, email: TEXT })),
});

export type CommitParams = v.InferOutput<typeof COMMIT_PARAMS>;

export const CHANGES = {
  /** From now on, `status` comes whenever it differs from the last. */
  follow: request('changes/follow', NO_PARAMS),
  startRepository: request('changes/startRepository', NO_PARAMS),
  /** Commits these files as they are on disk, and leaves all else staged that was. Gives the id. */
  commit: request('changes/commit', COMMIT_PARAMS, returns<string>()),

  /** Null for a file that the last commit lacks. Fails as `binary` or `too-large`. */
  committed: request('changes/committed', AT_PATH, returns<DecodedText | null>()),
  /** The file's commits and its local history, each with the newest first. */
  versions: request('changes/versions', AT_PATH, returns<Version[]>()),
  read: request(
    'changes/read',
    v.object({
      path: PATH,
      source: v.picklist(['commit', 'save']),
      id: v.pipe(v.string(), v.hexadecimal()),
    }),
    returns<DecodedText>(),
  ),

  /** Null while the project is in no repository. */
  status: event<RepositoryStatus | null>('changes/status'),
};
