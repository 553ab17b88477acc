import {
  isItem,
  type Declaration,
  type FunctionDefinition,
  type Item,
  type Statement,
  type SyntaxTree,
} from '../syntax/tree';
import type { Span } from '../../text/source';
import { visitAssignedNames } from '../resolver/symbols/assigned-names';
import { hasStartUpEffect } from './start-up';

/** All that other modules can depend on in a file, as text to compare. No function's code is in it. */
export function interfaceOf(tree: SyntaxTree): string {
  const text = (span: Span | null): string => (span === null ? '' : tree.source.slice(span));
  const list = (declarations: readonly Declaration[]): string[] => declarations.map(text);
  const heading = (node: FunctionDefinition): unknown => {
    return [node.keyword, text(node.header), node.decorators.map(text)];
  };
  const describe = (item: Item): unknown => {
    switch (item.kind) {
      case 'function':
        return heading(item);
      case 'gdefun':
        return [item.vars, item.ivars].map(list);
      case 'class': {
        const fields = [item.vars, item.ivars, item.cvars, item.constants].map(list);
        const parents = [item.base, ...item.does].map(text);
        return [item.keyword, item.name.text, parents, fields, item.methods.map(heading)];
      }
      default:
        return text(item);
    }
  };

  const assigned = new Set<string>();
  const statements = tree.body.filter((node): node is Statement => !isItem(node));
  visitAssignedNames(statements, (name) => assigned.add(name.text));
  return JSON.stringify([
    tree.body.filter(isItem).map(describe),
    [...assigned],
    hasStartUpEffect(tree),
  ]);
}
