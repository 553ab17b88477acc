/** What a debugger needs to look into a running function. */
import { Op } from '../code/op';
import type { Addition } from '../code/program';
import { isItem, type Statement } from '../syntax/tree';
import { hasErrors } from '../../text/diagnostic';
import type { Source } from '../../text/source';
import { compileResult, declareBoundNames, finishFunction, openLambda } from './resolve/functions';
import { unitOf } from './symbols/scope';
import { compileStatement } from './resolve/statements';
import type { Linked } from './link';
import { ProgramBuilder } from './symbols/program-builder';
import { parseEntry } from './typed-entry';

/**
 * Adds a lambda of no parameters inside the function `parent`. It runs statements, an expression or
 * both, and returns the expression's value. It may assign to any variable that the function sees.
 */
export function linkWatch({ program, scopes }: Linked, parent: number, source: Source): Addition {
  const around = scopes.get(parent);
  if (program === null || around === undefined) {
    const message = 'this code has no source, so its names are not known';
    return { diagnostics: [{ severity: 'error', source, span: { start: 0, end: 0 }, message }] };
  }
  const { tree, result } = parseEntry(source);
  if (hasErrors(tree.diagnostics)) return { diagnostics: tree.diagnostics };

  const builder = ProgramBuilder.of(program);
  const undo = builder.checkpoint();
  const unit = { ...unitOf(around.unit.module, builder, source), mayAssignAll: true };
  const statements: Statement[] = [];
  for (const node of tree.body) {
    if (!isItem(node)) statements.push(node);
    else unit.reporter.error(node, 'a paused program takes no imports or definitions');
  }
  const scope = openLambda(unit, around, null);
  declareBoundNames(statements, scope);
  const code = statements.map((statement) => compileStatement(statement, scope));
  if (result !== null) code.push(compileResult(result, scope));
  finishFunction(scope, scope.emit(Op.Block, tree, code));

  if (unit.reporter.diagnostics.length === 0) return { function: scope.index };
  undo();
  // The fixes are for the program's own text.
  return { diagnostics: unit.reporter.diagnostics.map((each) => ({ ...each, fixes: [] })) };
}

export interface ModuleVariable {
  /** As this module knows it. */
  readonly name: string;
  /** Into the program's `globals`. */
  readonly global: number;
  readonly isPrivate: boolean;
  readonly isImported: boolean;
}

/** The variables of the module that a function is written in: its own, then those it imports. */
export function listModuleVariables({ scopes }: Linked, inFunction: number): ModuleVariable[] {
  const module = scopes.get(inFunction)?.unit.module;
  const variables = [...(module?.visible() ?? [])].flatMap(([name, binding]) => {
    if (binding.kind !== 'variable') return [];
    const { global, isPrivate } = binding;
    return [{ name, global, isPrivate, isImported: binding.module !== module }];
  });
  return variables.sort((a, b) => Number(a.isImported) - Number(b.isImported));
}
