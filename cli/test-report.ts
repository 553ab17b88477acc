import { diskTree, shortPath } from '../electron/host/system/disk';
import { writeOutput } from '../electron/host/system/standard-streams';
import { systemIo } from '../electron/host/system/system-io';
import { terminalIo } from '../electron/host/system/terminal-io';
import { formatFailure } from '../shared/language/format-failure';
import type { Io } from '../shared/world/io';
import type { Failure } from '../shared/language/language';
import { countLines, describeMissed, type FileCoverage } from '../shared/tools/testing/coverage';
import { summarize } from '../shared/tools/testing/summary';
import type { TestFile } from '../shared/tools/testing/find-tests';
import type { TestResult } from '../shared/tools/testing/junit';
import type { TestListener } from '../shared/tools/testing/test-run';
import { displayWidth } from '../shared/text/display-width';

const GREEN = 32;
const RED = 31;
const DETAIL_INDENT = ' '.repeat(8);

/** What `joop test` prints, among the output of the tests themselves. */
export class TestReport implements TestListener {
  readonly results: TestResult[] = [];
  private readonly colour = process.stdout.isTTY === true && !process.env.NO_COLOR;
  private readonly counts = { passed: 0, failed: 0, 'not run': 0 };
  private failedFiles = 0;
  private isAtLineStart = true;

  ioOf(path: string): Io {
    const write = (text: string): void => {
      writeOutput(text);
      if (text !== '') this.isAtLineStart = text.endsWith('\n');
    };
    return { ...terminalIo(path, []), ...systemIo(process.cwd(), { entry: path }), write };
  }

  beginFile(path: string): void {
    this.say(shortPath(path));
  }

  onStart(): void {}

  onResult(path: string, name: string, failure: Failure | null, seconds: number): void {
    this.results.push({ path, name, seconds, failures: failure ? [failure] : [], hasRun: true });
    this.counts[failure ? 'failed' : 'passed']++;
    this.say(`  ${failure ? this.paint(RED, 'FAIL') : this.paint(GREEN, 'ok  ')}  ${name}`);
    if (failure) this.explain(failure);
  }

  onFileFailure({ path, tests }: TestFile, failures: readonly Failure[]): void {
    for (const { name } of tests.length > 0 ? tests : [{ name: '(start-up)' }]) {
      this.results.push({ path, name, seconds: 0, failures, hasRun: false });
    }
    this.failedFiles++;
    this.counts['not run'] += tests.length;
    this.say(`  ${this.paint(RED, 'FAIL')}  the file cannot start, so its tests were not run`);
    for (const failure of failures) this.explain(failure);
  }

  showCoverage(files: readonly FileCoverage[]): void {
    if (files.length === 0) return;
    const rows = [
      ...files.map((file) => [shortPath(file.path), [file], describeMissed(file)] as const),
      ['total', files, ''] as const,
    ];
    const width = rows.reduce((most, [name]) => Math.max(most, displayWidth(name)), 0);
    const line = (name: string, lines: string, percent: string, missed: string): string =>
      `${name}${' '.repeat(width - displayWidth(name))}  ${lines.padStart(11)}  ` +
      `${percent.padStart(8)}  ${missed}`.trimEnd();

    this.say(`\n${line('file', 'lines run', 'coverage', 'not run')}`);
    for (const [name, counted, missed] of rows) {
      const { run, total, percent } = countLines(counted);
      this.say(line(name, `${run}/${total}`, `${percent}%`, missed));
    }
  }

  /** Prints the summary, and tells whether all is well. */
  conclude(): boolean {
    const isWell = this.counts.failed === 0 && this.failedFiles === 0;
    const summary = summarize(this.counts, this.failedFiles);
    if (summary !== '') this.say(`\n${this.paint(isWell ? GREEN : RED, summary)}`);
    else this.say('No tests found. A test is a function whose name starts with test-');
    return isWell;
  }

  /** An `assert` with no message says little, so the line that raised is shown too. */
  private explain(failure: Failure): void {
    const text = formatFailure(failure, { colour: this.colour, shortenPath: shortPath });
    const lines = text.trimEnd().split('\n');
    const place = failure.kind === 'exception' ? failure.traceback.frames[0]?.place : null;
    const code = place && diskTree.read(place.path)?.lineText(place.line).trim();
    if (code)
      lines.splice(lines.findIndex((line) => line.startsWith('  at ')) + 1, 0, `    ${code}`);
    this.say(lines.map((line) => DETAIL_INDENT + line).join('\n'));
  }

  private say(text: string): void {
    writeOutput(`${this.isAtLineStart ? '' : '\n'}${text}\n`);
    this.isAtLineStart = true;
  }

  private paint(code: number, text: string): string {
    return this.colour ? `\x1b[${code}m${text}\x1b[0m` : text;
  }
}
