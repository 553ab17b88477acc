import { isReserved } from '../keywords';
import { findOperator } from '../operators';
import type { Piece } from './pieces';

/** Python's binary operators, loosest first. `not` binds between the second and third rows. */
const PRECEDENCE = ['or ||', 'and &&', '== != < <= > >= in is not', '|', '^', '&', '<< >>']
  .concat('+ -', '* / // %', '**')
  .map((row) => row.split(' '));
const COMPARISON = 2;
const POWER = PRECEDENCE.length - 1;

const CONSTANTS = new Map([
  ['True', 'true'],
  ['False', 'false'],
  ['None', 'null'],
]);

/** Thrown where the text is not understood well enough to advise on it. */
export class Untranslatable extends Error {}

/** Turns infix expressions into prefix ones, and leaves what is prefix already as it is. */
export class ExpressionTranslator {
  private at = 0;

  constructor(private readonly pieces: readonly Piece[]) {}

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
    return this.pieces[this.at++];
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
      if (closer === '' && this.atBarePrefix) {
        return [...items, form(this.take().text, ...this.sequence())];
      }
      const item = this.expression();
      items.push(this.accept('=') ? form('=', item, this.expression()) : item);
      this.accept(',');
    }
    return items;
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
    if (level === POWER && ['-', '+', '~', '!'].includes(this.peek())) return this.signed();
    let left = this.expression(level + 1);
    for (let count = 0; this.atOperator(level); count++) {
      // `a < b < c` does not mean `(< (< a b) c)`.
      if (level === COMPARISON && count > 0) throw new Untranslatable();
      let operator = this.take().text;
      const isNegated = operator === 'not' || (operator === 'is' && this.accept('not'));
      if (operator === 'not') operator = this.take().text;
      left = form(operator, left, this.expression(level === POWER ? level : level + 1));
      if (isNegated) left = form('not', left);
    }
    return left;
  }

  private atOperator(level: number): boolean {
    if (!PRECEDENCE[level].includes(this.peek())) return false;
    const isNegativeOperand = !this.pieces[this.at].isGlued && this.pieces[this.at + 1]?.isGlued;
    return !(this.peek() === '-' && isNegativeOperand);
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
      else value = form(value.startsWith('(') ? `call ${value}` : value, ...this.sequence(')'));
    }
    return value;
  }

  private member(object: string): string {
    const name = this.take();
    if (name.kind !== 'name') throw new Untranslatable();
    const isCall = this.atGlued('(') && this.accept('(');
    const step = isCall ? form(name.text, ...this.sequence(')')) : name.text;
    if (object.startsWith('(: ')) return `${object.slice(0, -1)} ${step})`;
    return form(':', object === '(super)' ? 'super' : object, step);
  }

  private subscript(container: string): string {
    const bounds = [this.peek() === ':' ? '0' : this.expression()];
    if (this.accept(':')) bounds.push(this.peek() === ']' ? 'all' : this.expression());
    if (!this.accept(']')) throw new Untranslatable();
    return form('slice', container, ...bounds);
  }

  private atom(): string {
    const { kind, text } = this.take();
    if (kind === 'string') return doubleQuoted(text);
    if (kind === 'number') return text.replace(/_/g, '').replace(/^\./, '0.');
    if (kind === 'name') {
      const next = this.pieces[this.at];
      if (next?.kind === 'string' && next.isGlued) throw new Untranslatable();
      return CONSTANTS.get(text) ?? text;
    }
    if (text === '[') return form('lyst', ...this.sequence(']'));
    if (text === '(') return this.parenthesised();
    throw new Untranslatable();
  }

  private parenthesised(): string {
    if (this.accept(')')) return '()';
    const isSign = this.peek() === '-' && this.pieces[this.at + 1]?.isGlued;
    const isHead = isReserved(this.peek()) && !/^(self|true|false|null|not)$/.test(this.peek());
    if (isHead && !isSign) {
      const head = this.take().text;
      if (findOperator(head) !== undefined && this.peek() === ')') throw new Untranslatable();
      return form(head, ...this.sequence(')'));
    }
    const start = this.at;
    const first = this.expression();
    const isCompound = this.at > start + 1;
    if (isCompound && this.accept(')')) return first;
    if (this.accept(',')) return form('tuple', first, ...this.sequence(')'));
    return form(first.startsWith('(') ? `call ${first}` : first, ...this.sequence(')'));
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
