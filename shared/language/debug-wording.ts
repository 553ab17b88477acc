import type { Fault } from './debugging';

const LONGEST_CODE = 40;

/** Code within a sentence: on one line, of bounded length, and between backticks. */
export function asCode(text: string): string {
  const line = text
    .slice(0, 4 * LONGEST_CODE)
    .replace(/\s*\n\s*/g, ' ')
    .replaceAll('`', "'");
  const characters = [...line];
  const isLong = characters.length > LONGEST_CODE;
  return `\`${isLong ? `${characters.slice(0, LONGEST_CODE - 1).join('')}…` : line}\``;
}

/** Such as `KeyError: "a"`. */
export function describeFault({ type, message }: Pick<Fault, 'type' | 'message'>): string {
  return message === '' ? type : `${type}: ${message}`;
}

/** Such as "a, b and c". */
export function listed(parts: readonly string[]): string {
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}`;
}
