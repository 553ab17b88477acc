import { isLowSurrogate, type Source, type Span } from '../../text/source';

/** A stretch of a file, with enough of its line to show in a list. */
export interface Match extends Span {
  /** From 1. */
  readonly line: number;
  readonly before: string;
  readonly text: string;
  readonly after: string;
  /** What Replace would put in its place. */
  readonly replacement?: string;
}

export interface FileMatches {
  readonly path: string;
  /** In order, and never empty. */
  readonly matches: readonly Match[];
}

/** How much of the line is kept on each side, in UTF-16 units. */
const CONTEXT = 80;

export function excerptOf(source: Source, { start, end }: Span): Match {
  const { text } = source;
  const line = source.lineAt(start);
  const whole = (offset: number): number =>
    offset + Number(isLowSurrogate(text.charCodeAt(offset)));
  const first = Math.max(source.lineSpan(line).start, whole(start - CONTEXT));
  const last = Math.min(source.lineSpan(source.lineAt(end)).end, whole(end + CONTEXT));
  return {
    start,
    end,
    line,
    before: text.slice(first, start).trimStart(),
    text: text.slice(start, end),
    after: text.slice(end, last).trimEnd(),
  };
}
