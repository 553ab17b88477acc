/** Results in the JUnit XML format, which CI services read. */
import { formatFailure } from '../../language/format-failure';
import type { Failure } from '../../language/language';

export interface TestResult {
  readonly path: string;
  readonly name: string;
  readonly seconds: number;
  /** Empty if it passed. */
  readonly failures: readonly Failure[];
  /** False if its file could not start, which the format calls an error. */
  readonly hasRun: boolean;
}

type Shorten = (path: string) => string;

export function junitXml(results: readonly TestResult[], shorten: Shorten): string {
  const byFile = new Map(results.map(({ path }) => [path, [] as TestResult[]]));
  for (const result of results) byFile.get(result.path)!.push(result);
  const suites = [...byFile].flatMap(([path, own]) => [
    `  <testsuite${attributes({ name: shorten(path), ...totalsOf(own) })}>`,
    ...own.flatMap((result) => testCase(result, shorten)),
    '  </testsuite>',
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes(totalsOf(results))}>`,
    ...suites,
    '</testsuites>\n',
  ].join('\n');
}

function totalsOf(results: readonly TestResult[]): Record<string, string | number> {
  return {
    tests: results.length,
    failures: results.filter(({ hasRun, failures }) => hasRun && failures.length > 0).length,
    errors: results.filter(({ hasRun }) => !hasRun).length,
    time: results.reduce((total, { seconds }) => total + seconds, 0).toFixed(3),
  };
}

function testCase(result: TestResult, shortenPath: Shorten): string[] {
  const { path, name, seconds, failures, hasRun } = result;
  const facts = attributes({ name, classname: shortenPath(path), time: seconds.toFixed(3) });
  if (failures.length === 0) return [`    <testcase${facts}/>`];
  const text = failures.map((each) => formatFailure(each, { colour: false, shortenPath })).join('');
  const [first] = failures;
  const type = first.kind === 'exception' ? first.traceback.type : first.kind;
  const tag = hasRun ? 'failure' : 'error';
  const summary = attributes({ type, message: text.slice(0, text.indexOf('\n')) });
  return [
    `    <testcase${facts}>`,
    `      <${tag}${summary}>${escape(text)}</${tag}>`,
    '    </testcase>',
  ];
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escape(String(value))}"`)
    .join('');
}

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\r': '&#13;',
  '\n': '\n',
};

/** A character that XML cannot hold is written as `\u001b`. */
function escape(text: string): string {
  return text.replace(
    /[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu,
    (found) => ESCAPES[found] ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
