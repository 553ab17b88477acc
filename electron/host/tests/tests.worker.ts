/** Finds tests for as long as it is asked to, or runs them once. */
import type { Failure } from '../../../shared/language/language';
import type { FoundTest } from '../../../shared/language/testing';
import type { RunFailure, RunOutcome } from '../../../shared/protocol/run';
import { languageOf } from '../../../shared/registry/languages';
import { findTests, testableFiles, type TestFile } from '../../../shared/tools/testing/find-tests';
import { TestRun, type TestListener } from '../../../shared/tools/testing/test-run';
import { outcomeForPage } from '../run/outcome';
import { NO_SCREEN } from '../../../shared/stage/no-screen';
import { filesOf, ioOf } from '../run/surroundings';
import { HostLink } from '../workers/host-link';
import type { FindOrder, FromTests, RunOrder, ToTests } from './messages';

const link = new HostLink<ToTests, FromTests>();

function find({ launch, paths }: FindOrder): Promise<TestFile[]> {
  const files = filesOf(launch);
  return findTests(paths ?? testableFiles(launch.folder, files, languageOf), files, languageOf);
}

async function run({ launch, only, coverage }: RunOrder): Promise<RunOutcome> {
  const { folder } = launch;
  const forPage = (failure: Failure): RunFailure =>
    outcomeForPage({ exitCode: 1, failure }, launch).failure!;
  let exitCode = 0;
  const listener: TestListener = {
    onStart: (path, name) => link.send({ kind: 'started', path, name }),
    onResult(path, name, failure, seconds) {
      if (failure) exitCode = 1;
      link.send({ kind: 'ended', path, name, failure: failure && forPage(failure), seconds });
    },
    onFileFailure({ path }, failures) {
      exitCode = 1;
      link.send({ kind: 'file-failed', path, failures: failures.map(forPage) });
    },
  };
  const files = filesOf(launch);
  const testRun = new TestRun(
    { files, languageOf, ioOf: (path) => ioOf(launch, path, { ...link.terminal, ...NO_SCREEN }) },
    listener,
    coverage,
  );

  const paths = only
    ? [...new Set(only.map(({ path }) => path))]
    : testableFiles(folder, files, languageOf);
  for (const { path, tests } of await findTests(paths, files, languageOf)) {
    const isWanted = ({ name }: FoundTest): boolean =>
      only?.some((it) => it.path === path && (it.name ?? name) === name) ?? true;
    await testRun.runFile({ path, tests: tests.filter(isWanted) });
  }
  if (coverage) link.send({ kind: 'coverage', files: await testRun.coverageWith(paths) });
  return { exitCode, failure: null };
}

async function serve(): Promise<never> {
  for (;;) {
    const order = link.receive();
    if (order.kind === 'run') link.finish(await run(order));
    else link.send(await find(order));
  }
}

void serve();
