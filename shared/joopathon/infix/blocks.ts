/** Statements one below another, each with its comments and the empty line after it. */
import type { Span } from '../../text/source';
import type { Block } from '../syntax/tree';
import { indented, isRemark, linked } from './marks';
import { statement } from './statements';
import type { Writer } from './writer';

/** The lines of one statement or definition. The one before it in the source ends at `from`. */
export function annotated(w: Writer, from: number, node: Span, write: () => string): string[] {
  const { comments } = w;
  const leading = comments.take(from, node.start, true);
  const above: string[] = [];
  const text = w.within({ above, unseenAbove: [] }, write);
  const inner = comments.take(node.start, node.end);
  const own =
    text === ''
      ? comments.takeTrailing(node.end).trimStart()
      : linked(node, text) + comments.takeTrailing(node.end);
  const lines = [...leading, ...inner, ...above, ...(own === '' ? [] : [own])];
  return lines.length > 0 && comments.hasGapAfter(node.end) ? [...lines, ''] : lines;
}

export function blockLines(w: Writer, { start, end, statements }: Block): string[] {
  const lines = statements.flatMap((node, at) =>
    annotated(w, statements[at - 1]?.end ?? start, node, () => statement(w, node)),
  );
  return withSingleGaps([...lines, ...w.comments.take(statements.at(-1)?.end ?? start, end)]);
}

/** With no empty line at either end, and never two together. */
export function withSingleGaps(lines: readonly string[]): string[] {
  const last = lines.findLastIndex((line) => line !== '');
  return lines.filter((line, at) => line !== '' || (at > 0 && at < last && lines[at - 1] !== ''));
}

/** Python's blocks cannot be empty. */
export function orPass(lines: readonly string[]): readonly string[] {
  return lines.every(isRemark) ? [...lines, 'pass'] : lines;
}

/** A part of a compound statement, such as an `elif`. */
export interface Section {
  heading(): string;
  readonly body: Block;
  /** Writes the block's lines, where more is needed than its statements. */
  lines?(): readonly string[];
}

export function sections(w: Writer, start: number, parts: readonly Section[]): string[] {
  return parts.flatMap(({ heading, body, lines = () => blockLines(w, body) }, at) => {
    const span = {
      start: parts[at - 1]?.body.end ?? start,
      end: Math.min(body.start + 1, body.end),
    };
    const head = `${linked(span, `${heading()}:`)}${w.comments.takeTrailing(span.end)}`;
    const above = w.comments.take(span.start, body.start);
    return [...above, head + indented(`\n${orPass(lines()).join('\n')}`)];
  });
}

export function compound(w: Writer, start: number, parts: readonly Section[]): string {
  return sections(w, start, parts).join('\n');
}
