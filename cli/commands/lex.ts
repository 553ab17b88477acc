import { Option, type Command } from 'commander';
import { absolutePath } from '../../electron/host/system/disk';
import { writeOutput } from '../../electron/host/system/standard-streams';
import { joopathon } from '../../shared/joopathon/language';
import {
  countTokens,
  lexerReport,
  reportText,
  type Lexicon,
  type ReportedToken,
  type ReportForm,
} from '../../shared/language/lexer-report';
import { languageOf } from '../../shared/registry/languages';
import { isLowSurrogate, type Position, type Source } from '../../shared/text/source';
import { PROGRAM_FAULT, UsageError } from '../fault';
import { readSource } from '../read-source';

interface Options {
  readonly detail?: boolean;
  readonly json?: boolean;
}

export function define(joop: Command): void {
  joop
    .command('lex')
    .description('print the lexer report of a file')
    .argument('<file>', 'a source file')
    .addOption(new Option('--summary', 'count the tokens (default)').conflicts('detail'))
    .option('--detail', 'list each line and its tokens')
    .option('--json', 'write the report as JSON')
    .action(lex);
}

async function lex(file: string, options: Options): Promise<void> {
  const language = languageOf(absolutePath(file)) ?? joopathon;
  const lexicon = await language.lexicon?.();
  if (!lexicon) throw new UsageError(`lex does not apply to ${language.name}`);
  const source = readSource(file);
  const form = options.detail ? 'detail' : 'summary';
  const report = lexerReport(lexicon, source, form);
  if (report.tokens.some(({ isError }) => isError)) process.exitCode = PROGRAM_FAULT;
  writeOutput(options.json ? asJson(lexicon, source, report.tokens, form) : reportText(report));
}

function asJson(
  lexicon: Lexicon,
  source: Source,
  tokens: readonly ReportedToken[],
  form: ReportForm,
): string {
  const positionAt = positionCounter(source.text);
  const rows = [];
  const errors = [];
  for (const { start, category, code, value, converted, isError } of tokens) {
    const place = positionAt(start);
    if (form === 'detail')
      rows.push({ ...place, category, code, value, converted: converted || null });
    if (isError) errors.push({ ...place, message: converted });
  }
  const summary = countTokens(lexicon, tokens);
  const report = form === 'detail' ? { summary, tokens: rows, errors } : { summary, errors };
  return `${JSON.stringify(report, null, 2)}\n`;
}

/** For offsets that come in order. Counting on from the last keeps a very long line linear. */
function positionCounter(text: string): (offset: number) => Position {
  let at = 0;
  let line = 1;
  let column = 1;
  return (offset) => {
    for (; at < offset; at++) {
      if (text[at] === '\n') {
        line++;
        column = 1;
      } else if (!isLowSurrogate(text.charCodeAt(at))) {
        column++;
      }
    }
    return { line, column };
  };
}
