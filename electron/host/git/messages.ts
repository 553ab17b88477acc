import type { CommitParams, RepositoryStatus, Version } from '../../../shared/protocol/changes';
import type { HostErrorKind } from '../../../shared/protocol/contract';
import type { DecodedText } from '../../../shared/text/encoding';

/** What the worker does for a project. Paths are absolute. */
export interface GitCalls {
  refresh(): Promise<void>;
  start(): Promise<void>;
  commit(params: CommitParams): Promise<string>;
  committed(path: string): Promise<DecodedText | null>;
  versions(path: string): Promise<Version[]>;
  read(path: string, blob: string): Promise<DecodedText>;
}

export interface GitJob {
  readonly id: number;
  readonly root: string;
  readonly name: keyof GitCalls;
  readonly operands: readonly unknown[];
}

export type GitReport =
  | { readonly kind: 'status'; readonly status: RepositoryStatus | null }
  | { readonly kind: 'result'; readonly id: number; readonly result: unknown }
  | {
      readonly kind: 'failure';
      readonly id: number;
      readonly error: { readonly kind: HostErrorKind; readonly message: string };
    };
