/**
 * Balances the parentheses of a file in which they do not balance.
 *
 * Counting alone blames the outermost `(` or the last `)`, which is rarely where the slip is. Two
 * things tell better: an expression holds no `;`, and what is inside a parenthesis is indented
 * further than the line that opens it. Only as many are added or dropped as the count asks for.
 */
import type { Source } from '../../../text/source';
import { isUnclosed } from '../invalid-tokens';
import { MAX_ERRORS } from '../limits';
import { insertion, pointAt, quoted, replacement, type Problem } from '../problem';
import { Category, type Token } from '../lexer/token';
import { CLAUSE_OWNERS, indentationOf, isStatementKeyword, SECTION_WORDS } from './clues';
import type { TokenTable } from './token-table';

interface Imbalance {
  unclosed: number;
  strays: number;
}

interface Level {
  readonly opener: Token;
  readonly kind: 'block' | 'module' | 'for' | 'lambda' | 'expression';
  /** That of the line it opens on, or for a block, of the line its statement starts on. */
  readonly indentation: number;
  /** Whether the `)` that counting gives it looks like another's. */
  readonly isSuspect: boolean;
  statementIndentation: number;
}

export function repairParentheses(
  source: Source,
  tokens: TokenTable,
  partners: Int32Array,
  imbalance: Imbalance,
): { tokens: Token[]; problems: Problem[] } {
  const repair = new Repair(source, tokens, partners, imbalance);
  for (let index = 0; index < tokens.length; index++) repair.visit(index);
  return { tokens: repair.output, problems: repair.problems };
}

class Repair {
  readonly output: Token[] = [];
  readonly problems: Problem[] = [];
  private readonly levels: Level[] = [];
  private topIndentation = 0;
  private lineIndentation = 0;
  /** Whether an unclosed string or comment, or the last report, explains the next repair too. */
  private isExplained = false;

  constructor(
    private readonly source: Source,
    private readonly tokens: TokenTable,
    private readonly partners: Int32Array,
    private readonly imbalance: Imbalance,
  ) {}

  visit(index: number): void {
    const token = this.tokens.at(index);
    const previous = this.output.at(-1);
    if (token.startsLine) this.lineIndentation = indentationOf(this.source, token);
    if (isUnclosed(this.source.text, token)) this.isExplained = true;
    if (previous?.word === 'do' && token.word !== '(' && this.imbalance.strays > 0) {
      this.supplyOpener(previous);
    }
    while (this.endsBefore(index)) this.supplyCloser(token);
    if (token.word === ')' && this.isStray(index)) return this.drop(index);

    this.noteStatementStart();
    if (token.word === '(') this.open(token, index);
    if (token.word === ')') this.levels.pop();
    this.output.push(token);
    this.isExplained = isUnclosed(this.source.text, token);
  }

  private noteStatementStart(): void {
    const previous = this.output.at(-1);
    const level = this.levels.at(-1);
    const isSupplied = previous !== undefined && previous.start === previous.end;
    if (previous && previous.word !== ';' && previous !== level?.opener && !isSupplied) return;
    if (level) level.statementIndentation = this.lineIndentation;
    else this.topIndentation = this.lineIndentation;
  }

  private open(opener: Token, index: number): void {
    const kind = this.kindAt(index);
    const around = this.levels.at(-1);
    let indentation = this.lineIndentation;
    if (kind === 'block') {
      const inExpression = around?.kind === 'lambda' || around?.kind === 'expression';
      if (inExpression) indentation = around.indentation;
      else indentation = around?.statementIndentation ?? this.topIndentation;
    }
    const partner = this.partners[index];
    const takesModuleEnd = this.levels[0]?.kind === 'module' && partner === this.tokens.length - 2;
    const isSuspect =
      partner === 0 ||
      takesModuleEnd ||
      indentationOf(this.source, this.tokens.at(partner)) < indentation;
    this.levels.push({ opener, kind, indentation, isSuspect, statementIndentation: indentation });
  }

  private kindAt(index: number): Level['kind'] {
    const before = this.output.at(-1)?.word;
    const head = this.tokens.wordAt(index + 1);
    if (before === 'do') return this.output.length === 1 ? 'module' : 'block';
    if (before === 'for' && head !== 'tuple') return 'for';
    return head === 'lambda' ? 'lambda' : 'expression';
  }

