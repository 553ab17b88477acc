/** Decides whether pasted text is Python. The converter is loaded only for text that may be. */
import type { ConvertedPaste } from '../../language/python';
import { errorsAmong } from '../../text/diagnostic';
import { Source, type Span } from '../../text/source';
import { scanText } from '../syntax/lexer/scanner';
import { isCommentToken } from '../syntax/lexer/token';
import { parse, parseExpression } from '../syntax/parser/parse';

/** Prose such as `Note: yes or no` can be valid Python, but has none of these. */
const SIGN_OF_CODE =
  /[=([{]|\w [-+*/%<>]+ \w|^\s*(?:import|from|return|raise|del) [\w.]+(?:,| as | import |\.\w)/m;

export async function convertPasted(source: Source, span: Span): Promise<ConvertedPaste | null> {
  const pasted = source.slice(span);
  if (!SIGN_OF_CODE.test(pasted) || isJoopathon(pasted)) return null;
  // A string or a comment that is still open takes in the space.
  const before = scanText(`${source.text.slice(0, span.start)} `);
  if ((before.at(-1)?.end ?? 0) > span.start) return null;

  const { convertExpression, convertSnippet } = await import('../convert/snippets');
  const code = before.filter((token) => !isCommentToken(token));
  const [second, last] = [code.at(-2), code.at(-1)];
  const startsStatement =
    !last || last.word === ';' || (last.word === '(' && second?.word === 'do');
  if (!startsStatement) {
    const text = convertExpression(pasted.trim());
    if (text !== null) return { text, problemCount: 0 };
    if (source.lineAt(last.end) === source.lineAt(span.start)) return null;
  }
  const { text, diagnostics } = convertSnippet(pasted);
  if (text === null || text.trim() === '') return null;
  return { text: text.trimEnd(), problemCount: errorsAmong(diagnostics).length };
}

function isJoopathon(text: string): boolean {
  const source = new Source('', text);
  // A part that does not parse by itself, such as `abdefun (area);`.
  if (/^\s*[\w-]+ \([^,]*\);\s*$/.test(text)) return true;
  // `f()` would pass an empty tuple, which no one writes so.
  if (/^[^"#]*\w\(\)/m.test(text) && !text.includes(';')) return false;
  return [parse, parseExpression].some((read) => read(source).diagnostics.length === 0);
}
