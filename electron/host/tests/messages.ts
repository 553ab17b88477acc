import type { TestProgress } from '../../../shared/protocol/tests';
import type { TestFile } from '../../../shared/tools/testing/find-tests';
import type { CheckedLaunch } from '../run/launch';

interface InProject {
  /** Its target is the project's folder. */
  readonly launch: CheckedLaunch;
}

export interface FindOrder extends InProject {
  /** Null for the whole folder. */
  readonly paths: readonly string[] | null;
}

export interface RunOrder extends InProject {
  readonly only: readonly { readonly path: string; readonly name?: string }[] | null;
  readonly coverage: boolean;
}

export type ToTests = ({ kind: 'find' } & FindOrder) | ({ kind: 'run' } & RunOrder);

export type FromTests = TestFile[] | TestProgress;
