/** `yield` is a built-in name that may be shadowed, so only the resolver can tell its forms. */
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import type { Call, YieldFrom } from '../../syntax/tree';
import type { Span } from '../../../text/source';
import { declaredHere } from '../symbols/reporter';
import type { Scope } from '../symbols/scope';
import { compileAll, compileExpression } from './expressions';
import { isYield, resolveName } from './names';

export function compileYield(node: Call, scope: Scope): CodeNode {
  checkPlacement(node, scope);
  const { positional, keywords } = node;
  const misfit = keywords.at(0) ?? positional.at(1) ?? positional.find(isSpread);
  if (misfit) {
    scope.reporter.error(misfit, '`yield` takes at most one value', {
      hint: 'to give several at once, write yield (tuple a b); to give each in turn, yield from xs;',
    });
  }
  const values = compileAll(
    positional.filter((value) => !isSpread(value)),
    scope,
  );
  return scope.emit(Op.Yield, node, values);
}

function isSpread({ kind }: Call['positional'][number]): boolean {
  return kind === 'spread';
}

export function compileYieldFrom(node: YieldFrom, scope: Scope): CodeNode {
  scope.unit.observer?.visited(node, scope);
  const binding = resolveName(node.name, scope);
  if (isYield(binding)) checkPlacement(node, scope);
  else {
    scope.reporter.error(node.name, '`yield from` needs the built-in `yield`, which is hidden', {
      hint: 'give your own `yield` another name',
      related: declaredHere(binding),
    });
  }
  return scope.emit(Op.YieldFrom, node, [compileExpression(node.value, scope)]);
}

function checkPlacement(span: Span, { node, comprehension, kind, reporter }: Scope): void {
  if (comprehension) {
    reporter.error(span, '`yield` is inside a comprehension', {
      hint: 'write a loop: for x in xs do ( yield x; );',
    });
  } else if (kind === 'startup' || node === null) {
    reporter.error(span, '`yield` is outside any function', {
      hint: 'put it in a function, and loop over a call of that: defun (items) do ( yield 1; );',
    });
  }
}
