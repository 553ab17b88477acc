/** Whether importing a module does anything that a program could notice. */
import { Op } from '../code/op';
import type { Module } from '../resolver/symbols/module';
import type { Expression, Item, Statement, SyntaxTree } from '../syntax/tree';

/** The first module with such start-up code, among this one and all that it imports. */
export function findStartUpEffect(first: Module): Module | undefined {
  const reached = new Set([first]);
  for (const module of reached) {
    if (module.hasSyntaxErrors || hasStartUpEffect(module.tree)) return module;
    for (const binding of [...module.references.values(), ...module.wildcards.values()]) {
      if (binding.kind === 'module') reached.add(binding);
    }
  }
  return undefined;
}

/** Giving its own variables plain data is no effect. A decorator is a call, and so may be one. */
export function hasStartUpEffect({ body }: SyntaxTree): boolean {
  return body.some(hasEffect);
}

function hasEffect(node: Item | Statement): boolean {
  switch (node.kind) {
    case 'import':
    case 'from':
    case 'class':
    case 'enum':
      return false;
    case 'function':
      return node.decorators.length > 0;
    case 'gdefun':
      return node.body.statements.some(hasEffect);
    case 'assignment':
      return node.op !== Op.Assign || node.target.kind !== 'name' || !isPlainData(node.value);
    default:
      return true;
  }
}

function isPlainData(node: Expression | null): boolean {
  switch (node?.kind) {
    case 'literal':
    case 'name':
    case 'lambda':
    case 'quote':
      return true;
    case 'list':
    case 'tuple':
      return node.items.every(isPlainData);
    case 'dict':
      return node.entries.every(
        (entry) => entry.kind === 'pair' && isPlainData(entry.key) && isPlainData(entry.value),
      );
    default:
      return false;
  }
}
