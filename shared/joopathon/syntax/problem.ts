import type { Diagnostic, Fix } from '../../text/diagnostic';
import { isLowSurrogate, type Span } from '../../text/source';

/** An error, before it is tied to a source. */
export interface Problem extends Omit<Diagnostic, 'source' | 'severity' | 'habitStart'> {
  /** Whether it comes of a habit from Python, so that its statement may be worth converting. */
  readonly isPythonHabit?: boolean;
}

const LONGEST_QUOTATION = 80;

/** The user's text as a message shows it: in backticks, on one line, and not too long. */
export function quoted(text: string): string {
  const cut = LONGEST_QUOTATION - (isLowSurrogate(text.charCodeAt(LONGEST_QUOTATION)) ? 1 : 0);
  const [shown] = text.slice(0, cut).split('\n');
  return `\`${shown}${shown.length < text.length ? '…' : ''}\``;
}

export function replacement(title: string, span: Span, text: string): Fix[] {
  return [{ title, edits: [{ span: { start: span.start, end: span.end }, text }] }];
}

export function insertion(title: string, offset: number, text: string): Fix[] {
  return replacement(title, pointAt(offset), text);
}

export function pointAt(offset: number): Span {
  return { start: offset, end: offset };
}
