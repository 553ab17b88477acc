import type { Command } from 'commander';
import { absolutePath, diskTree, shortPath } from '../../electron/host/system/disk';
import { joopathon } from '../../shared/joopathon/language';
import { languageOf } from '../../shared/registry/languages';
import { findEntry } from '../../shared/project/entry';
import { unlessUnreadable } from '../../shared/text/source-tree';
import { findTests, testableFiles } from '../../shared/tools/testing/find-tests';
import { TestRun } from '../../shared/tools/testing/test-run';
import { hasErrors } from '../../shared/text/diagnostic';
import { PROGRAM_FAULT, UsageError } from '../fault';
import { reportDiagnostics } from '../report';
import { TestReport } from '../test-report';

export function define(joop: Command): void {
  joop
    .command('test')
    .description('run every module function named test-…')
    .argument('[target]', 'a project folder, or a file with all that it imports', '.')
    .option('--coverage', 'also report which lines ran')
    .action(async (target: string, { coverage = false }: { coverage?: boolean }) => {
      process.exitCode = await test(absolutePath(target), coverage);
    });
}

/** Gives the exit status. */
async function test(target: string, measuresCoverage: boolean): Promise<number> {
  const isFolder = diskTree.list(target) !== null;
  const paths = isFolder ? modulesBelow(target) : await modulesOf(target);
  if (paths === null) return PROGRAM_FAULT;

  const report = new TestReport();
  const surroundings = { files: diskTree, languageOf, ioOf: (path: string) => report.ioOf(path) };
  const run = new TestRun(surroundings, report, measuresCoverage);
  for (const file of await findTests(paths, diskTree, languageOf)) {
    report.beginFile(file.path);
    await run.runFile(file);
  }
  if (measuresCoverage) report.showCoverage(await run.coverageWith(paths));
  return report.conclude() ? 0 : PROGRAM_FAULT;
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
  reportDiagnostics(diagnostics);
  return null;
}

function notApplicable(file: string): UsageError {
  const subject = languageOf(file)?.name ?? shortPath(file);
  return new UsageError(
    `test does not apply to ${subject}: it runs the test-… functions of ${joopathon.name} ` +
      'source. Test fences run with: joop run --tests',
  );
}
