import { advised } from '../../language/advice';
import { errorsAmong } from '../../text/diagnostic';
import type { Io } from '../../world/io';
import type { LanguageFinder, Failure } from '../../language/language';
import type { LoadedTests, TestBed } from '../../language/testing';
import { unlessUnreadable, type SourceTree } from '../../text/source-tree';
import { Coverage, type FileCoverage } from './coverage';
import { testingOf, type TestFile } from './find-tests';

/** How much of the end of its output is shown when start-up code fails. */
const START_UP_OUTPUT_KEPT = 2000;

export interface TestListener {
  /** The file has errors, or its start-up code failed, so none of its tests will run. */
  onFileFailure(file: TestFile, failures: readonly Failure[]): void;
  onStart(path: string, name: string): void;
  onResult(path: string, name: string, failure: Failure | null, seconds: number): void;
}

export interface TestSurroundings {
  readonly files: SourceTree;
  readonly languageOf: LanguageFinder;
  ioOf(path: string): Io;
}

/** Runs test files one after another, each as a program of its own, with no input. */
export class TestRun {
  private readonly coverage = new Coverage();
  private readonly measured = new Set<string>();

  constructor(
    private readonly surroundings: TestSurroundings,
    private readonly listener: TestListener,
    private readonly measuresCoverage: boolean,
  ) {}

  async runFile(file: TestFile): Promise<void> {
    const { diagnostics, paths, open } = await this.load(file.path);
    if (open === null) {
      const errors = await advised(
        errorsAmong(diagnostics),
        this.surroundings.languageOf(file.path),
      );
      const failures = errors.map((diagnostic) => ({ kind: 'diagnostic', diagnostic }) as const);
      return this.listener.onFileFailure(file, failures);
    }
    if (file.tests.length === 0) return;

    // What start-up code shows is the program's own business, unless it fails.
    const io = this.surroundings.ioOf(file.path);
    let heldBack: string | null = '';
    const holding = (write: Io['write']) => (text: string) => {
      if (heldBack === null) write(text);
      else heldBack = (heldBack + text).slice(-START_UP_OUTPUT_KEPT);
    };
    const bed = open({
      ...io,
      readLine: () => '',
      draw: (command) => heldBack === null && io.draw(command),
      write: holding(io.write),
      writeError: holding(io.writeError),
    });
    const { failure } = bed.start();
    if (failure) {
      io.write(heldBack);
      this.listener.onFileFailure(file, [failure, ...adviceOnStartUp(failure)]);
    } else {
      heldBack = null;
      this.runTests(file, bed, io);
    }
    this.measure(paths, bed);
  }

  /** It takes in those of these files that no test has loaded, with none of their lines run. */
  async coverageWith(paths: readonly string[]): Promise<FileCoverage[]> {
    for (const path of paths) {
      if (this.measured.has(path)) continue;
      const testing = await testingOf(path, this.surroundings.languageOf);
      const { files } = this.surroundings;
      const loaded = unlessUnreadable(() => testing?.load(path, files));
      if (loaded?.open) this.measure(loaded.paths, loaded.open(this.surroundings.ioOf(path)));
    }
    return this.coverage.files();
  }

  private async load(path: string): Promise<LoadedTests> {
    return (await testingOf(path, this.surroundings.languageOf))!.load(
      path,
      this.surroundings.files,
    );
  }

  private runTests({ path, tests }: TestFile, bed: TestBed, io: Io): void {
    for (const { name } of tests) {
      this.listener.onStart(path, name);
      const began = io.monotonic();
      const { failure } = bed.run(name);
      this.listener.onResult(path, name, failure, io.monotonic() - began);
    }
  }

  private measure(paths: readonly string[], bed: TestBed): void {
    if (!this.measuresCoverage) return;
    this.coverage.add(bed.statements());
    for (const path of paths) this.measured.add(path);
  }
}

function adviceOnStartUp(failure: Failure): Failure[] {
  if (failure.kind === 'exception' && failure.traceback.type !== 'EOFError') return [];
  const message =
    'hint: start-up code runs before the tests, with no input; move the program into `__main__`';
  return [{ kind: 'message', message }];
}
