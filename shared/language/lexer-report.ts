/** The lexer report. A language lists its tokens, and both forms are laid out here. */
import type { Source, Span } from '../text/source';
import { trimWhiteSpace } from '../text/white-space';

export interface Lexicon {
  /** In the order of the summary. */
  readonly groups: readonly { readonly name: string; readonly categories: readonly string[] }[];
  /** In the order of the text. Runs none of it. */
  tokens(source: Source): ReportedToken[];
}

/** One row of the detail, under the line on which it starts. */
export interface ReportedToken extends Span {
  /** Null for a row that the summary does not count, such as the end of a block comment. */
  readonly category: string | null;
  /** Of up to three characters. */
  readonly code: string;
  /** On one line. */
  readonly value: string;
  /** Empty if there is none. For an error, what is wrong and how to mend it. */
  readonly converted: string;
  readonly isError: boolean;
}

export type ReportForm = 'summary' | 'detail';

export const ROW_KINDS = ['heading', 'count', 'line', 'token', 'error'] as const;

export interface ReportRow {
  readonly kind: (typeof ROW_KINDS)[number];
  readonly text: string;
  /** What it stands for in the source. The spans of a report start in order. */
  readonly span: Span | null;
}

export interface LexerReport {
  readonly rows: readonly ReportRow[];
  readonly tokens: readonly ReportedToken[];
}

export function lexerReport(lexicon: Lexicon, source: Source, form: ReportForm): LexerReport {
  const tokens = lexicon.tokens(source);
  const rows = form === 'detail' ? detail(source, tokens) : summary(lexicon, source, tokens);
  return { rows, tokens };
}

export function reportText({ rows }: LexerReport): string {
  return rows.map(({ text }) => `${text}\n`).join('');
}

/** How many tokens there are of each category, by group. What is empty is left out. */
export function countTokens(
  lexicon: Lexicon,
  tokens: readonly ReportedToken[],
): Record<string, Record<string, number>> {
  const counts = new Map<string | null, number>();
  for (const { category } of tokens) counts.set(category, (counts.get(category) ?? 0) + 1);
  const groups: Record<string, Record<string, number>> = {};
  for (const { name, categories } of lexicon.groups) {
    for (const category of categories) {
      const count = counts.get(category);
      if (count !== undefined) (groups[name] ??= {})[category] = count;
    }
  }
  return groups;
}

function summary(lexicon: Lexicon, source: Source, tokens: readonly ReportedToken[]): ReportRow[] {
  const rows: ReportRow[] = [];
  for (const [group, counts] of Object.entries(countTokens(lexicon, tokens))) {
    rows.push(heading(group));
    for (const [category, count] of Object.entries(counts)) {
      rows.push({ kind: 'count', text: `  ${category} (${count})`, span: null });
    }
  }
  const errors = tokens.filter(({ isError }) => isError);
  if (errors.length > 0) rows.push(heading('Error messages:'));
  for (const error of errors) {
    const text = `  Line ${source.lineAt(error.start)}, ${error.converted}`;
    rows.push({ kind: 'error', text, span: error });
  }
  return rows;
}

function detail(source: Source, tokens: readonly ReportedToken[]): ReportRow[] {
  const rows = [heading('LN # TYP VAL CNV'), heading('==== === === ===')];
  let next = 0;
  for (let line = 1; line <= source.lineCount; line++) {
    const span = source.lineSpan(line);
    const text = trimWhiteSpace(source.slice(span));
    if (text === '') continue;
    rows.push({ kind: 'line', text: `${String(line).padStart(4, '0')} [ ${text} ]`, span });
    while (next < tokens.length && tokens[next].start <= span.end)
      rows.push(tokenRow(tokens[next++]));
  }
  return rows;
}

function tokenRow(token: ReportedToken): ReportRow {
  const { code, value, converted, isError } = token;
  const text = `     ${code.padEnd(3)} ${value}${converted === '' ? '' : ` ${converted}`}`;
  return { kind: isError ? 'error' : 'token', text, span: token };
}

function heading(text: string): ReportRow {
  return { kind: 'heading', text, span: null };
}
