import { isReserved } from '../lexer/keywords';
import { findOperator } from '../lexer/operators';
import type { Piece } from './pieces';

/** Python's binary operators, loosest first. `not` binds between the second and third rows. */
const PRECEDENCE = ['or ||', 'and &&', '== != < <= > >= in is not', '|', '^', '&', '<< >>']
  .concat('+ -', '* / // %', '**')
  .map((row) => row.split(' '));
const COMPARISON = 2;
const POWER = PRECEDENCE.length - 1;

const HEADINGS = /^(class|def|defun|function)$/;
const SIGNS = ['-', '+', '~', '!'];

const CONSTANTS = new Map([
  ['True', 'true'],
  ['False', 'false'],
  ['None', 'null'],
]);

/** What takes a generator under another name here, or under one that is a keyword. */
const CONSUMERS = new Map([
  ['all', 'every'],
  ['any', 'some'],
  ['list', 'lyst'],
  ['set', 'hashset'],
  ['tuple', 'tuple'],
]);

/** Thrown where the text is not understood well enough to advise on it. */
export class Untranslatable extends Error {}

/**
 * Turns infix expressions into prefix ones, and leaves what is prefix already as it is. Text that
 * means one thing in Python and another in Joopathon is untranslatable.
 */
export class ExpressionTranslator {
  private at = 0;
  private infixCount = 0;
  private lastComprehension = '';
  /** Whether the innermost parentheses are Joopathon's, in which `a -1` is surely two operands. */
  private isInPrefixForm = false;

  constructor(
    private readonly pieces: readonly Piece[],
    /** Whether a word with a hyphen might be a subtraction. */
    private readonly maySubtract: (word: string) => boolean,
  ) {}

  get isDone(): boolean {
    return this.at >= this.pieces.length;
  }

  peek(ahead = 0): string {
    return this.pieces[this.at + ahead]?.text ?? '';
  }

  atGlued(text: string): boolean {
    return this.peek() === text && this.pieces[this.at].isGlued;
  }

  take(): Piece {
    if (this.isDone) throw new Untranslatable();
    const piece = this.pieces[this.at++];
    if (piece.kind === 'name' && this.maySubtract(piece.text)) throw new Untranslatable();
    return piece;
  }

  accept(text: string): boolean {
    if (this.peek() !== text) return false;
    this.at++;
    return true;
  }

  /** Expressions with commas or spaces between them, up to and including a closer. */
  sequence(closer = ''): string[] {
    const items: string[] = [];
    while (!this.accept(closer)) {
      if (closer === '' && this.atBarePrefix) return [...items, this.prefixForm('')];
      const item = this.item();
      if (closer !== '' && this.peek() === 'for') {
        items.push((this.lastComprehension = `${item} ${this.clauses()}`));
        this.accept(',');
        continue;
      }
      items.push(this.accept('=') ? form('=', item, this.expression()) : item);
      // Python joins two strings that stand side by side.
      const isBetweenStrings = item.endsWith('"') && this.pieces[this.at]?.kind === 'string';
      if (isBetweenStrings && closer !== '' && !this.isInPrefixForm) throw new Untranslatable();
      this.accept(',');
    }
    return items;
  }

  /** All that is left, as one value: a tuple if it has a comma. */
  value(): string {
    if (this.atBarePrefix) return this.prefixForm('');
    const first = this.item();
    if (this.isDone) return first;
    const items = [first];
    while (this.accept(',') && !this.isDone) items.push(this.item());
    if (!this.isDone) throw new Untranslatable();
    return form('tuple', ...items);
  }

  /** An expression that may have stars before it, or be Python's `a if test else b`. */
  item(): string {
    if (this.atStars) return form(this.take().text, this.expression());
    const value = this.expression();
    const hasElse = this.pieces.slice(this.at).some(({ text }) => text === 'else');
    if (this.isInPrefixForm || !hasElse || !this.accept('if')) return value;
    const test = this.expression();
    if (!this.accept('else')) throw new Untranslatable();
    return form('?', test, value, this.item());
  }

  get atStars(): boolean {
    return ['*', '**'].includes(this.peek()) && this.pieces[this.at + 1]?.isGlued === true;
  }

