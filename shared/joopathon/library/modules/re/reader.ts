/** What patterns and replacement templates share: their error, and the escapes of characters. */
import { EXCEPTION_CLASSES, failWith } from '../../../runtime/exceptions';
import { exceptionClass } from '../../../runtime/rows';
import { toStr, widthAt } from '../../../runtime/strings';

export const PATTERN_ERROR = exceptionClass(
  'error',
  EXCEPTION_CLASSES.Exception,
  ['msg', 'The message, without the position.'],
  ['pattern', 'The pattern or template that is wrong.'],
  ['pos', 'The index in it where the fault lies.'],
  ['lineno', 'The line of that index, from 1.'],
  ['colno', 'The column of that index, from 1.'],
);

/** By the character after the backslash. A `\b` is a backspace where it is no boundary. */
export const SIMPLE_ESCAPES: Readonly<Record<string, string | undefined>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
};

/** Outside a set, other digits after a backslash are a group's number. */
export const OCTAL_ESCAPE = /0[0-7]{0,2}|[0-7]{3}/y;
export const GROUP_ESCAPE = /[1-9]\d?/y;

export class Reader {
  /** In UTF-16 units, as are all the offsets that it takes. */
  at = 0;

  constructor(readonly text: string) {}

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** The next character, or nothing at the end. */
  next(): string {
    return this.text.slice(this.at, (this.at += this.isAtEnd ? 0 : widthAt(this.text, this.at)));
  }

  sees(expected: string): boolean {
    return this.text.startsWith(expected, this.at);
  }

  skip(expected: string): boolean {
    const isThere = this.sees(expected);
    if (isThere) this.at += expected.length;
    return isThere;
  }

  /** The expression must be sticky. */
  take(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.at;
    const found = expression.exec(this.text);
    if (found) this.at = expression.lastIndex;
    return found;
  }

  /** A group's name or number, and then its closer. */
  name(closer: string): string {
    const start = this.at;
    const end = this.text.indexOf(closer, start);
    if (end < 0) this.refuse(`the group's name is not closed by ${closer}`, start);
    if (end === start) this.refuse("the group's name is missing", start);
    this.at = end + 1;
    return this.text.slice(start, end);
  }

  /** The code of an octal escape, if one follows the backslash just read. */
  octal(digits: RegExp): number | null {
    const found = this.take(digits);
    if (!found) return null;
    const code = parseInt(found[0], 8);
    return code > 0xff ? this.refuse(`\\${found[0]} is more than \\377`, found.index - 1) : code;
  }

  /** The character after the backslash just read, which has no meaning of its own. */
  escapedLiteral(): string {
    const start = this.at - 1;
    const character = this.next();
    if (character === '') this.refuse('nothing follows the backslash', start);
    if (/[a-zA-Z\d]/.test(character)) this.refuse(`\\${character} is no escape here`, start);
    return character;
  }

  refuse(message: string, offset: number): never {
    const before = this.text.slice(0, offset);
    const lines = before.split('\n');
    const [position, column] = [toStr(before).length, toStr(lines.at(-1)!).length + 1];
    const place = this.text.includes('\n') ? ` (line ${lines.length}, column ${column})` : '';
    const whole = toStr(`${message}, at position ${position}${place}`);
    const details = [toStr(message), toStr(this.text), position, lines.length, column];
    return failWith(PATTERN_ERROR, whole, ...details);
  }
}
