/** A stretch of a source's text, in UTF-16 offsets from 0. The end is not included. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A place as people count it: both from 1, the column in code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The decoded text of one file. Every line end is `\n`, whatever the file had. */
export class Source {
  readonly text: string;
  private knownLineStarts: number[] | null = null;

  constructor(
    readonly path: string,
    text: string,
    /** What the reader had to guess about the file, to be reported as a warning. */
    readonly warning: string | null = null,
  ) {
    this.text = normalizeLineEnds(text);
  }

  get lineCount(): number {
    return this.lineStarts.length;
  }

  /** The line, from 1, that holds an offset. */
  lineAt(offset: number): number {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** The span of a line, from 1, without its line end. */
  lineSpan(line: number): Span {
    const start = this.lineStarts[line - 1] ?? this.text.length;
    const next = this.lineStarts[line] ?? this.text.length + 1;
    return { start, end: next - 1 };
  }

  lineText(line: number): string {
    return this.slice(this.lineSpan(line));
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end);
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    let column = 1;
    for (let at = this.lineStarts[line - 1]; at < offset; at++) {
      if (!isLowSurrogate(this.text.charCodeAt(at))) column++;
    }
    return { line, column };
  }

  private get lineStarts(): number[] {
    if (this.knownLineStarts === null) {
      const starts = [0];
      for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) {
        starts.push(at + 1);
      }
      this.knownLineStarts = starts;
    }
    return this.knownLineStarts;
  }
}

export function normalizeLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

export function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}
