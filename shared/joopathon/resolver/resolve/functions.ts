import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import type { Expression, FunctionDefinition, Lambda, Name, Statement } from '../../syntax/tree';
import { visitAssignedNames } from '../symbols/assigned-names';
import { describeBinding } from '../symbols/bindings';
import { declaredHere, suggest } from '../symbols/reporter';
import { compileExpression } from './expressions';
import { Scope, type ScopeOptions, type Unit } from '../symbols/scope';
import { compileBlock } from './statements';

/** Compiles a module's function or a method. Of an abstract one, only the header is checked. */
export function compileFunction(
  node: FunctionDefinition,
  unit: Unit,
  options: Pick<ScopeOptions, 'kind' | 'index' | 'owner'>,
): void {
  const scope = new Scope(unit, { ...options, name: node.name.text, node });
  declareListedNames(node, scope);
  for (const name of node.gvars) listGvar(name, scope);
  if (node.body === null) return;

  declareBoundNames(node.body.statements, scope);
  finishFunction(scope, compileBlock(node.body, scope));
}

export function compileLambda(node: Lambda, parent: Scope): CodeNode {
  const { body } = node;
  const scope = openLambda(parent.unit, parent, node);
  declareListedNames(node, scope);
  if (body.kind === 'block') {
    declareBoundNames(body.statements, scope);
    finishFunction(scope, compileBlock(body, scope));
  } else {
    finishFunction(scope, scope.emit(Op.Block, body, [compileResult(body, scope)]));
  }
  return parent.emitLeaf(Op.Lambda, node, scope.index);
}

function declareListedNames(node: FunctionDefinition | Lambda, scope: Scope): void {
  for (const { name, value } of node.parameters) scope.declare(name, 'parameter', value);
  if (node.rest !== null) scope.declare(node.rest, 'parameter');
  if (node.keywordRest !== null) scope.declare(node.keywordRest, 'parameter');
  for (const { name, value } of node.vars) scope.declare(name, 'variable', value);
}

export function openLambda(unit: Unit, parent: Scope, node: Lambda | null): Scope {
  const index = unit.builder.reserveFunction();
  return new Scope(unit, { kind: 'lambda', name: '<lambda>', index, node, parent });
}

/** The statement that returns an expression. */
export function compileResult(expression: Expression, scope: Scope): CodeNode {
  return scope.emit(Op.Return, expression, [compileExpression(expression, scope)]);
}

/** Makes locals of the names that `for … in` and `as` bind, unless the function has them. */
export function declareBoundNames(statements: readonly Statement[], scope: Scope): void {
  const { module } = scope.unit;
  visitAssignedNames(statements, (name, assignment) => {
    if (assignment !== null || scope.locals.has(name.text) || scope.gvars.has(name.text)) return;
    const isListed =
      scope.kind === 'startup' && module.definitions.get(name.text)?.kind === 'variable';
    if (!isListed) scope.declare(name, 'bound');
  });
}

/** Puts a compiled function in the place that was kept for it. */
export function finishFunction(scope: Scope, body: CodeNode): void {
  const { builder, reporter, hasNoSource } = scope.unit;
  const { node, hidden } = scope;
  const definition = node?.kind === 'function' || node?.kind === 'lambda' ? node : null;
  const parameters = definition?.parameters ?? [];
  builder.define(scope.index, {
    name: scope.name,
    kind: scope.kind,
    owner: scope.owner?.index ?? null,
    parent: scope.parent?.index ?? null,
    parameters: [...hidden, ...parameters.map(({ name }) => name.text)].map((name) =>
      builder.name(name),
    ),
    required: hidden.length + parameters.filter(({ value }) => value === null).length,
    hasRest: Boolean(definition?.rest),
    hasKeywordRest: Boolean(definition?.keywordRest),
    slots: [...hidden.map((name) => ({ name, initial: null })), ...scope.locals.values()].map(
      ({ name, initial }) => {
        return { name, initial: builder.initial(initial) };
      },
    ),
    body,
    source: hasNoSource ? null : reporter.source,
  });
}

function listGvar(name: Name, scope: Scope): void {
  const { module, reporter } = scope.unit;
  if (name.text === '') return;
  const first = scope.locals.get(name.text)?.at ?? scope.gvars.get(name.text);
  if (first !== undefined) return reporter.declaredTwice(name, first);
  scope.gvars.set(name.text, name);

  const binding = module.find(name.text);
  if (binding === undefined) {
    reporter.error(name, `the module has no variable \`${name.text}\``, () => {
      const variables = module.declared.filter(({ kind }) => kind === 'variable');
      const hint = module.tree.isModule
        ? `declare it for the module: gdefun (var ${name.text}) do (…)`
        : `give it a first value outside any function: set ${name.text} …;`;
      const names = variables.map((variable) => variable.name);
      return suggest(name, names, hint);
    });
    return;
  }
  scope.record(name, binding, false);
  if (binding.kind === 'lost' || (binding.kind === 'variable' && module.owns(binding))) return;
  const what = binding.kind === 'variable' ? 'imported' : describeBinding(binding);
  reporter.error(
    name,
    `\`${name.text}\` is ${what}, and \`gvar\` lists only the module's own variables`,
    {
      related: declaredHere(binding),
    },
  );
}
