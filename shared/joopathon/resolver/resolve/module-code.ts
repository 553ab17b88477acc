import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { isItem, type Expression, type StartUp } from '../../syntax/tree';
import type { ClassBinding, Definition, FunctionBinding } from '../symbols/bindings';
import { isStatic } from '../declare/class-members';
import { compileAll } from './expressions';
import { compileFunction, compileResult, declareBoundNames, finishFunction } from './functions';
import { ownLeafOf } from './names';
import { Scope, type Unit } from '../symbols/scope';
import { compileStatement } from './statements';

/**
 * Compiles all the code of a declared module, and adds it to the program's modules.
 * Returns the scope of its start-up code, which ends by returning `result` if one is given.
 */
export function compileModule(unit: Unit, result: Expression | null = null): Scope {
  const startUp = compileStartUp(unit, result);
  for (const definition of unit.module.declared) {
    if (definition.kind === 'function') {
      compileFunction(definition.node, unit, { kind: 'function', index: definition.index });
    } else if (definition.kind === 'class') {
      compileMethods(definition, unit);
    }
  }
  unit.builder.program.modules.push({ name: unit.module.name, startup: startUp.index });
  return startUp;
}

/** The index of a function that is only checked, as it is abstract or its name is taken. */
const NO_PLACE = -1;

function compileMethods(owner: ClassBinding, unit: Unit): void {
  for (const node of owner.node.methods) {
    const member = owner.members.get(node.name.text);
    let index = member?.kind === 'method' && member.node === node ? member.index : null;
    index ??= node.body === null ? NO_PLACE : unit.builder.reserveFunction();
    compileFunction(node, unit, { kind: isStatic(node) ? 'static' : 'method', index, owner });
  }
}

function compileStartUp(unit: Unit, result: Expression | null): Scope {
  const { tree, declared } = unit.module;
  const node = tree.body.find((item): item is StartUp => item.kind === 'gdefun') ?? null;
  const index = unit.builder.reserveFunction();
  const scope = new Scope(unit, { kind: 'startup', name: '<module>', index, node });

  // Every held definition has its value before any decorator runs, as one may use a later one.
  const statements = declared.flatMap((definition) => compileFirstValue(definition, scope));
  for (const definition of declared) {
    if (definition.kind === 'function' && definition.node.decorators.length > 0) {
      statements.push(compileDecoration(definition, scope));
    }
  }

  for (const item of tree.body) {
    scope.isAtTopLevel = item.kind !== 'gdefun';
    if (!isItem(item)) statements.push(compileStatement(item, scope));
    else if (item.kind === 'gdefun') {
      declareBoundNames(item.body.statements, scope);
      for (const each of item.body.statements) statements.push(compileStatement(each, scope));
    }
  }
  if (result !== null) statements.push(compileResult(result, scope));
  finishFunction(scope, scope.emit(Op.Block, tree.isModule && node ? node.body : tree, statements));
  return scope;
}

function compileFirstValue(definition: Definition, scope: Scope): CodeNode[] {
  const { at } = definition;
  if (definition.kind !== 'variable') {
    if (definition.global === null) return [];
    const [op, index] = ownLeafOf(definition);
    return [assign(definition, scope.emitLeaf(op, at, index), scope)];
  }
  // In the console the variable may be an older one, which the program has given a value already.
  const { node, module } = definition;
  if (module.earlier === null || node.kind === 'name') return [];
  return [assign(definition, scope.emitConstant(at, node.value?.value ?? null), scope)];
}

function compileDecoration(definition: FunctionBinding, scope: Scope): CodeNode {
  const { decorators, name } = definition.node;
  const decorated = compileAll(decorators, scope).reduceRight(
    (inner, decorator, at) => scope.emit(Op.Call, decorators[at], [decorator, inner]),
    scope.emitLeaf(Op.Function, name, definition.index),
  );
  return assign(definition, decorated, scope);
}

function assign({ at, global }: Definition, value: CodeNode, scope: Scope): CodeNode {
  return scope.emit(Op.Assign, at, [scope.emitLeaf(Op.Global, at, global ?? 0), value]);
}
