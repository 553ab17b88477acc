import {
  reportText,
  ROW_KINDS,
  type LexerReport,
  type ReportRow,
} from '../../shared/language/lexer-report';

/** A report as two arrays, which pass between threads with no copy. Objects would take frames. */
export interface PackedReport {
  /** In UTF-16 units. */
  readonly text: Uint16Array;
  /** For each row: its kind, where its line of `text` ends, and its span (−1 for none). */
  readonly cells: Int32Array;
}

const UTF_16 = new TextDecoder('utf-16le');
const CELLS_PER_ROW = 4;
/** A row may hold a whole line of the source, and no pane is as wide as this. */
const LONGEST_SHOWN = 500;

export function pack(report: LexerReport): PackedReport {
  const cells = new Int32Array(report.rows.length * CELLS_PER_ROW);
  let textEnd = -1;
  report.rows.forEach(({ kind, text, span }, index) => {
    textEnd += text.length + 1;
    const row = [ROW_KINDS.indexOf(kind), textEnd, span?.start ?? -1, span?.end ?? -1];
    cells.set(row, index * CELLS_PER_ROW);
  });
  const whole = reportText(report);
  const text = new Uint16Array(whole.length);
  for (let at = 0; at < whole.length; at++) text[at] = whole.charCodeAt(at);
  return { text, cells };
}

export function wholeText({ text }: PackedReport): string {
  return UTF_16.decode(text);
}

export function rowCount({ cells }: PackedReport): number {
  return cells.length / CELLS_PER_ROW;
}

export function rowAt({ text, cells }: PackedReport, index: number): ReportRow {
  const at = index * CELLS_PER_ROW;
  const [kind, textEnd, start, end] = cells.subarray(at, at + CELLS_PER_ROW);
  const textStart = index === 0 ? 0 : cells[at - CELLS_PER_ROW + 1] + 1;
  return {
    kind: ROW_KINDS[kind],
    text: UTF_16.decode(text.subarray(textStart, Math.min(textEnd, textStart + LONGEST_SHOWN))),
    span: start < 0 ? null : { start, end },
  };
}

/** The row of the token at an offset; failing that, of its line; failing that, −1. */
export function rowAtOffset(report: PackedReport, offset: number): number {
  let low = -1;
  let high = rowCount(report);
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((rowAt(report, middle).span?.start ?? -1) <= offset) low = middle;
    else high = middle;
  }
  for (let index = low; index >= 0; index--) {
    const { kind, span } = rowAt(report, index);
    if (span !== null && offset <= span.end) return index;
    if (kind === 'line' || span === null) break;
  }
  return -1;
}
