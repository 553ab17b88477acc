import type { Span } from '../../text/source';
import { tokenIndexAt } from './lexer/token';
import type { SyntaxTree } from './tree';

/** The text of the comments that stand on lines of their own directly above a node, or null. */
export function docComment({ source, comments }: SyntaxTree, node: Span): string | null {
  const parts: string[] = [];
  let below = node.start;
  for (let index = tokenIndexAt(comments, node.start); index >= 0; index--) {
    const comment = comments[index];
    const lineStart = source.lineSpan(source.lineAt(comment.start)).start;
    const isAdjacent = /^[^\S\n]*(\n[^\S\n]*)?$/.test(source.text.slice(comment.end, below));
    if (!isAdjacent || source.text.slice(lineStart, comment.start).trim() !== '') break;
    if (comment.start === 0 && source.text.startsWith('#!')) break;
    parts.push(withoutDelimiters(source.slice(comment)));
    below = comment.start;
  }
  return parts.reverse().join('\n').trim() || null;
}

function withoutDelimiters(comment: string): string {
  if (comment.startsWith('#')) return comment.replace(/^#+ ?/, '').trimEnd();
  const inner = comment.startsWith('{#')
    ? comment.slice(2, -2)
    : comment.slice(1, -1).replaceAll('\\}', '}');
  return inner
    .split('\n')
    .map((line) => line.trim())
    .join('\n');
}
