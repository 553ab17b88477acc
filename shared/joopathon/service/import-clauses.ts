/** An import taken apart into what it asks for, and put together again. */
import type { TextEdit } from '../../text/diagnostic';
import type { Source } from '../../text/source';
import { indentationAt } from '../resolver/symbols/edits';
import type { FromImport, Import, SyntaxTree } from '../syntax/tree';
import { entriesOf } from './import-writing';

/** One entry, such as `area`, with the words before it, such as `from shapes import`. */
export interface Clause {
  readonly head: string;
  readonly entry: string;
}

export function clausesOf(item: Import | FromImport, source: Source): Clause[] {
  const head = item.kind === 'import' ? 'import' : `from ${source.slice(item.path)} import`;
  if (item.kind === 'from' && item.names === 'all') return [{ head, entry: 'all' }];
  return entriesOf(item, source.text).map(({ span }) => ({ head, entry: source.slice(span) }));
}

/** In their order, which is that in which the modules start. Neighbours share a head. */
export function writeClauses(clauses: readonly Clause[], indent: string): string {
  return clauses
    .map(({ head, entry }, at) => {
      if (head === clauses[at - 1]?.head) return ` ${entry}`;
      return `${at > 0 ? `;\n${indent}` : ''}${head} ${entry}`;
    })
    .join('');
}

/** Changes only the parts that differ, as long as it stays one import of the same form. */
export function rewriteImport(
  item: Import | FromImport,
  clauses: readonly Clause[],
  { source, comments }: SyntaxTree,
): TextEdit[] {
  const old = clausesOf(item, source);
  const [{ head }] = clauses;
  const keepsForm =
    clauses.length === old.length &&
    clauses.every((each) => each.head === head) &&
    (head === 'import') === (item.kind === 'import') &&
    (clauses[0].entry === 'all') === (old[0].entry === 'all');
  if (!keepsForm) {
    const indent = indentationAt(source, item.start);
    const notes = comments
      .filter(({ start }) => item.start < start && start < item.end)
      .map((comment) => `${source.slice(comment)}\n${indent}`);
    return [{ span: item, text: notes.join('') + writeClauses(clauses, indent) }];
  }
  const edits = entriesOf(item, source.text).map(({ span }, at) => {
    return { span, text: clauses[at].entry };
  });
  if (item.kind === 'from') {
    edits.unshift({ span: item.path, text: head.slice('from '.length, -' import'.length) });
  }
  return edits.filter(({ span, text }) => source.slice(span) !== text);
}
