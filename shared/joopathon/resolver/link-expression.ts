import { Op } from '../code/op';
import type { Addition, Program } from '../code/program';
import { parseExpression } from '../syntax/parser/parse';
import type { SyntaxTree } from '../syntax/tree';
import { hasErrors } from '../../text/diagnostic';
import type { Source } from '../../text/source';
import { compileResult, finishFunction } from './resolve/functions';
import { Scope, unitOf } from './symbols/scope';
import { Module } from './symbols/module';
import { ProgramBuilder } from './symbols/program-builder';

/** Adds a function of no parameters that returns an expression, which sees only the built-ins. */
export function linkExpression(program: Program, source: Source): Addition {
  const { expression, diagnostics } = parseExpression(source);
  if (hasErrors(diagnostics)) return { diagnostics };

  const builder = ProgramBuilder.of(program);
  const undo = builder.checkpoint();
  const unit = { ...unitOf(new Module(emptyTree(source)), builder), hasNoSource: true };
  const index = builder.reserveFunction();
  const scope = new Scope(unit, { kind: 'function', name: '<compile>', index, node: null });
  finishFunction(scope, scope.emit(Op.Block, expression, [compileResult(expression, scope)]));
  if (unit.reporter.diagnostics.length === 0) return { function: index };
  undo();
  return { diagnostics: unit.reporter.diagnostics };
}

function emptyTree(source: Source): SyntaxTree {
  const nothing = { body: [], comments: [], diagnostics: [] };
  return { kind: 'file', start: 0, end: 0, source, isModule: false, ...nothing };
}
