/** Decides whether pasted text is Python. The converter is loaded only for text that may be. */
import type { ConvertedPaste } from '../../language/python';
import { errorsAmong } from '../../text/diagnostic';
import { Source, type Span } from '../../text/source';
import type { ConvertedSnippet } from '../convert/snippets';
import { scanText } from '../syntax/lexer/scanner';
import { isCommentToken, type Token } from '../syntax/lexer/token';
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

  const { convertOperand, convertSnippet } = await import('../convert/snippets');
  const code = before.filter((token) => !isCommentToken(token));
  const [second, last] = [code.at(-2), code.at(-1)];
  const startsStatement =
    !last || last.word === ';' || (last.word === '(' && second?.word === 'do');
  if (!startsStatement) {
    const operand = convertOperand(pasted.trim());
    if (operand.text !== null) return fitted(operand, source, span, code);
    if (source.lineAt(last.end) === source.lineAt(span.start)) return null;
  }
  const snippet = convertSnippet(pasted);
  return snippet.text?.trim() ? fitted(snippet, source, span, code) : null;
}

/** Imports go to the start of the file, and helpers to its end, unless it has them. `code` precedes the paste. */
function fitted(
  snippet: ConvertedSnippet,
  { text: whole }: Source,
  span: Span,
  code: readonly Token[],
): ConvertedPaste {
  const around = `${whole.slice(0, span.start)}\n${whole.slice(span.end)}`;
  const isModule = code[0]?.word === 'do' && code[1]?.word === '(';
  const first = code.at(isModule ? 2 : 0);
  const imports = snippet.imports.filter((line) => !around.includes(line)).join('\n');
  const helpers = [...snippet.helpers].filter(([name]) => !around.includes(`defun (${name} `));
  const heading = imports && `${imports}\n`;
  const closing = isModule
    ? scanText(whole.slice(span.end)).findLast(({ word }) => word === ')')
    : undefined;
  const end = closing ? span.end + closing.start : whole.length;
  const gap = whole[end - 1] === '\n' ? '' : '\n';
  const additions = [
    { at: first?.start ?? 0, text: first ? heading : '' },
    {
      at: end,
      text: helpers.map(([, helper], at) => `${at === 0 ? gap : ''}\n${helper}`).join(''),
    },
  ];
  return {
    text: (heading && !first ? `${heading}\n` : '') + snippet.text!.trim(),
    additions: additions.filter(({ text }) => text !== ''),
    problemCount: errorsAmong(snippet.diagnostics).length,
  };
}

function isJoopathon(text: string): boolean {
  const source = new Source('', text);
  // A part that does not parse by itself, such as `abdefun (area);`.
  if (/^\s*[\w-]+ \([^,]*\);\s*$/.test(text)) return true;
  // `f()` would pass an empty tuple, which no one writes so.
  if (/^[^"#]*\w\(\)/m.test(text) && !text.includes(';')) return false;
  return [parse, parseExpression].some((read) => read(source).diagnostics.length === 0);
}
