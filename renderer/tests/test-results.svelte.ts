import { SvelteMap } from 'svelte/reactivity';
import { RUN, type RunFailure } from '../../shared/protocol/run';
import { TESTS, type TestProgress } from '../../shared/protocol/tests';
import type { FileCoverage } from '../../shared/tools/testing/coverage';
import { summarize } from '../../shared/tools/testing/summary';
import { documents } from '../editor/documents.svelte';
import { host } from '../host';
import { firstLinkOf } from '../run/failure-links';
import { failurePieces } from '../run/failure-report';
import { LaunchedFile } from '../run/launched-file';
import type { Link } from '../run/output-log';
import { output } from '../run/output.svelte';
import { announce } from '../widgets/notices.svelte';
import { layout } from '../workbench/layout.svelte';
import { workspace } from '../workbench/workspace.svelte';

export type Verdict =
  | { readonly state: 'running' | 'stopped' }
  | { readonly state: 'passed'; readonly seconds: number }
  | { readonly state: 'failed'; readonly failure: RunFailure; readonly link: Link | null };

export type CoveredFile = FileCoverage & { readonly file: LaunchedFile };

/** A test, or with no name, a whole file. */
export interface TestId {
  readonly path: string;
  readonly name?: string;
}

export function keyOf({ path, name = '' }: TestId): string {
  return `${name}:${path}`;
}

/** How the tests fared when each was last run. A file has a verdict only if it could not start. */
class TestResults {
  private readonly verdicts = new SvelteMap<string, Verdict & { readonly test: TestId }>();
  coverage = $state.raw<readonly CoveredFile[]>([]);
  readonly failed = $derived([...this.verdicts.values()].filter(({ state }) => state === 'failed'));

  /** The run under way, if it is one of tests. */
  private tally: {
    passed: number;
    failed: number;
    failedFiles: number;
    current: TestId | null;
  } | null = null;

  listen(): void {
    host.on(RUN.started, ({ mode }) => {
      if (mode === 'test') this.tally = { passed: 0, failed: 0, failedFiles: 0, current: null };
    });
    host.on(TESTS.progress, (progress) => this.note(progress));
    host.on(RUN.ended, ({ exitCode, failure }) => this.conclude(exitCode === null, failure));
  }

  verdictOf(test: TestId): Verdict | undefined {
    return this.verdicts.get(keyOf(test));
  }

  /** Null stands for every test. */
  async run(only: readonly TestId[] | null, withCoverage = false): Promise<void> {
    layout.show('tests');
    await host.request(RUN.stop);
    this.coverage = [];
    const isRunAgain = ({ path, name }: TestId): boolean =>
      only?.some((it) => it.path === path && (!it.name || !name || it.name === name)) ?? true;
    this.forget(isRunAgain);
    await host.request(TESTS.run, {
      only: only && only.map(({ path, name }) => ({ path, name })),
      coverage: withCoverage,
      buffers: documents.unsavedBuffers(),
    });
  }

  forget(isGone: (test: TestId) => boolean): void {
    for (const [key, { test }] of this.verdicts) if (isGone(test)) this.verdicts.delete(key);
  }

  private note(progress: TestProgress): void {
    const { tally } = this;
    if (tally === null) return;
    if (progress.kind === 'coverage') {
      this.coverage = progress.files.map((it) => ({
        ...it,
        file: new LaunchedFile(it.path, it.text),
      }));
    } else if (progress.kind === 'file-failed') {
      this.fail({ path: progress.path }, progress.failures);
    } else if (progress.kind === 'started') {
      tally.current = { path: progress.path, name: progress.name };
      this.record(tally.current, { state: 'running' });
    } else {
      const { path, name, failure, seconds } = progress;
      tally.current = null;
      if (failure) return this.fail({ path, name }, [failure]);
      tally.passed++;
      this.record({ path, name }, { state: 'passed', seconds });
    }
  }

  private record(test: TestId, verdict: Verdict): void {
    this.verdicts.set(keyOf(test), { ...verdict, test });
  }

  /** The whole report goes to Output, where it follows what the test printed. */
  private fail(test: TestId, failures: readonly RunFailure[]): void {
    const shorten = (path: string): string => workspace.shorten(path);
    const heading = test.name ? `${test.name} failed` : `${shorten(test.path)} cannot start`;
    this.tally![test.name ? 'failed' : 'failedFiles']++;
    this.record(test, failedWith(failures[0]));
    output.say(
      { kind: 'note', text: `${heading}:\n` },
      ...failures.flatMap((failure) => failurePieces(failure, shorten)),
    );
    layout.offer('output');
  }

  private conclude(isStopped: boolean, failure: RunFailure | null): void {
    if (this.tally === null) return;
    const { passed, failed, failedFiles, current } = this.tally;
    this.tally = null;
    if (current) this.record(current, failure ? failedWith(failure) : { state: 'stopped' });
    if (isStopped || failure) return;
    const summary = summarize({ passed, failed }, failedFiles) || 'No tests were found';
    output.say({ kind: 'note', text: `${summary}\n` });
    // The run's own announcement of its end would otherwise replace this one.
    queueMicrotask(() => announce(`Tests: ${summary}`));
  }
}

function failedWith(failure: RunFailure): Verdict {
  return { state: 'failed', failure, link: firstLinkOf(failure) };
}

export const results = new TestResults();
