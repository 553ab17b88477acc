import type { Diagnostic } from '../../text/diagnostic';
import type { Source, Span } from '../../text/source';
import type { Expression, SyntaxTree } from '../syntax/tree';
import { commentLine, Comments } from './comments';
import { indented, linked } from './marks';
import { Names, type Scope } from './names';

/** Where the writer stands. */
export interface Place {
  readonly scope: Scope;
  /** What goes above the statement in hand: notes, and the lambdas that need a `def`. */
  readonly above: string[];
  /** The end of the loop's round, where Python has it in the body and `continue` would skip it. */
  readonly beforeContinue: readonly string[];
  /** The variables of the comprehensions around, which a `def` above the statement cannot see. */
  readonly unseenAbove: readonly string[];
}

/** The state of writing one file as Python. */
export class Writer {
  readonly source: Source;
  readonly names: Names;
  readonly comments: Comments;
  readonly warnings: Diagnostic[] = [];
  /** The names that only the Python needs to import, by module. */
  readonly imports = new Map<string, Set<string>>();
  /** The variables that an `except` has bound. */
  readonly caught = new Set<string>();
  place: Place = {
    scope: { parent: null, locals: new Set(), owner: null },
    above: [],
    beforeContinue: [],
    unseenAbove: [],
  };

  constructor(tree: SyntaxTree) {
    this.source = tree.source;
    this.names = new Names(tree);
    this.comments = new Comments(tree);
  }

  within<T>(changes: Partial<Place>, write: () => T): T {
    const before = this.place;
    this.place = { ...before, ...changes };
    const written = write();
    this.place = before;
    return written;
  }

  /** The name of the built-in that a node is, or the empty string. */
  builtInOf(node: Expression): string {
    if (node.kind !== 'name') return '';
    return this.names.meaningOf(node.text, this.place.scope).is === 'built-in' ? node.text : '';
  }

  needs(module: string, name: string): void {
    this.imports.set(module, (this.imports.get(module) ?? new Set<string>()).add(name));
  }

  /** Says so above the statement, once. */
  noTwin({ start, end }: Span, what: string): void {
    const message = `Python has no twin for ${what}`;
    const note = commentLine(`# ${message}.`);
    if (this.place.above.some((line) => line.includes(note))) return;
    this.place.above.push(linked({ start, end }, note));
    this.warnings.push({ severity: 'warning', source: this.source, span: { start, end }, message });
  }

  /** Items between brackets, with the line breaks and the comments that the source has among them. */
  listed<Item extends Span>(
    whole: Span,
    items: readonly Item[],
    write: (item: Item) => string,
  ): string {
    const { source, comments } = this;
    const startsLine = (item: Item, at: number): boolean =>
      source.lineAt(item.start) > source.lineAt(items[at - 1]?.end ?? whole.start);
    if (!items.some(startsLine)) return items.map(write).join(', ');
    let text = '';
    items.forEach((item, at) => {
      const before = at === 0 || startsLine(item, at) ? '\n' : ' ';
      const above =
        before === '\n' ? comments.take(items[at - 1]?.end ?? whole.start, item.start) : [];
      const endsLine = at + 1 === items.length || startsLine(items[at + 1], at + 1);
      text += `${before}${[...above, write(item)].join('\n')},`;
      if (endsLine) text += comments.takeTrailing(item.end);
    });
    return `${indented(text)}\n`;
  }
}
