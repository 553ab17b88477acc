import type { Span } from '../../text/source';

export const CODE_FENCE = '~~~';
export const TEST_FENCE = '```';

const ANY_FENCE = /(?:^|[ \t\r\n])(?:~~~|```)(?=$|[ \t\r\n])/;

export function hasFences(text: string): boolean {
  return ANY_FENCE.test(text);
}

export function isSeparator(character: number): boolean {
  return character === 32 || character === 10 || character === 9 || character === 13;
}

export interface Token extends Span {
  readonly text: string;
}

/** Cuts a text at its white space, one token at a time. */
export class Scanner {
  private at = 0;

  constructor(private readonly text: string) {}

  next(): Token | null {
    const { text } = this;
    let start = this.at;
    while (isSeparator(text.charCodeAt(start))) start++;
    if (start >= text.length) return null;
    let end = start;
    while (end < text.length && !isSeparator(text.charCodeAt(end))) end++;
    this.at = end;
    return { start, end, text: text.slice(start, end) };
  }

  /** Gives the offset at which the line ends. */
  skipLine(): number {
    const end = this.text.indexOf('\n', this.at);
    this.at = end < 0 ? this.text.length : end;
    return this.at;
  }
}

/**
 * Gives the tokens of a file that are code. It cannot list them ahead of time, because `//` is a
 * word like any other, and what it skips may be a fence.
 */
export class Reader extends Scanner {
  /** Those that have been passed so far. */
  readonly fences: Token[] = [];
  private isCode: boolean;

  constructor(
    text: string,
    private readonly readsTests = false,
  ) {
    super(text);
    this.isCode = !hasFences(text);
    if (this.isCode && text.startsWith('#!/')) this.skipLine();
  }

  override next(): Token | null {
    for (let token = super.next(); token !== null; token = super.next()) {
      if (token.text === CODE_FENCE || token.text === TEST_FENCE) {
        this.fences.push(token);
        if (token.text === CODE_FENCE || this.readsTests) this.isCode = !this.isCode;
      } else if (this.isCode) {
        return token;
      }
    }
    return null;
  }
}
