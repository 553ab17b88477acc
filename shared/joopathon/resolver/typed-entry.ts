/** Text typed into a console or a watch: a script that may end in a bare expression. */
import { parse, parseExpression, parseScript } from '../syntax/parser/parse';
import { scan } from '../syntax/lexer/scanner';
import { isCommentToken } from '../syntax/lexer/token';
import type { Expression, SyntaxTree } from '../syntax/tree';
import { hasErrors } from '../../text/diagnostic';
import { Source } from '../../text/source';

export interface TypedEntry {
  readonly tree: SyntaxTree;
  /** What gives the entry its value: a last expression, or a last statement that is a call. */
  readonly result: Expression | null;
}

export function parseEntry(source: Source): TypedEntry {
  const { text, path } = source;
  const { lastStart, lastEnd, isTerminated } = outline(source);
  // Blanking the rest, rather than cutting it off, keeps every span true to the whole text.
  const alone = ' '.repeat(lastStart) + text.slice(lastStart, lastEnd);
  const { expression, diagnostics } = parseExpression(new Source(path, alone));
  const isCallStatement = isTerminated && expression.kind === 'name';
  if (!hasErrors(diagnostics) && !isCallStatement) {
    const before = parseTyped(new Source(path, text.slice(0, lastStart)));
    const tree = {
      ...before,
      source,
      diagnostics: before.diagnostics.map((diagnostic) => ({ ...diagnostic, source })),
    };
    return { tree, result: expression };
  }

  const tree = parseTyped(source);
  if (hasErrors(tree.diagnostics) && hasErrors(diagnostics) && text[lastStart] === '(') {
    // No statement starts so. What is wrong with it as an expression is the better message.
    const earlier = tree.diagnostics.filter(({ span }) => span.start < lastStart);
    const own = diagnostics.map((diagnostic) => ({ ...diagnostic, source }));
    return { tree: { ...tree, diagnostics: [...earlier, ...own] }, result: null };
  }
  const last = tree.body.at(-1);
  if (last?.kind !== 'call' && last?.kind !== 'member') return { tree, result: null };
  return { tree: { ...tree, body: tree.body.slice(0, -1) }, result: last };
}

/** A whole module may be pasted in too. */
function parseTyped(source: Source): SyntaxTree {
  const tree = parse(source);
  const script = tree.isModule && hasErrors(tree.diagnostics) ? parseScript(source) : null;
  return script && !hasErrors(script.diagnostics) ? script : tree;
}

/** Whether more lines could complete the text, as opposed to its being complete or plainly wrong. */
export function isUnfinished(text: string): boolean {
  const source = new Source('', text);
  const { depth, lastStart, lastEnd, isTerminated, lastToken } = outline(source);
  if (depth !== 0) return depth > 0;
  if (/^\{#/.test(lastToken)) return !/^\{#.*#\}$/s.test(lastToken);
  if (lastToken.startsWith('{')) return !/[^\\]\}$/.test(lastToken);
  if (/^(\$[ru])?".*\\\s*$/s.test(lastToken)) return true;
  const opensBlock = BLOCK_OPENER.test(source.text.slice(lastStart, lastEnd));
  if (isTerminated || !opensBlock) return false;
  return !parses(text) && ENDINGS.some((ending) => parses(`${text}\n${ending}`));
}

const BLOCK_OPENER =
  /^(if|while|for|switch|try|with|do|[ig]?defun|i?class|abclass|i?hedron|i?scool)\b/;

/** The ways in which a form with blocks can go on. */
const ENDINGS = ['()', 'do ()', 'eotry do ()', 'case 0 do ()', 'until 0'];

function parses(text: string): boolean {
  return !hasErrors(parseTyped(new Source('', text)).diagnostics);
}

interface Outline {
  /** How many parentheses are left open; negative as soon as one is closed too many. */
  readonly depth: number;
  /** The last stretch between outermost semicolons that is not empty. */
  readonly lastStart: number;
  readonly lastEnd: number;
  readonly isTerminated: boolean;
  readonly lastToken: string;
}

function outline(source: Source): Outline {
  const tokens = scan(source);
  let [depth, lastStart, lastEnd] = [0, 0, 0];
  let isTerminated = true;
  for (const token of tokens) {
    if (depth < 0) break;
    if (isCommentToken(token)) continue;
    if (token.word === ';' && depth === 0) {
      isTerminated = true;
      continue;
    }
    if (isTerminated) lastStart = token.start;
    isTerminated = false;
    lastEnd = token.end;
    if (token.word === '(') depth++;
    if (token.word === ')') depth--;
  }
  const lastToken = source.slice(tokens.at(-1) ?? { start: 0, end: 0 });
  return { depth, lastStart, lastEnd, isTerminated, lastToken };
}