  /** What follows a `for`, up to and including the `in`. */
  loopNames(): string {
    const name = (): string =>
      this.atStars ? form(this.take().text, this.operand()) : this.operand();
    const names = [name()];
    while (this.accept(',')) names.push(name());
    if (!this.accept('in')) throw new Untranslatable();
    return `${names.length > 1 ? form('tuple', ...names) : names[0]} in`;
  }

  /** Those of a comprehension. */
  private clauses(): string {
    const words: string[] = [];
    while (this.peek() === 'for' || this.peek() === 'if') {
      words.push(
        this.accept('for') ? `for ${this.loopNames()}` : this.take().text,
        this.expression(),
      );
    }
    return words.join(' ');
  }

  /** An operator or a keyword with its operands, up to and including a closer. */
  private prefixForm(closer: string): string {
    const head = this.take().text;
    const infixBefore = this.infixCount;
    const operands = this.within(true, () => this.sequence(closer));
    if (findOperator(head) !== undefined && operands.length === 0) throw new Untranslatable();
    // In Python, the sign of `- a + b` is that of `a` alone.
    if (SIGNS.includes(head) && this.infixCount > infixBefore) throw new Untranslatable();
    return form(head, ...operands);
  }

  private within<T>(isPrefixForm: boolean, translate: () => T): T {
    const outer = this.isInPrefixForm;
    this.isInPrefixForm = isPrefixForm;
    const result = translate();
    this.isInPrefixForm = outer;
    return result;
  }

  /** The arguments of a call or the items of a list, in Python's way. */
  listed(closer: string): string[] {
    return this.within(false, () => this.sequence(closer));
  }

  /** Whether an operator stands before its operands, and lacks only its parentheses. */
  private get atBarePrefix(): boolean {
    const next = this.pieces[this.at + 1];
    if (next === undefined || next.isGlued || this.peek() === 'not') return false;
    return findOperator(this.peek())?.role === 'expression';
  }

  expression(level = 0): string {
    if (level > POWER) return this.operand();
    if (level === COMPARISON && this.accept('not')) return form('not', this.expression(level));
    if (level === POWER && SIGNS.includes(this.peek())) return this.signed();
    let left = this.expression(level + 1);
    for (let count = 0; this.atOperator(level); count++) {
      // `a < b < c` does not mean `(< (< a b) c)`.
      if (level === COMPARISON && count > 0) throw new Untranslatable();
      let operator = this.take().text;
      const isNegated = operator === 'not' || (operator === 'is' && this.accept('not'));
      if (operator === 'not' && (operator = this.take().text) !== 'in') throw new Untranslatable();
      this.infixCount++;
      const right = this.expression(level === POWER ? level : level + 1);
      // A format takes its values one by one.
      const isSpread = operator === '%' && right.startsWith('(tuple ');
      left = form(operator, left, isSpread ? right.slice('(tuple '.length, -1) : right);
      if (isNegated) left = form('not', left);
    }
    return left;
  }

  private atOperator(level: number): boolean {
    if (!PRECEDENCE[level].includes(this.peek())) return false;
    const startsOperand = !this.pieces[this.at].isGlued && this.pieces[this.at + 1]?.isGlued;
    if (!['-', '*', '**'].includes(this.peek()) || !startsOperand) return true;
    if (!this.isInPrefixForm) throw new Untranslatable();
    return false;
  }

  private signed(): string {
    const sign = this.take().text;
    const operand = this.expression(POWER);
    if (sign === '+') return operand;
    return sign === '-' && /^\d/.test(operand) ? `-${operand}` : form(sign, operand);
  }

  /** A value with its members, subscripts and calls. */
  operand(): string {
    let value = this.atom();
    while (this.pieces[this.at]?.isGlued) {
      if (this.accept('.')) value = this.member(value);
      else if (this.accept('[')) value = this.subscript(value);
      else if (!this.accept('(')) break;
      else value = this.call(value);
    }
    return value;
  }

  private call(callee: string): string {
    const given = this.listed(')');
    const isComprehension = given.length === 1 && this.lastComprehension === given[0];
    const renamed = isComprehension ? CONSUMERS.get(callee) : undefined;
    if (renamed !== undefined) return form(renamed, ...given);
    // `tuple(xs)` is not `(tuple xs)`, nor is a function of one's own named `add` the operator.
    if (isReserved(callee) && given.length > 0) throw new Untranslatable();
    return form(callee.startsWith('(') ? `call ${callee}` : callee, ...given);
  }

