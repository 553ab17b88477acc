import { quoted, replacement, type Problem } from '../problem';
import { LONGEST_TRANSLATION, translateStatement } from '../python/translate';
import type { Finding } from './cursor';

/** What must come before and after the head of a statement or clause, to make a whole program. */
const SURROUNDINGS = new Map<string, readonly [string, string]>([
  ['elif', ['if x do () ', '']],
  ['else', ['if x do () ', '']],
  ['try', ['', ' eotry do ()']],
  ['except', ['try do () ', '']],
  ['eotry', ['try do () ', '']],
]);

/** Replaces a general hint with the user's own statement, rewritten, if that then parses. */
export function withTranslation(
  text: string,
  { problem, clauseStart: start }: Finding,
  isSound: (program: string) => boolean,
): Problem {
  const [line] = text.slice(start, start + LONGEST_TRANSLATION).split('\n');
  const translation = translateStatement(line, text);
  if (translation === null) return problem;
  const span = { start, end: start + translation.length };
  if (problem.span.start > span.end || translation.text === line.slice(0, translation.length)) {
    return problem;
  }

  const rest = line.slice(translation.length).trimStart();
  const hasBlock = translation.endsInColon || rest.startsWith('do');
  const [before, after] = SURROUNDINGS.get(translation.text.split(' ')[0]) ?? ['', ''];
  if (!isSound(hasBlock ? `${before}${translation.text} do ()${after}` : translation.text)) {
    return problem;
  }
  const hint = `write ${quoted(`${translation.text}${hasBlock ? ' do (…)' : ';'}`)}`;
  // After a colon, the lines of the block need parentheses too, which is more than one edit can do.
  if (translation.endsInColon || translation.addsPrinting)
    return { ...problem, hint, fixes: undefined };
  const rewritten = translation.text + (hasBlock || rest.startsWith(';') ? '' : ';');
  return {
    ...problem,
    hint,
    fixes: replacement(`Change to ${quoted(rewritten)}`, span, rewritten),
  };
}
