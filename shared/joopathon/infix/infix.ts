/**
 * Writes a file in Python's spelling, for reading. It works on the syntax tree of that one file,
 * so it needs no project, and gives what it can of broken text.
 */
import type { Spelling } from '../../language/python';
import { errorsAmong } from '../../text/diagnostic';
import type { Source } from '../../text/source';
import { parse } from '../syntax/parser/parse';
import { isItem, type Item, type Statement, type SyntaxTree } from '../syntax/tree';
import { annotated, withSingleGaps } from './blocks';
import { item } from './items';
import { resolveMarks, suite } from './marks';
import { mentionsIn } from './mentions';
import { statement } from './statements';
import { Writer } from './writer';

type Part = Item | Statement;

export function spell(source: Source): Spelling {
  const tree = parse(source);
  const w = new Writer(tree);
  const parts = partsOf(tree);
  const written = new Map<Part, string[]>();
  const opening = w.comments.take(0, openingEnd(tree), true);
  parts.forEach((node, at) => {
    const write = (): string => (isItem(node) ? item(w, node) : statement(w, node));
    written.set(node, annotated(w, parts[at - 1]?.end ?? 0, node, write));
  });
  const lines = inRunningOrder(parts).flatMap((node) => {
    const own = written.get(node)!;
    return node.kind === 'function' || node.kind === 'class' ? ['', ...own, ''] : own;
  });
  const closing = w.comments.take(0, Infinity, true);
  const imports = [...w.imports].map(
    ([module, names]) => `from ${module} import ${[...names].sort().join(', ')}`,
  );
  const hasMain = parts.some((node) => node.kind === 'function' && node.name.text === '__main__');
  const main = hasMain ? ['', suite('if __name__ == "__main__"', ['__main__()'])] : [];
  const all = withSingleGaps([...opening, ...imports, '', ...lines, ...closing, ...main]);
  const diagnostics = [...errorsAmong(tree.diagnostics), ...w.warnings];
  return {
    ...resolveMarks(all.map((line) => `${line}\n`).join('')),
    diagnostics: diagnostics.sort((a, b) => a.span.start - b.span.start),
  };
}

/** The comments above the last empty line before any code are about the file, and stay on top. */
function openingEnd({ source, body }: SyntaxTree): number {
  return source.text.lastIndexOf('\n\n', body.at(0)?.start ?? 0);
}

/** Python has start-up code among its definitions, as a script has. */
function partsOf({ body }: SyntaxTree): Part[] {
  return body.flatMap((node): Part[] =>
    node.kind === 'gdefun' ? [{ ...node, end: node.body.start }, ...node.body.statements] : [node],
  );
}

/** Python must have passed a definition before it is used. Only such a use changes the order. */
function inRunningOrder(parts: readonly Part[]): Part[] {
  const definitions = new Map<string, Part>();
  for (const node of parts) {
    if (node.kind === 'function' || node.kind === 'class' || node.kind === 'enum') {
      definitions.set(node.name.text, node);
    }
  }
  const places = new Map(parts.map((node, at) => [node, at]));
  const ordered = new Set<Part>();
  const started = new Set<Part>();
  const reached = new Set<Part>();

  /** The definitions that running something may come to, and that nothing has come to before. */
  function reach(names: Iterable<string>): Part[] {
    const found: Part[] = [];
    const waiting = new Set(names);
    for (const name of waiting) {
      const definition = definitions.get(name);
      if (definition === undefined || reached.has(definition)) continue;
      reached.add(definition);
      found.push(definition);
      mentionsIn(definition, waiting);
    }
    return found.sort((a, b) => places.get(a)! - places.get(b)!);
  }

  function add(node: Part): void {
    if (started.has(node)) return;
    started.add(node);
    if (node.kind === 'class') {
      for (const { names } of node.base ? [node.base, ...node.does] : node.does) {
        const parent = definitions.get(names.at(0)?.text ?? '');
        if (parent) add(parent);
      }
    }
    const running = node.kind === 'function' ? node.decorators : isItem(node) ? [] : [node];
    for (const each of running) reach(mentionsIn(each)).forEach(add);
    ordered.add(node);
  }

  parts.forEach(add);
  return [...ordered];
}
