import { Op } from '../../code/op';
import {
  isItem,
  type ClassDefinition,
  type Declaration,
  type Item,
  type Name,
  type Statement,
} from '../../syntax/tree';
import { visitAssignedNames } from '../symbols/assigned-names';
import type { ClassBinding, Definition } from '../symbols/bindings';
import type { Module } from '../symbols/module';
import type { ProgramBuilder } from '../symbols/program-builder';
import { declareEnum } from './enums';
import { completeClasses } from './hierarchy';

/** Makes the bindings of a module whose imports are bound. No function's code is looked at. */
export function declareModule(module: Module, builder: ProgramBuilder): void {
  const statements: Statement[] = [];
  for (const node of module.tree.body) {
    if (isItem(node)) declareItem(node, module, builder);
    else statements.push(node);
  }
  visitAssignedNames(statements, (name, assignment) => {
    const isUpdate = assignment !== null && assignment.op !== Op.Assign;
    if (isUpdate && module.earlier?.has(name.text)) return;
    if (name.text === '' || module.definitions.has(name.text)) return;
    if (!module.imports.has(name.text)) declareVariable(name, false, module, builder);
  });
  completeClasses(module, builder);
}

function declareItem(node: Item, module: Module, builder: ProgramBuilder): void {
  if (node.kind === 'import' || node.kind === 'from') return;
  if (node.kind === 'gdefun') {
    for (const declaration of node.vars) declareVariable(declaration, false, module, builder);
    for (const declaration of node.ivars) declareVariable(declaration, true, module, builder);
    return;
  }

  const isDecorated = node.kind === 'function' && node.decorators.length > 0;
  const isHeld = isDecorated || module.earlier !== null;
  const common = {
    name: node.name.text,
    at: node.name,
    module,
    isPrivate: node.keyword.startsWith('i'),
    global: isHeld ? globalFor(node.name, module, builder) : null,
  };
  if (node.kind === 'function') {
    define({ kind: 'function', ...common, node, index: builder.reserveFunction() });
  } else if (node.kind === 'enum') {
    define(declareEnum({ ...common, node }, builder));
  } else {
    define({
      kind: 'class',
      ...common,
      node,
      flavor: FLAVORS[node.keyword],
      index: -1,
      base: null,
      does: [],
      hedrons: [],
      members: new Map(),
      namesInTree: new Set(),
      unimplemented: [],
      hasLostAncestor: false,
    });
  }
}

const FLAVORS: Readonly<Record<ClassDefinition['keyword'], ClassBinding['flavor']>> = {
  class: 'class',
  iclass: 'class',
  abclass: 'abstract',
  hedron: 'hedron',
  ihedron: 'hedron',
};

function declareVariable(
  node: Declaration | Name,
  isPrivate: boolean,
  module: Module,
  builder: ProgramBuilder,
): void {
  const at = node.kind === 'name' ? node : node.name;
  const global =
    node.kind === 'declaration' && module.earlier === null
      ? builder.addGlobal(at.text, node.value)
      : globalFor(at, module, builder);
  define({ kind: 'variable', name: at.text, at, module, isPrivate, global, node });
}

/** A name that the console defines again keeps its variable, so older code sees the new value. */
function globalFor(name: Name, module: Module, builder: ProgramBuilder): number {
  const earlier = module.earlier?.get(name.text);
  const kept = earlier && 'global' in earlier && module.owns(earlier) ? earlier.global : null;
  return kept ?? builder.addGlobal(name.text, null);
}

function define(definition: Definition): void {
  const { module, name, at } = definition;
  module.declared.push(definition);
  const first = module.definitions.get(name) ?? module.imports.get(name);
  if (first !== undefined) module.reporter.declaredTwice(at, first.at);
  else if (name !== '') module.definitions.set(name, definition);
}
