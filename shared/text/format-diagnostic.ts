import type { Diagnostic } from './diagnostic';
import { displayWidth } from './display-width';
import { isLowSurrogate, type Source, type Span } from './source';

export interface FormatOptions {
  /** Whether to use a terminal's colours. */
  readonly colour?: boolean;
  /** How a path is shown; as it is, by default. */
  readonly shortenPath?: (path: string) => string;
}

const STYLES = { error: '1;31', warning: '1;33', note: '1;36', strong: '1', faint: '2' };
type Style = keyof typeof STYLES;
type Paint = (style: Style, text: string) => string;

/** A longer line is clipped to a window around the place. Both are in UTF-16 units. */
const LONGEST_LINE = 120;
const CONTEXT_BEFORE = 40;

/** The diagnostic as a terminal shows it. Every line ends in `\n`. */
export function formatDiagnostic(diagnostic: Diagnostic, options: FormatOptions = {}): string {
  const paint: Paint = (style, text) =>
    options.colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;

  function describe(style: Style, place: Pick<Diagnostic, 'source' | 'span' | 'message'>): string {
    const { source, span, message } = place;
    const { line, column } = source.positionAt(span.start);
    const path = options.shortenPath?.(source.path) ?? source.path;
    const heading = `${path}:${line}:${column}: ${paint(style, `${style}:`)}`;
    return `${heading} ${paint('strong', printable(message))}\n${excerpt(source, span, style, paint)}`;
  }

  const { severity, hint, related = [] } = diagnostic;
  let text = describe(severity, diagnostic);
  if (hint !== undefined) text += `  ${paint('note', 'hint:')} ${printable(hint)}\n`;
  for (const place of related) text += `  ${describe('note', place)}`;
  return text;
}

function excerpt(source: Source, span: Span, style: Style, paint: Paint): string {
  const line = source.lineAt(span.start);
  const whole = source.lineSpan(line);
  const shown = clip(source.text, whole, span.start);
  const opening = shown.start > whole.start ? '…' : '';
  const closing = shown.end < whole.end ? '…' : '';
  const before = opening + printable(source.text.slice(shown.start, span.start));
  const marked = printable(source.text.slice(span.start, Math.min(span.end, shown.end)));
  const carets = '^'.repeat(Math.max(1, displayWidth(marked)));
  const gutter = (label: string): string => paint('faint', `  ${label} |`);
  const text = `${gutter(String(line))} ${opening}${printable(source.slice(shown))}${closing}`;
  const margin = gutter(' '.repeat(String(line).length));
  return `${text.trimEnd()}\n${margin} ${' '.repeat(displayWidth(before))}${paint(style, carets)}\n`;
}

function clip(text: string, line: Span, focus: number): Span {
  if (line.end - line.start <= LONGEST_LINE) return line;
  const whole = (at: number): number => (isLowSurrogate(text.charCodeAt(at)) ? at - 1 : at);
  const start = Math.max(line.start, Math.min(focus - CONTEXT_BEFORE, line.end - LONGEST_LINE));
  return { start: whole(start), end: whole(start + LONGEST_LINE) };
}

/** A tab would misplace the caret, and other controls would act on the terminal. */
function printable(text: string): string {
  // eslint-disable-next-line no-control-regex -- the control characters are what gets replaced
  return text.replace(/[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (character) =>
    character === '\t' ? '    ' : '\ufffd',
  );
}
