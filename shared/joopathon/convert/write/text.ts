/** Joopathon's forms as text. The formatter lays them out afterwards. */
import { withoutMargin } from '../../../text/white-space';
import { escapeOf } from '../../code/escapes';

export function form(...parts: readonly string[]): string {
  return `(${parts.filter((part) => part !== '').join(' ')})`;
}

/** Such as `(var a b)`, or nothing if there is nothing to list. */
export function listing(word: string, items: Iterable<string>): string {
  const all = [...items];
  return all.length === 0 ? '' : `(${word} ${all.join(' ')})`;
}

export function block(lines: readonly string[]): string {
  return lines.length === 0 ? 'do ()' : `do (\n${lines.join('\n')}\n)`;
}

/** Adds a step to a `:`, or starts one. */
export function step(object: string, member: string): string {
  return object.startsWith('(: ') ? `${object.slice(0, -1)} ${member})` : `(: ${object} ${member})`;
}

export function joined(op: 'and' | 'or', operands: readonly string[]): string {
  if (operands.length === 0) return String(op === 'and');
  return operands.length === 1 ? operands[0] : form(op, ...operands);
}

export function quoted(text: string): string {
  if (/\\/.test(text) && !/["}\p{C}]|\\$/u.test(text)) return `$r"${text}"`;
  const escaped = text.replace(/[\\"}\p{Cc}\p{Cs}\u2028\u2029\ufeff]/gu, escapeOf);
  return `"${escaped}"`;
}

/** Each line as a comment. */
export function commented(text: string): string[] {
  const whole = withoutMargin(text.replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, ' '));
  return whole === '' ? [] : whole.split('\n').map((line) => `# ${line}`.trimEnd());
}
