import type { Source } from '../../../text/source';
import { isWhiteSpace } from '../../../text/white-space';
import { readString, startsString } from './literals';
import { Category, type Token } from './token';
import { classifyWord, KNOWN_WORDS } from './words';

const NEWLINE = 0x0a;

/** For each ASCII character, whether it is a delimiter. */
const DELIMITERS = new Uint8Array(0x80);
for (const delimiter of '();{}#"') DELIMITERS[delimiter.charCodeAt(0)] = 1;

export function endsWord(code: number): boolean {
  return (code < 0x80 && DELIMITERS[code] === 1) || isWhiteSpace(code);
}

/** Every token of a source, comments and invalid ones included. */
export function scan(source: Source): Token[] {
  return scanText(source.text);
}

export function scanText(text: string): Token[] {
  const scanner = new Scanner(text);
  const tokens: Token[] = [];
  for (let token = scanner.next(); token.category !== Category.End; token = scanner.next()) {
    tokens.push(token);
  }
  return tokens;
}

/** Gives one token at a time. No text is an error to it: what fits no form is an invalid token. */
export class Scanner {
  private startsLine = true;

  /** `at` must not be within a token. */
  constructor(
    private readonly text: string,
    private at = 0,
  ) {}

  next(): Token {
    const { text } = this;
    this.skipWhiteSpace();
    const start = this.at;
    if (start >= text.length) return this.take(Category.End, start);
    switch (text[start]) {
      case '(':
        return this.take(Category.Open, start + 1, '(');
      case ')':
        return this.take(Category.Close, start + 1, ')');
      case ';':
        return this.take(Category.Semicolon, start + 1, ';');
      case '#':
        return this.lineComment();
      case '{':
        return this.blockComment();
      case '}':
        return this.take(Category.BadSymbol, start + 1);
      case '"':
      case '$':
        return startsString(text, start) ? this.string() : this.word();
      default:
        return this.word();
    }
  }

  private skipWhiteSpace(): void {
    for (; this.at < this.text.length; this.at++) {
      const code = this.text.charCodeAt(this.at);
      if (code === NEWLINE) this.startsLine = true;
      else if (!isWhiteSpace(code)) return;
    }
  }

  private take(category: Category, end: number, word = ''): Token {
    const token = { category, start: this.at, end, word, startsLine: this.startsLine };
    this.at = end;
    this.startsLine = false;
    return token;
  }

  private word(): Token {
    const { text } = this;
    let end = this.at + 1;
    while (end < text.length && !endsWord(text.charCodeAt(end))) end++;
    const written = text.slice(this.at, end);
    const known = KNOWN_WORDS.get(written);
    return this.take(known?.category ?? classifyWord(written), end, known?.word);
  }

  private string(): Token {
    const { end, isClosed, fault } = readString(this.text, this.at);
    if (!isClosed) return this.take(Category.BadSymbol, end);
    return this.take(fault === null ? Category.String : Category.BadEscape, end);
  }

  private lineComment(): Token {
    const end = this.text.indexOf('\n', this.at);
    return this.take(Category.LineComment, end < 0 ? this.text.length : end);
  }

  private blockComment(): Token {
    const end = blockCommentEnd(this.text, this.at);
    if (end < 0) return this.take(Category.BadSymbol, this.text.length);
    const token = this.take(Category.BlockComment, end);
    this.startsLine = token.startsLine || this.text.slice(token.start, end).includes('\n');
    return token;
  }
}

/** Just past the end of the comment that opens at an offset, or -1 if it has none. */
function blockCommentEnd(text: string, start: number): number {
  if (text[start + 1] === '#') {
    const close = text.indexOf('#}', start + 2);
    return close < 0 ? -1 : close + 2;
  }
  let close = text.indexOf('}', start);
  while (close >= 0 && text[close - 1] === '\\') close = text.indexOf('}', close + 1);
  return close < 0 ? -1 : close + 1;
}
