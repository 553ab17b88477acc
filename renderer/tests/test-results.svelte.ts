import { SvelteMap } from 'svelte/reactivity';
import { RUN, type RunFailure } from '../../shared/protocol/run';
import { TESTS, type TestProgress } from '../../shared/protocol/tests';
import type { FileCoverage } from '../../shared/tools/testing/coverage';
import { documents } from '../editor/documents.svelte';
import { host } from '../host';
import { failurePieces } from '../run/failure-report';
import { output } from '../run/output.svelte';
import { announce } from '../widgets/notices.svelte';
import { layout } from '../workbench/layout.svelte';
import { workspace } from '../workbench/workspace.svelte';

export type Verdict =
  | { readonly state: 'running' | 'stopped' }
  | { readonly state: 'passed'; readonly seconds: number }
  | { readonly state: 'failed'; readonly failure: RunFailure };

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
  coverage = $state.raw<readonly FileCoverage[]>([]);
  readonly failed = $derived([...this.verdicts.values()].filter(({ state }) => state === 'failed'));

  /** The run under way, if it is one of tests. */
  private tally: { passed: number; failed: number; current: TestId | null } | null = null;

  listen(): void {
    host.on(RUN.started, ({ mode }) => {
      if (mode === 'test') this.tally = { passed: 0, failed: 0, current: null };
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
      this.coverage = progress.files;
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
    this.tally!.failed++;
    this.record(test, { state: 'failed', failure: failures[0] });
    output.say(
      { kind: 'note', text: `${heading}:\n` },
      ...failures.flatMap((failure) => failurePieces(failure, shorten)),
    );
    layout.show('output');
  }

  private conclude(isStopped: boolean, failure: RunFailure | null): void {
    if (this.tally === null) return;
    const { passed, failed, current } = this.tally;
    this.tally = null;
    if (current)
      this.record(current, failure ? { state: 'failed', failure } : { state: 'stopped' });
    if (isStopped || failure) return;
    const summary = `${passed} passed${failed > 0 ? `, ${failed} failed` : ''}`;
    output.say({ kind: 'note', text: `${summary}\n` });
    // The run's own announcement of its end would otherwise replace this one.
    queueMicrotask(() => announce(`Tests: ${summary}`));
  }
}

export const results = new TestResults();
