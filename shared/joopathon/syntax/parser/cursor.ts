import type { Diagnostic } from '../../../text/diagnostic';
import type { Source, Span } from '../../../text/source';
import { MAX_ERRORS } from '../limits';
import type { Problem } from '../problem';
import { Category, type Token } from '../lexer/token';
import { CLAUSE_OWNERS, indentationOf, isStatementKeyword } from './clues';
import type { TokenStream } from './token-stream';

export interface Finding {
  readonly severity: Diagnostic['severity'];
  readonly problem: Problem;
  /** The offset of the statement, or the clause of one, that it is in. */
  readonly clauseStart: number;
}

/**
 * The parser's place in the tokens, and what it has found wrong.
 *
 * Nothing is thrown. After an error the parser carries on as well as it can, but keeps quiet until
 * the next statement starts, since what else it finds there is most likely the same slip.
 */
export class Cursor {
  readonly findings: Finding[] = [];
  token: Token;
  /** The last token that was read; at the start, the first. */
  previous: Token;
  /** The first token of the innermost statement. */
  statementStart: Token;
  hasFailed = false;
  private index = 0;
  private clauseStart = 0;
  private errorCount = 0;
  private warningCount = 0;

  constructor(
    readonly source: Source,
    private readonly stream: TokenStream,
  ) {
    this.token = this.statementStart = this.previous = stream.tokens.at(0);
  }

  /** Where the last token that was read ends. */
  get end(): number {
    return this.index === 0 ? 0 : this.previous.end;
  }

  /** The keyword, operator or name that the innermost statement starts with. */
  get statementWord(): string {
    return this.statementStart.word || this.textOf(this.statementStart);
  }

  /** Whether the list in hand is over. */
  get atClose(): boolean {
    return this.token.category === Category.Close || this.token.category === Category.End;
  }

  /** Whether the statement or expression in hand is over. */
  get atEnd(): boolean {
    return this.atClose || this.token.category === Category.Semicolon;
  }

  /** Whether the layout says that another statement starts here, though no `;` did. */
  get atNewStatement(): boolean {
    return this.looksLikeNewStatement(this.token);
  }

  /** Whether a block comment lies just before the token, on the line of the one before. */
  get followsBraces(): boolean {
    return this.source.text.slice(this.end, this.token.start).replace(/^ +/, '').startsWith('{');
  }

  peek(ahead: number): Token {
    const { tokens } = this.stream;
    return tokens.at(Math.max(0, Math.min(this.index + ahead, tokens.length - 1)));
  }

  /** The token after the one operand that starts some tokens ahead. */
  peekPast(ahead: number): Token {
    const at = this.index + ahead;
    const last = this.peek(ahead).word === '(' ? this.stream.partners[at] : at;
    return this.peek(last + 1 - this.index);
  }

  textOf(span: Span): string {
    return this.source.slice(span);
  }

  at(word: string): boolean {
    return this.token.word === word;
  }

  /** Whether the next tokens are `(` and this word. */
  atForm(word: string): boolean {
    return (
      this.token.category === Category.Open && this.stream.tokens.wordAt(this.index + 1) === word
    );
  }

  advance(): Token {
    const { token } = this;
    if (token.category === Category.End) return token;
    this.previous = token;
    this.token = this.stream.tokens.at(++this.index);
    return token;
  }

  accept(word: string): boolean {
    if (!this.at(word)) return false;
    this.advance();
    return true;
  }

  /** Moves past one token, or past a whole parenthesis. */
  skip(): void {
    if (this.at('(')) {
      this.index = this.stream.partners[this.index];
      this.token = this.stream.tokens.at(this.index);
    }
    this.advance();
  }

  /** Whether a token that is left in this clause, outside parentheses, passes a test. */
  hasAhead(test: (token: Token) => boolean): boolean {
    const { tokens, partners } = this.stream;
    for (let index = this.index; ; index++) {
      const token = tokens.at(index);
      const startsAfresh = CLAUSE_OWNERS.has(token.word) || this.looksLikeNewStatement(token);
      if (index > this.index && startsAfresh) return false;
      if (test(token)) return true;
      if (token.word === ';' || token.word === ')' || token.category === Category.End) return false;
      if (token.word === '(') index = partners[index];
    }
  }

  beginStatement(): void {
    this.statementStart = this.token;
    this.clauseStart = this.token.start;
    this.hasFailed = false;
  }

  /** A clause such as `else` follows a block, so its errors are not those of the head before. */
  beginClause(): void {
    this.clauseStart = this.token.start;
    if (this.previous.word === ')' || this.previous.word === ';') this.hasFailed = false;
  }

  report(problem: Problem): void {
    if (!this.hasFailed && this.errorCount++ <= MAX_ERRORS) this.record('error', problem);
    this.hasFailed = true;
  }

  warn(problem: Problem): void {
    if (!this.hasFailed && this.warningCount++ < MAX_ERRORS) this.record('warning', problem);
  }

  private record(severity: Finding['severity'], problem: Problem): void {
    this.findings.push({ severity, problem, clauseStart: this.clauseStart });
  }

  private looksLikeNewStatement(token: Token): boolean {
    if (!token.startsLine) return false;
    if (isStatementKeyword(token)) return true;
    const { source } = this;
    return indentationOf(source, token) <= indentationOf(source, this.statementStart);
  }
}