  /** Whether the innermost parenthesis should have been closed before this token. */
  private endsBefore(index: number): boolean {
    const level = this.levels.at(-1);
    const token = this.tokens.at(index);
    if (level === undefined) return false;
    if (token.category === Category.End) return true;
    if (this.imbalance.unclosed <= 0 || level.kind === 'module') return false;

    const isHead = this.output.at(-1) === level.opener;
    if (level.kind === 'expression' || level.kind === 'lambda') {
      if (token.word === ';') return true;
      const isClause =
        ['for', 'if'].includes(token.word) && this.lineIndentation > level.indentation;
      if (token.startsLine && !isHead && !isClause && isStatementKeyword(token)) return true;
    }
    const opensSection =
      token.word === '(' && SECTION_WORDS.includes(this.tokens.wordAt(index + 1));
    if (level.kind === 'expression' && opensSection) return true;
    if (token.word === 'do' && (level.kind === 'expression' || level.kind === 'for')) return true;

    if (token.word === ';' && this.output.at(-1)?.word === ';') return true;
    if (!token.startsLine) return false;
    const isClause = CLAUSE_OWNERS.has(token.word);
    if (isClause && this.lineIndentation < level.statementIndentation) return true;
    if (!level.isSuspect) return false;
    if (token.word !== ')') return this.lineIndentation <= level.indentation;
    const endsModule = this.levels[0].kind === 'module' && index === this.tokens.length - 2;
    return endsModule || this.lineIndentation < level.indentation;
  }

  private isStray(index: number): boolean {
    const level = this.levels.at(-1);
    if (level === undefined) return true;
    if (this.imbalance.strays <= 0) return false;
    const next = this.tokens.at(index + 1);
    if (level.kind === 'module') return next.category !== Category.End;
    if (level.kind === 'for') return next.word === ';';
    if (level.kind !== 'block') return false;
    if (this.tokens.at(index).startsLine) return this.lineIndentation > level.indentation;
    if (next.word === 'do') return true;
    // In a block on one line, the `)` that follows a `;` is the block's own.
    if (this.output.at(-1)?.word === ';' || this.output.at(-1) === level.opener) return false;
    if (next.word === ';' && !this.tokens.at(index + 2).startsLine) return true;
    return this.lineIndentation > level.indentation && this.bodyGoesOn(index, level);
  }

  /** Whether the next line is still inside the block, or is the block's own `)`. */
  private bodyGoesOn(index: number, level: Level): boolean {
    let next = index + 1;
    while (!this.tokens.at(next).startsLine && this.tokens.at(next).category !== Category.End)
      next++;
    const token = this.tokens.at(next);
    if (token.category === Category.End) return false;
    const indentation = indentationOf(this.source, token);
    return token.word === ')' ? indentation >= level.indentation : indentation > level.indentation;
  }

  private supplyCloser(next: Token): void {
    const level = this.levels.pop();
    const last = this.output.at(-1);
    if (level === undefined || last === undefined) return;
    this.imbalance.unclosed--;
    this.output.push(supplied(Category.Close, ')', last.end));
    const { source } = this;
    const line = source.lineAt(last.end);
    const isFar = line !== source.lineAt(level.opener.start);
    const inside = source.text.slice(level.opener.start, last.end);
    const message = 'the `)` probably belongs here';
    this.report({
      span: level.opener,
      message: 'this `(` is never closed',
      hint: `add a \`)\` ${isFar ? `after line ${line}` : `to end ${quoted(inside)}`}`,
      related: isFar ? [{ source, span: pointAt(last.end), message }] : undefined,
      fixes: insertion('Add the missing `)`', last.end, this.closerText(level, next, isFar)),
    });
  }

  /** With a `;` if it ends a statement, and on a line of its own if it ends a long block. */
  private closerText({ kind, indentation }: Level, next: Token, isFar: boolean): string {
    const around = this.levels.at(-1)?.kind ?? 'block';
    const goesOn = !next.startsLine || next.word === ';' || CLAUSE_OWNERS.has(next.word);
    const endsStatement =
      kind !== 'module' && !goesOn && (around === 'block' || around === 'module');
    const isOwnLine = isFar && (kind === 'block' || kind === 'module');
    return `${isOwnLine ? `\n${' '.repeat(indentation)}` : ''})${endsStatement ? ';' : ''}`;
  }

  private supplyOpener(keyword: Token): void {
    this.imbalance.strays--;
    const opener = supplied(Category.Open, '(', keyword.end);
    const indentation = this.levels.at(-1)?.statementIndentation ?? this.topIndentation;
    const kind = this.output.length === 1 ? 'module' : 'block';
    this.levels.push({ opener, kind, indentation, isSuspect: false, statementIndentation: 0 });
    this.output.push(opener);
    this.report({
      span: keyword,
      message: 'a `(` is missing after `do`',
      hint: 'a block is written `do (…)`',
      fixes: insertion('Add the missing `(`', keyword.end, ' ('),
    });
  }

  private drop(index: number): void {
    const token = this.tokens.at(index);
    const next = this.tokens.at(index + 1);
    const leavesTwoSemicolons = this.output.at(-1)?.word === ';' && next.word === ';';
    const removed = { start: token.start, end: leavesTwoSemicolons ? next.end : token.end };
    this.imbalance.strays--;
    this.report({
      span: token,
      message: 'this `)` closes nothing',
      hint: 'remove it, or add the `(` that it was meant for',
      fixes: replacement('Remove the `)`', removed, ''),
    });
  }

  private report(problem: Problem): void {
    if (!this.isExplained && this.problems.length <= MAX_ERRORS) this.problems.push(problem);
    this.isExplained = true;
  }
}

function supplied(category: Category, word: string, offset: number): Token {
  return { category, start: offset, end: offset, word, startsLine: false };
}
