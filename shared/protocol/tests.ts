import * as v from 'valibot';
import type { FileCoverage } from '../tools/testing/coverage';
import type { TestFile } from '../tools/testing/find-tests';
import { event, PATH, request, returns } from './contract';
import { UNSAVED_BUFFERS, type RunFailure } from './run';

interface OfTest {
  readonly path: string;
  readonly name: string;
}

export type TestProgress =
  | (OfTest & { readonly kind: 'started' })
  | (OfTest & {
      readonly kind: 'ended';
      readonly failure: RunFailure | null;
      readonly seconds: number;
    })
  /** None of the file's tests will run. */
  | {
      readonly kind: 'file-failed';
      readonly path: string;
      readonly failures: readonly RunFailure[];
    }
  | { readonly kind: 'coverage'; readonly files: readonly FileCoverage[] };

export const TESTS = {
  /** Looks in these files, or with null in the whole project. It runs nothing. */
  find: request(
    'tests/find',
    v.object({ paths: v.nullable(v.array(PATH)), buffers: UNSAVED_BUFFERS }),
    returns<TestFile[]>(),
  ),
  /** Starts a run of the mode `test`. Null stands for every test, and a path alone for a file's. */
  run: request(
    'tests/run',
    v.object({
      only: v.nullable(v.array(v.object({ path: PATH, name: v.optional(v.string()) }))),
      coverage: v.boolean(),
      buffers: UNSAVED_BUFFERS,
    }),
  ),

  progress: event<TestProgress>('tests/progress'),
};
