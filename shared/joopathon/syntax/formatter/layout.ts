/**
 * One statement goes on a line, and every block is opened up. Inside a statement the writer's own
 * line breaks stay, since they often mean something, and more are added where a line is too long.
 * Tokens and comments are copied as they are, so only white space can ever change.
 */
import type { TokenForm } from '../forms';
import { clausesOf } from './clauses';
import { Page } from './page';

const LINE_WIDTH = 100;
const INDENT = 2;
/** A statement's later lines go further in than its block does, to tell the two apart. */
const CONTINUATION = 4;
/** A parenthesis that starts further right than this moves down whole rather than open up. */
const LAST_OPENING_COLUMN = 60;

/** These stay beside the `)` of the block before them. */
const CLAUSE_WORDS = new Set(['elif', 'else', 'case', 'except', 'eotry', 'until', 'while']);
/** The forms whose first operand says what they are about, and so stays beside their head. */
const WITH_SUBJECT = new Set([':', '?', '=', 'swix', 'case', 'lambda', 'cast', 'slice', 'venum']);

export function layOut(text: string, file: TokenForm): string {
  const layout = new Layout(text, file);
  layout.entries(file, 0);
  return layout.page.text;
}

class Layout {
  readonly page = new Page();
  private readonly widths = new Map<TokenForm, number>();
  /** A module's own block, which is not indented. */
  private readonly moduleBlock: TokenForm | undefined;

  constructor(
    private readonly text: string,
    file: TokenForm,
  ) {
    const parts = file.children.find(({ kind }) => kind === 'statement')?.children ?? [];
    if (parts[0]?.word === 'do') this.moduleBlock = parts.find(({ kind }) => kind === 'block');
  }

  entries(list: TokenForm, indentation: number): void {
    let previousEnd = list.kind === 'file' ? 0 : list.start + 1;
    list.children.forEach((entry, index) => {
      const gap = this.text.slice(previousEnd, entry.start);
      if (entry.kind === 'comment' && previousEnd > 0 && !gap.includes('\n')) {
        this.spaceBefore(entry, gap);
      } else {
        this.page.newLine(indentation, index > 0 && gap.indexOf('\n') < gap.lastIndexOf('\n'));
      }
      if (entry.kind === 'comment') this.form(entry, indentation);
      else this.sequence(entry, indentation, Infinity);
      previousEnd = entry.end;
    });
  }

  /** `base` is the indentation of the statement or parenthesis that the form is part of. */
  private form(form: TokenForm, base: number): void {
    if (form.kind === 'block') this.block(form, base);
    else if (form.kind === 'group') this.group(form);
    else this.page.write(this.text.slice(form.start, form.end));
  }

  private block(block: TokenForm, base: number): void {
    this.page.write('(');
    this.entries(block, block === this.moduleBlock ? base : base + INDENT);
    if (block.children.length > 0) this.page.newLine(base);
    this.page.write(')');
  }

  private group(group: TokenForm): void {
    const { page } = this;
    const { children } = group;
    const base = page.indentation;
    const width = this.widthOf(group);
    const isTooLong = width !== Infinity && page.column + width > LINE_WIDTH;
    // Plain words and numbers fill their lines; anything larger gets a line to itself.
    const opensUp =
      isTooLong && children.some(({ kind, word }) => kind === 'group' || word === 'for');
    page.write('(');
    const isBroken = this.sequence(group, base, opensUp ? firstBreakIn(group) : Infinity);
    if (isBroken || this.isLineComment(children.at(-1))) page.newLine(base);
    page.write(')');
  }

