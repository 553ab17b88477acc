import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { isFloat, isInt } from '../../code/scalars';
import type {
  Cast,
  Choice,
  Datum,
  Expression,
  KeywordSpread,
  Pair,
  Quote,
  Slice,
  Spread,
} from '../../syntax/tree';
import { findBuiltIn } from '../symbols/library-bindings';
import { compileCall } from './calls';
import { compileEnumSet } from './enum-sets';
import { compileLambda } from './functions';
import { compileMember } from './member-access';
import { checkHasSelf, compileName, compileValue } from './names';
import type { Scope } from '../symbols/scope';
import { compileComprehension } from './comprehensions';
import { compileYieldFrom } from './yields';

export function compileExpression(node: Expression, scope: Scope): CodeNode {
  switch (node.kind) {
    case 'name':
      return compileName(node, scope);
    case 'literal':
      return scope.emitConstant(node, node.value);
    case 'operation':
      scope.unit.observer?.operated(node, scope);
      return scope.emit(node.op, node, compileAll(node.operands, scope));
    case 'call':
      return compileCall(node, scope);
    case 'member':
      return compileMember(node, scope, null);
    case 'self':
      checkHasSelf(node, scope);
      return scope.emit(Op.Self, node);
    case 'slice':
      return compileSlice(node, scope);
    case 'choice':
      return compileChoice(node, scope);
    case 'list':
      return scope.emit(Op.List, node, compileAll(node.items, scope));
    case 'tuple':
      return scope.emit(Op.Tuple, node, compileAll(node.items, scope));
    case 'dict':
      return scope.emit(Op.Dict, node, compilePairs(node.entries, scope, []));
    case 'lambda':
      return compileLambda(node, scope);
    case 'cast':
      return compileCast(node, scope);
    case 'enum-set':
      return compileEnumSet(node, scope);
    case 'quote':
      return compileData(node.data.length === 1 ? node.data[0] : node, scope);
    case 'spread':
      return compileSpread(node, scope);
    case 'comprehension':
      return compileComprehension(node, scope);
    case 'yield-from':
      return compileYieldFrom(node, scope);
    case 'error':
      return scope.emitNone(node);
  }
}

/** Compiles expressions onto the end of `operands`. A plain loop keeps deep nesting off the stack. */
export function compileAll(
  nodes: readonly Expression[],
  scope: Scope,
  operands: CodeNode[] = [],
): CodeNode[] {
  for (let at = 0; at < nodes.length; at++) operands.push(compileExpression(nodes[at], scope));
  return operands;
}

export function compileSpread(node: Spread | KeywordSpread, scope: Scope): CodeNode {
  const op = node.kind === 'spread' ? Op.Spread : Op.KeywordSpread;
  return scope.emit(op, node, [compileExpression(node.value, scope)]);
}

function compilePairs(
  pairs: readonly (Pair | KeywordSpread)[],
  scope: Scope,
  operands: CodeNode[],
): CodeNode[] {
  for (const pair of pairs) {
    if (pair.kind === 'keyword-spread') operands.push(compileSpread(pair, scope));
    else operands.push(compileExpression(pair.key, scope), compileExpression(pair.value, scope));
  }
  return operands;
}

function compileSlice(node: Slice, scope: Scope): CodeNode {
  const { container, index, limit, step } = node;
  scope.unit.observer?.operated(node, scope);
  const isOpenEnded = limit === 'all' && step === null;
  const parts = [container, index, isOpenEnded ? null : limit, step].filter(
    (part) => part !== null,
  );
  const operands = parts.map((part) =>
    part === 'all' ? scope.emitConstant(node, null) : compileExpression(part, scope),
  );
  if (step !== null) return scope.emit(Op.SteppedSlice, node, operands);
  if (limit === null) return scope.emit(Op.Item, node, operands);
  return scope.emit(isOpenEnded ? Op.SliceFrom : Op.Slice, node, operands);
}

function compileChoice(node: Choice, scope: Scope): CodeNode {
  const operands = node.subject === null ? [] : [compileExpression(node.subject, scope)];
  compilePairs(node.cases, scope, operands);
  if (node.otherwise !== null) operands.push(compileExpression(node.otherwise, scope));
  return scope.emit(node.subject === null ? Op.Choose : Op.Match, node, operands);
}

function compileCast(node: Cast, scope: Scope): CodeNode {
  const { type } = node;
  let converter: CodeNode;
  if (type.kind === 'name') converter = compileName(type, scope);
  else {
    const name = isInt(type.value) ? 'int' : isFloat(type.value) ? 'float' : 'str';
    converter = compileValue(findBuiltIn(name)!, type, scope);
  }
  return scope.emit(Op.Cast, node, [converter, compileExpression(node.value, scope)]);
}

function compileData(node: Datum | Quote, scope: Scope): CodeNode {
  if (node.kind === 'literal') return scope.emitConstant(node, node.value);
  if (node.kind === 'symbol') {
    return scope.emitLeaf(Op.Symbol, node, scope.unit.builder.constant(node.text));
  }
  const items: CodeNode[] = [];
  for (const datum of node.data) items.push(compileData(datum, scope));
  return scope.emit(Op.Quote, node, items);
}