  private member(object: string): string {
    const name = this.take();
    if (name.kind !== 'name') throw new Untranslatable();
    const isCall = this.atGlued('(') && this.accept('(');
    const step = isCall ? form(name.text, ...this.listed(')')) : name.text;
    if (object.startsWith('(: ')) return `${object.slice(0, -1)} ${step})`;
    return form(':', object === '(super)' ? 'super' : object, step);
  }

  private subscript(container: string): string {
    const bound = (): string => ([':', ']'].includes(this.peek()) ? 'all' : this.expression());
    const bounds = [bound()];
    if (this.accept(':')) bounds.push(bound());
    if (this.accept(':') && this.peek() !== ']') bounds.push(this.expression());
    if (bounds[0] === 'all' && bounds.length === 2) bounds[0] = '0';
    if (!this.accept(']')) throw new Untranslatable();
    return form('slice', container, ...bounds);
  }

  private atom(): string {
    const { kind, text } = this.take();
    const next = this.pieces[this.at];
    // A prefix such as `f`, or a triple quote.
    if (kind !== 'symbol' && next?.kind === 'string' && next.isGlued) throw new Untranslatable();
    if (kind === 'string') return doubleQuoted(text);
    if (kind === 'number') return text.replace(/_/g, '').replace(/^\./, '0.');
    if (kind === 'name') return CONSTANTS.get(text) ?? text;
    if (text === '[') return form('lyst', ...this.listed(']'));
    if (text === '(') return this.parenthesised();
    if (text === '{') return this.braced();
    throw new Untranslatable();
  }

  /** Any other text in braces may be the comment that it is here. */
  private braced(): string {
    const first = this.within(false, () => this.item());
    const head = this.accept(':') ? `dict ${form(':', first, this.item())}` : `hashset ${first}`;
    const clauses = this.clauses();
    if (clauses === '' || !this.accept('}')) throw new Untranslatable();
    return form(head, clauses);
  }

  private parenthesised(): string {
    if (this.accept(')')) return '()';
    const isSign = this.peek() === '-' && this.pieces[this.at + 1]?.isGlued;
    const isHead = isReserved(this.peek()) && !/^(self|true|false|null|not)$/.test(this.peek());
    if (isHead && !isSign) return this.prefixForm(')');
    const start = this.at;
    const first = this.within(false, () => this.item());
    if (this.peek() === 'for') {
      const clauses = this.within(false, () => this.clauses());
      if (this.followsCallee(start - 1) || !this.accept(')')) throw new Untranslatable();
      return form('iter', first, clauses);
    }
    if (this.accept(')')) {
      // `(x)` is `x` in Python, but here a call or a tuple.
      if (this.at > start + 2) return first;
      if (this.isInPrefixForm || HEADINGS.test(this.pieces[0].text)) return form(first);
      throw new Untranslatable();
    }
    if (this.accept(',')) {
      if (this.followsCallee(start - 1)) throw new Untranslatable();
      return form('tuple', first, ...this.listed(')'));
    }
    const rest = this.within(true, () => this.sequence(')'));
    return form(first.startsWith('(') ? `call ${first}` : first, ...rest);
  }

  /** `f (a, b)` passes two arguments in Python, and would pass one tuple here. */
  private followsCallee(opener: number): boolean {
    if (opener === 0) return false;
    const { kind, text } = this.pieces[opener - 1];
    const isTarget = opener === 2 && this.pieces[0].text === 'set';
    const takesOneValue = text === 'yield' || text === 'with';
    return (
      kind === 'name' &&
      !isTarget &&
      !takesOneValue &&
      (!isReserved(text) || text.startsWith('print'))
    );
  }
}

export function form(...parts: string[]): string {
  return `(${parts.join(' ')})`;
}

function doubleQuoted(written: string): string {
  if (/^["$]/.test(written)) return written;
  const escaped = written
    .slice(1, -1)
    .replace(/\\.|["}]/g, (part) => (part.length === 1 ? `\\${part}` : part));
  return `"${escaped}"`;
}
