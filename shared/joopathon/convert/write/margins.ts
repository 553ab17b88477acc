/** What stands around a statement: comments, blank lines, and its source if it cannot be converted. */
import type { Span } from '../../../text/source';
import type { Statement } from '../python/tree';
import { block, commented, quoted } from './text';
import { Unconvertible, type Writer } from './writer';

/** Stands before each statement's text, so that the resolver's complaints can be traced to Python. */
export const MARK = /\0(\d+)\0/g;

function followsBlankLine(w: Writer, { start }: Span): boolean {
  return /\n[ \t]*\n[ \t]*$/.test(w.textOf({ start: Math.max(0, start - 200), end: start }));
}

export function commentLines(w: Writer, before: number): string[] {
  return w.takeComments(before).flatMap((comment) => {
    const text = w
      .textOf(comment)
      .replace(/[^\P{Cc}\t]/gu, ' ')
      .trimEnd();
    if (/^#!|^#.*coding[:=]|^# *(type: |noqa|pylint:)/.test(text)) return [];
    return followsBlankLine(w, comment) ? ['', text] : [text];
  });
}

export function annotated(w: Writer, node: Statement, write: () => string[]): string[] {
  const isGenerated = node.start === node.end;
  const above = isGenerated ? [] : commentLines(w, node.start);
  if (isGenerated ? node.kind === 'def' : followsBlankLine(w, node)) above.push('');
  const mark = `\0${w.written.push(node) - 1}\0`;
  const lines = attempt(w, node, write);
  if (lines.length === 0) return above;
  const { source } = w.module;
  const beside = isGenerated ? [] : commentLines(w, source.lineSpan(source.lineAt(node.end)).end);
  const text = `${mark}${lines.join('\n')}`;
  return [...above, [text, ...beside].join('  ')];
}

function attempt(w: Writer, node: Statement, write: () => string[]): string[] {
  try {
    const complaint = w.job.rejected.get(node);
    if (complaint !== undefined)
      throw new Unconvertible(
        firstLineOf(w, node),
        `cannot convert this: ${complaint}`,
        'the comment that it leaves shows what to rewrite by hand',
      );
    return write();
  } catch (error) {
    if (!(error instanceof Unconvertible)) throw error;
    return placeholder(w, node, error);
  }
}

function firstLineOf({ module: { source } }: Writer, { start, end }: Span): Span {
  return { start, end: Math.min(end, source.lineSpan(source.lineAt(start)).end) };
}

function placeholder(w: Writer, node: Statement, { span, message, hint }: Unconvertible): string[] {
  const { source } = w.module;
  // A file that does not parse has been reported already.
  const isBroken = node.kind === 'foreign' && node.what === '';
  if (!isBroken) w.report('error', firstLineOf(w, span), message, hint);
  w.takeComments(node.end);
  const margin = source.text.slice(source.lineSpan(source.lineAt(node.start)).start, node.start);
  const original = commented(`\n${margin.replace(/\S/g, ' ')}${w.textOf(node)}`);
  const raising = `raise (NotImplementedError ${quoted(isBroken ? 'this file is not valid Python 3' : message)});`;
  const isDefinition = node.kind === 'def' || node.kind === 'class';
  // A definition fails when it is used, so that the rest of its module can still run.
  if (isDefinition && (w.place.isTop || w.place.scope.node?.kind === 'class')) {
    const name = w.place.isTop
      ? w.names.moduleVariable(w.moduleScope.find(node.name)!)
      : w.names.member(node.name);
    return [...original, `defun (${name} (* args) (** options)) ${block([raising])};`];
  }
  for (const variable of w.place.scope.module.variables.values()) {
    const isBoundHere = variable.bindings.some(
      ({ by }) => by.kind !== 'import' && by.start >= node.start && by.end <= node.end,
    );
    if (isBoundHere) w.undeclared.add(variable);
  }
  return [...original, raising];
}
