import { isComparison } from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { COMPARISON } from '../../library/assertions';
import type { Expression, Operation } from '../../syntax/tree';
import type { Scope } from '../symbols/scope';
import { compileAll, compileExpression } from './expressions';

/** The first argument of `assert`. A comparison that can make it false keeps its operands. */
export function compileClaim(node: Expression, scope: Scope): CodeNode {
  if (isComparing(node)) return compileComparison(node, true, scope);
  if (node.kind === 'operation' && node.op === Op.And) {
    const claims = node.operands.map((operand) => compileClaim(operand, scope));
    return scope.emit(Op.And, node, claims);
  }
  const denied = node.kind === 'operation' && node.op === Op.Not ? node.operands.at(0) : undefined;
  return denied && isComparing(denied)
    ? compileComparison(denied, false, scope)
    : compileExpression(node, scope);
}

function isComparing(node: Expression): node is Operation & { op: Op.Equal } {
  return node.kind === 'operation' && isComparison(node.op) && node.operands.length === 2;
}

function compileComparison(node: Operation, wanted: boolean, scope: Scope): CodeNode {
  scope.unit.observer?.operated(node, scope);
  const callee = scope.emitLeaf(Op.Library, node, scope.unit.builder.libraryEntry(COMPARISON));
  const operands = compileAll(node.operands, scope, [callee]);
  operands.push(scope.emitConstant(node, node.op), scope.emitConstant(node, wanted));
  return scope.emit(Op.Call, node, operands);
}