  /** Writes the children, each on its own line from `firstBreak` on. Gives whether any line broke. */
  private sequence(parent: TokenForm, base: number, firstBreak: number): boolean {
    const { children } = parent;
    const isStatement = parent.kind === 'statement';
    const inner = base + (isStatement ? CONTINUATION : INDENT);
    const clauses = isStatement ? null : clausesOf(children);
    let isBroken = false;
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      const wraps =
        clauses !== null && index >= clauses.first
          ? this.wrapsClause(clauses.byStart.get(index), firstBreak < Infinity)
          : index >= firstBreak || (index > 0 && this.fitsOnlyBelow(child, inner));
      if (this.keepsBreak(parent, index) || (wraps && mayMoveDown(parent, index))) {
        const followsBlock = isStatement && children[index - 1]?.kind === 'block';
        this.page.newLine(isJoined(parent, child) || followsBlock ? base : inner);
        isBroken = true;
      } else if (index > 0 && child.word !== ';') {
        this.spaceBefore(child, this.text.slice(children[index - 1].end, child.start));
      }
      this.form(child, base);
    }
    return isBroken;
  }

  /** A clause moves down whole, so undefined stands for a child that is in the middle of one. */
  private wrapsClause(clause: readonly TokenForm[] | undefined, opensUp: boolean): boolean {
    if (clause === undefined) return false;
    const width = clause.reduce((sum, part) => sum + 1 + this.widthOf(part), 0);
    return opensUp || this.page.column + width > LINE_WIDTH;
  }

  private fitsOnlyBelow(form: TokenForm, indentation: number): boolean {
    const { column } = this.page;
    if (form.kind === 'group' && column <= LAST_OPENING_COLUMN) return false;
    const width = this.widthOf(form);
    return column + 1 + width > LINE_WIDTH && indentation + width <= LINE_WIDTH;
  }

  /** Whether the source has a line break before this child that stays. */
  private keepsBreak(parent: TokenForm, index: number): boolean {
    const child = parent.children[index];
    const previous = parent.children[index - 1] as TokenForm | undefined;
    if (this.isLineComment(previous)) return true;
    if (child.kind !== 'comment' && (index === 0 || isJoined(parent, child))) return false;
    return this.text.slice(previous?.end ?? parent.start, child.start).includes('\n');
  }

  /** Comments that the writer has lined up stay as far out as they are. */
  private spaceBefore(form: TokenForm, gap: string): void {
    this.page.write(this.isLineComment(form) ? ' '.repeat(Math.max(2, gap.length)) : ' ');
  }

  private isLineComment(form: TokenForm | undefined): boolean {
    return form?.kind === 'comment' && this.text[form.start] === '#';
  }

  /** On one line; or infinite, if it cannot be on one. */
  private widthOf(form: TokenForm): number {
    if (form.kind === 'block') return form.children.length === 0 ? '()'.length : Infinity;
    if (form.kind !== 'group') {
      const isMultiline = this.text.slice(form.start, form.end).includes('\n');
      return isMultiline || this.isLineComment(form) ? Infinity : form.end - form.start;
    }
    let width = this.widths.get(form);
    if (width !== undefined) return width;
    width = '()'.length;
    for (let index = 0; index < form.children.length && width < Infinity; index++) {
      const child = form.children[index];
      const space = index > 0 && child.word !== ';' ? 1 : 0;
      width += this.keepsBreak(form, index) ? Infinity : space + this.widthOf(child);
    }
    this.widths.set(form, width);
    return width;
  }
}

/** The first child of a parenthesis that goes on a line of its own when it opens up. */
function firstBreakIn({ children }: TokenForm): number {
  const head = children[0].word;
  const isSpread = children.length === 2 && (head === '*' || head === '**');
  return WITH_SUBJECT.has(head) || isSpread ? 2 : 1;
}

function isJoined(parent: TokenForm, child: TokenForm): boolean {
  if (child.kind === 'block' || child.word === ';' || child.word === 'do') return true;
  return parent.kind === 'statement' && CLAUSE_WORDS.has(child.word);
}

/** Whether the formatter may itself start a line with this child. */
function mayMoveDown(parent: TokenForm, index: number): boolean {
  const child = parent.children[index];
  if (child.kind === 'comment' || isJoined(parent, child)) return false;
  const previous = parent.children[index - 1];
  if (previous.word === 'else' || (parent.kind === 'statement' && index === 1)) return false;
  const isLoopHead = parent.children.slice(0, 8).some(({ word }) => word === ';');
  return parent.kind === 'statement' || !isLoopHead || previous.word === ';';
}
