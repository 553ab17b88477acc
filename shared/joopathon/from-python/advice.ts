/** Turns the general hint for a habit from Python into the user's own statement, rewritten. */
import type { Diagnostic } from '../../text/diagnostic';
import { blanked } from '../convert/python/lexemes';
import { KNOWN_WORDS } from '../syntax/lexer/words';
import { quoted, replacement } from '../syntax/problem';
import { rewriteOperand, rewriteStatement } from './half-python';

/** No longer statement is rewritten. */
const LONGEST = 200;

export function advise<Found extends Diagnostic>(diagnostic: Found): Found {
  const { source, span, habitStart: start } = diagnostic;
  if (start === undefined) return diagnostic;
  const [line] = source.text.slice(start, start + LONGEST).split('\n');
  const length = statementLength(line);
  const written = line.slice(0, length);
  if (length >= LONGEST || maySubtract(written, source.text)) return diagnostic;

  const rest = line.slice(length).trimStart();
  const endsInColon = written.endsWith(':');
  const hasBlock = endsInColon || rest.startsWith('do');
  const isWithin = span.start <= start + length;
  const text = isWithin
    ? rewriteStatement(endsInColon ? written.slice(0, -1) : written, hasBlock)
    : null;
  if (text === null || text === written) return withWordRewritten(diagnostic);

  // A value by itself was probably meant to be shown, but that is only a guess.
  const isValue = text.startsWith('? ') && !written.startsWith('?');
  const shown = isValue ? `println ${text.slice(2)}` : text;
  const hint = `write ${quoted(`${shown}${hasBlock ? ' do (…)' : ';'}`)}`;
  // After a colon, the lines of the block need parentheses too, which is more than one edit can do.
  if (endsInColon || isValue) return { ...diagnostic, hint, fixes: undefined };
  const whole = text + (hasBlock || rest.startsWith(';') ? '' : ';');
  const fixes = replacement(`Change to ${quoted(whole)}`, { start, end: start + length }, whole);
  return { ...diagnostic, hint, fixes };
}

/** For a word such as `a.b`, where the statement around it is not understood. */
function withWordRewritten<Found extends Diagnostic>(diagnostic: Found): Found {
  const { source, span } = diagnostic;
  const word = source.slice(span);
  if (word.length > LONGEST || /^\W*$|[\s,]/.test(word) || maySubtract(word, source.text))
    return diagnostic;
  const text = rewriteOperand(word);
  return text === null || text === word
    ? diagnostic
    : { ...diagnostic, hint: `write ${quoted(text)}` };
}

/** Up to where the line's first statement ends or opens a block. */
function statementLength(line: string): number {
  let depth = 0;
  for (const { 0: mark, index } of blanked(line).matchAll(/[();#]|(?<![\w.-])do(?![\w-])/g)) {
    if (mark === '(') depth++;
    else if (mark === ')' ? --depth < 0 : mark === '#' || depth === 0) {
      return line.slice(0, index).trimEnd().length;
    }
  }
  return line.length < LONGEST ? line.trimEnd().length : LONGEST;
}

/** A hyphen may be a minus in `n-1`, and in `width-margin` where the file has each word by itself. */
function maySubtract(text: string, file: string): boolean {
  const standsAlone = (part: string): boolean =>
    new RegExp(`(?<![\\p{L}\\d_-])${part}(?![\\p{L}\\d_-])`, 'u').test(file);
  const isOperand = (part: string): boolean =>
    part.length === 1 || KNOWN_WORDS.has(part) || standsAlone(part);
  const words =
    blanked(text).match(/(?<![\p{L}\d_])[\p{L}_][\p{L}\d_]*(?:-[\p{L}\d][\p{L}\d_]*)+/gu) ?? [];
  return words.some((word) => /-\d/.test(word) || word.split('-').every(isOperand));
}
