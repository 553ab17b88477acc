import type { Signature } from '../../catalog/signature';
import { hyphenated } from '../../catalog/spelling';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { ASSERT } from '../../library/assertions';
import { LIBRARY_KEYWORD } from '../../library/assets';
import { startingWith } from '../../../world/assets';
import type { Arguments, Call, Name } from '../../syntax/tree';
import { namedArguments } from '../../syntax/walk';
import { compileExpression, compileSpread } from './expressions';
import { compileReceiver, compileValue, isYield, resolveName } from './names';
import type { Span } from '../../../text/source';
import type { Binding } from '../symbols/bindings';
import type { Scope } from '../symbols/scope';
import { compileClaim } from './claims';
import { compileWrapped } from './comprehensions';
import { compileYield } from './yields';

export function compileCall(node: Call, scope: Scope): CodeNode {
  const { callee } = node;
  scope.unit.observer?.visited(node, scope);
  if (callee.kind !== 'name' || node.isExplicit) {
    const operands = [compileExpression(callee, scope)];
    return scope.emit(Op.Call, node, compileArguments(node, scope, operands));
  }

  const binding = resolveName(callee, scope);
  if (binding.kind === 'method') {
    const operands = [compileReceiver(binding, callee, scope)];
    return scope.emitNamed(Op.Send, node, compileArguments(node, scope, operands), callee.text);
  }
  if (isYield(binding)) return compileYield(node, scope);
  if (binding.kind === 'library') {
    const { entry } = binding;
    const wrapped = compileWrapped(node, entry.qualifiedName, scope);
    if (wrapped) return wrapped;
    if (entry.module === null && entry.kind === 'function') checkCount(node, entry, scope);
    if (entry === ASSERT && node.positional.length > 0) {
      const [claim, ...positional] = node.positional;
      const operands = [compileValue(binding, callee, scope), compileClaim(claim, scope)];
      return scope.emit(Op.Call, node, compileArguments({ ...node, positional }, scope, operands));
    }
  }
  const operands = compileArguments(node, scope, [compileValue(binding, callee, scope)]);
  return scope.emit(Op.Call, node, withOwnLibrary(operands, binding, node, scope));
}

/** A library's code reads the library's own assets, unless it asks for another's. */
export function withOwnLibrary(
  operands: CodeNode[],
  callee: Binding,
  call: Arguments & Span,
  scope: Scope,
): CodeNode[] {
  const { library } = scope.unit.module;
  if (library === null || callee.kind !== 'library') return operands;
  const mayBeGiven = call.keywords.some(
    (keyword) => keyword.kind === 'keyword-spread' || keyword.name.text === LIBRARY_KEYWORD,
  );
  if (mayBeGiven || !callee.entry.shape.keywords.includes(LIBRARY_KEYWORD)) return operands;
  const label = scope.emitConstant(call, startingWith(library));
  return [...operands, scope.emitNamed(Op.Keyword, call, [label], LIBRARY_KEYWORD)];
}

/** Compiles a call's arguments onto the end of `operands`. */
export function compileArguments(call: Arguments, scope: Scope, operands: CodeNode[]): CodeNode[] {
  const { positional, keywords } = call;
  for (let at = 0; at < positional.length; at++) {
    operands.push(compileExpression(positional[at], scope));
  }
  if (keywords.length === 0) return operands;

  const given = new Map<string, Name>();
  for (const keyword of keywords) {
    if (keyword.kind === 'keyword-spread') {
      operands.push(compileSpread(keyword, scope));
      continue;
    }
    const { name } = keyword;
    const first = given.get(name.text);
    if (first === undefined) given.set(name.text, name);
    else {
      scope.reporter.error(name, `the argument \`${name.text}\` is given twice`, {
        related: [
          { source: scope.reporter.source, span: first, message: 'it is first given here' },
        ],
      });
    }
    const value = compileExpression(keyword.value, scope);
    operands.push(scope.emitNamed(Op.Keyword, keyword, [value], name.text));
  }
  return operands;
}

/** These take one collection, and are often given its items instead. */
const FOR_LOOSE_ITEMS = new Map([
  ['list', '(lyst 1 2 3)'],
  ['totuple', '(tuple 1 2 3)'],
  ['hashset', '(hashset (lyst 1 2 3))'],
  ['sum', '(+ 1 2 3)'],
]);

function checkCount(node: Call, signature: Signature, scope: Scope): void {
  const { name, usage, shape, minArguments: least, maxArguments: most } = signature;
  const isSpread = [...node.positional, ...node.keywords].some(({ kind }) =>
    kind.endsWith('spread'),
  );
  if (isSpread) return;
  const byName = namedArguments(node).filter((each) =>
    shape.names.includes(hyphenated(each.name.text)),
  );
  const count = node.positional.length + byName.length;
  if (count >= least && count <= most) return;
  let wanted = `${least} to ${most}`;
  if (least === most) wanted = String(least);
  else if (most === Infinity) wanted = `at least ${least}`;
  else if (least === 0) wanted = `at most ${most}`;
  const noun = /\b1$/.test(wanted) ? 'argument' : 'arguments';
  const message = `\`${name}\` takes ${wanted} ${noun}, and is given ${count || 'none'}`;
  const forItems = count > most ? FOR_LOOSE_ITEMS.get(name) : undefined;
  const hint = forItems ? `to give the items one by one, write ${forItems}` : `call it as ${usage}`;
  scope.reporter.error(node, message, { hint });
}
