import { dirname } from 'node:path';
import type { Command } from 'commander';
import { absolutePath, diskTree, shortPath } from '../../electron/host/system/disk';
import { systemIo } from '../../electron/host/system/system-io';
import { advised } from '../../shared/language/advice';
import { joopathon } from '../../shared/joopathon/language';
import { languageOf } from '../../shared/registry/languages';
import { findEntry } from '../../shared/project/entry';
import { unlessUnreadable } from '../../shared/text/source-tree';
import { findTests, testableFiles, type TestFile } from '../../shared/tools/testing/find-tests';
import { junitXml } from '../../shared/tools/testing/junit';
import { TestRun } from '../../shared/tools/testing/test-run';
import { hasErrors } from '../../shared/text/diagnostic';
import { IoError } from '../../shared/world/io';
import { PROGRAM_FAULT, UsageError } from '../fault';
import { reportDiagnostics } from '../report';
import { TestReport } from '../test-report';

interface Options {
  readonly coverage?: boolean;
  readonly filter?: string;
  readonly junit?: string;
}

export function define(joop: Command): void {
  joop
    .command('test')
    .description('run every module function named test-…')
    .argument('[target]', 'a project folder, or a file with all that it imports', '.')
    .option('--coverage', 'also report which lines ran')
    .option('-k, --filter <text>', 'run only the tests whose names contain this text')
    .option('--junit <file>', 'also write the results to a file, as JUnit XML')
    .action(async (target: string, options: Options) => {
      process.exitCode = await test(absolutePath(target), options);
    });
}

/** Gives the exit status. */
async function test(target: string, options: Options): Promise<number> {
  const { coverage: measuresCoverage = false, filter, junit } = options;
  const isFolder = diskTree.list(target) !== null;
  const paths = isFolder ? modulesBelow(target) : await modulesOf(target);
  if (paths === null) return PROGRAM_FAULT;

  const report = new TestReport();
  const surroundings = { files: diskTree, languageOf, ioOf: (path: string) => report.ioOf(path) };
  const run = new TestRun(surroundings, report, measuresCoverage);
  const found = await findTests(paths, diskTree, languageOf);
  for (const file of filter === undefined ? found : filtered(found, filter)) {
    report.beginFile(file.path);
    await run.runFile(file);
  }
  if (measuresCoverage) report.showCoverage(await run.coverageWith(paths));
  const isWell = report.conclude();
  if (junit !== undefined) saveJunit(junit, report);
  return isWell ? 0 : PROGRAM_FAULT;
}

/** A file whose errors may be hiding its tests is kept, so that they are reported. */
function filtered(files: readonly TestFile[], filter: string): TestFile[] {
  const wanted = filter.normalize();
  const kept = files.flatMap(({ path, tests: all }) => {
    const tests = all.filter(({ name }) => name.includes(wanted));
    return tests.length > 0 || all.length === 0 ? [{ path, tests }] : [];
  });
  if (kept.length === 0) throw new UsageError(`no test has "${filter}" in its name`);
  return kept;
}

function saveJunit(path: string, { results }: TestReport): void {
  const io = systemIo(process.cwd());
  try {
    io.makeFolder(dirname(path));
    io.writeFile(path, junitXml(results, shortPath));
  } catch (error) {
    throw error instanceof IoError ? new UsageError(error.message) : error;
  }
}

/** Null once a fault of the manifest has been reported. Tests need no entry. */
function modulesBelow(folder: string): readonly string[] | null {
  const found = unlessUnreadable(() => findEntry(folder, diskTree));
  reportDiagnostics(found?.diagnostics ?? []);
  if (found?.entry === null) return null;
  const paths = testableFiles(folder, diskTree, languageOf);
  if (paths.length > 0) return paths;
  throw found ? notApplicable(found.entry) : new UsageError(`${folder} has no source files`);
}

/** Null once its errors have been reported. */
async function modulesOf(file: string): Promise<readonly string[] | null> {
  const testing = await languageOf(file)?.testing?.();
  if (diskTree.readBytes(file) === null) {
    throw new UsageError(`there is no file or folder ${shortPath(file)}`);
  }
  if (testing === undefined) throw notApplicable(file);
  const { diagnostics, paths } = testing.load(file, diskTree);
  if (!hasErrors(diagnostics)) return paths;
  reportDiagnostics(await advised(diagnostics, languageOf(file)));
  return null;
}

function notApplicable(file: string): UsageError {
  const subject = languageOf(file)?.name ?? shortPath(file);
  return new UsageError(
    `test does not apply to ${subject}: it runs the test-… functions of ${joopathon.name} ` +
      'source. Test fences run with: joop run --tests',
  );
}
