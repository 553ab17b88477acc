/** Text being laid out. It writes no trailing spaces and no line end before the first word. */
export class Page {
  /** That of the line in hand. */
  indentation = 0;
  column = 0;
  private readonly parts: string[] = [];
  private pendingLineEnds = 0;

  get text(): string {
    return this.parts.length === 0 ? '' : `${this.parts.join('')}\n`;
  }

  /** Starts a new line, perhaps after a blank one. Asking twice makes no difference. */
  newLine(indentation: number, afterBlank = false): void {
    this.pendingLineEnds = afterBlank ? 2 : 1;
    this.indentation = this.column = indentation;
  }

  write(text: string): void {
    if (this.pendingLineEnds > 0 && this.parts.length > 0) {
      this.parts.push('\n'.repeat(this.pendingLineEnds), ' '.repeat(this.indentation));
    }
    this.pendingLineEnds = 0;
    this.parts.push(text);
    const lineEnd = text.lastIndexOf('\n');
    this.column = lineEnd < 0 ? this.column + text.length : text.length - lineEnd - 1;
  }
}
