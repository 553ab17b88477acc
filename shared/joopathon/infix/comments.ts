import type { Span } from '../../text/source';
import { withoutMargin } from '../../text/white-space';
import type { SyntaxTree } from '../syntax/tree';
import { linked } from './marks';

interface Remark extends Span {
  readonly lines: readonly string[];
}

/** A file's comments, and its syntax errors as comments. Each is handed out once. */
export class Comments {
  private readonly remarks: Remark[];
  private readonly taken = new Set<Remark>();

  constructor(private readonly tree: SyntaxTree) {
    const { source, comments, diagnostics } = tree;
    const errors = diagnostics
      .filter(({ severity }) => severity === 'error')
      .map(({ span, message }) => ({
        ...span,
        lines: [commentLine(`# Syntax error: ${message}`)],
      }));
    const written = comments.map(({ start, end }) => {
      return { start, end, lines: linesOf(source.slice({ start, end })) };
    });
    this.remarks = [...written, ...errors].sort((a, b) => a.start - b.start);
  }

  /** The lines of those that start in a stretch. With `keepsGaps`, an empty line follows where one did. */
  take(start: number, end: number, keepsGaps = false): string[] {
    const lines: string[] = [];
    for (let at = this.firstFrom(start); this.remarks[at]?.start < end; at++) {
      const remark = this.remarks[at];
      if (this.taken.has(remark)) continue;
      this.taken.add(remark);
      for (const line of remark.lines) lines.push(linked(remark, line));
      if (keepsGaps && this.hasGapAfter(remark.end)) lines.push('');
    }
    return lines;
  }

  /** What ends the line after an offset, with the spaces that go before it; or nothing. */
  takeTrailing(offset: number): string {
    const remark = this.remarks.at(this.firstFrom(offset));
    if (remark === undefined || remark.lines.length > 1 || this.taken.has(remark)) return '';
    if (!this.matchesAt(STATEMENT_END, offset) || STATEMENT_END.lastIndex < remark.start) return '';
    this.taken.add(remark);
    return `  ${linked(remark, remark.lines[0])}`;
  }

  /** Whether the line that holds an offset ends there, and an empty one comes next. */
  hasGapAfter(offset: number): boolean {
    return this.matchesAt(GAP, offset);
  }

  private matchesAt(pattern: RegExp, offset: number): boolean {
    pattern.lastIndex = offset;
    return pattern.test(this.tree.source.text);
  }

  private firstFrom(offset: number): number {
    let [low, high] = [0, this.remarks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.remarks[middle].start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

const STATEMENT_END = /[ \t;]*/y;
const GAP = /[ \t;]*(?:#.*)?\n[ \t]*\n/y;

function linesOf(comment: string): string[] {
  if (comment.startsWith('#')) return [commentLine(comment)];
  const inside = comment.startsWith('{#') ? comment.slice(2, -2) : comment.slice(1, -1);
  return withoutMargin(inside)
    .split('\n')
    .map((line) => commentLine(`# ${line}`));
}

export function commentLine(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, ' ').trimEnd();
}
