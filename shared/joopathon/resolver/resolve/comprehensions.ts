/** Makes of a comprehension the lambda that `code/comprehensions.ts` describes. */
import {
  COMPREHENSION_NAME,
  GENERATOR_NAME,
  ITEMS_SLOT,
  RESULT_SLOT,
} from '../../code/comprehensions';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import type { Call, Clause, Comprehension, Expression, ForClause } from '../../syntax/tree';
import type { Span } from '../../../text/source';
import { namesBoundBy } from '../symbols/assigned-names';
import { findBuiltIn } from '../symbols/library-bindings';
import { Scope } from '../symbols/scope';
import { compileExpression } from './expressions';
import { finishFunction } from './functions';
import { compileValue } from './names';
import { compileTarget } from './statements';

/** Each clause nests the code further, as do those of the comprehensions around it. */
const MOST_CLAUSES = 100;

type Makes = Comprehension['makes'] | 'hashset';

/** Null unless the built-in and its lone generator are together just another comprehension. */
export function compileWrapped(call: Call, builtIn: string, scope: Scope): CodeNode | null {
  const [only] = call.positional;
  const isLone = call.positional.length === 1 && call.keywords.length === 0;
  if (!isLone || only.kind !== 'comprehension' || only.makes !== 'generator') return null;
  if (builtIn === 'iter') return compileComprehension(only, scope, 'generator', call);
  return builtIn === 'hashset' ? compileComprehension(only, scope, 'hashset', call) : null;
}

export function compileComprehension(
  node: Comprehension,
  around: Scope,
  makes: Makes = node.makes,
  whole: Span = node,
): CodeNode {
  const { clauses } = node;
  const room = MOST_CLAUSES - clausesAround(around);
  if (clauses.length > room) {
    const message = `a comprehension has at most ${MOST_CLAUSES} clauses, with those around it`;
    around.reporter.error(clauses[room], message, { hint: 'write it as several' });
    return around.emitNone(node);
  }
  const source = compileExpression((clauses[0] as ForClause).iterable, around);
  const scope = openComprehension(node, around, makes === 'generator');
  const statements = [compileClauses(node, makes, 0, scope)];
  if (makes !== 'generator') {
    const closing = { start: whole.end - 1, end: whole.end };
    statements.push(scope.emit(Op.Return, closing, [scope.emitLeaf(Op.Local, closing, 1)]));
  }
  finishFunction(scope, scope.emit(Op.Block, node, statements));

  const operands = [around.emitLeaf(Op.Lambda, node, scope.index), source];
  if (makes !== 'generator') operands.push(emptyContainer(makes, whole, around));
  const made = around.emit(Op.Comprehension, whole, operands);
  return makes === 'tuple' ? callBuiltIn('totuple', whole, around, made) : made;
}

function clausesAround(innermost: Scope): number {
  let count = 0;
  for (let scope: Scope | null = innermost; scope !== null; scope = scope.parent) {
    count += scope.comprehension?.clauses.length ?? 0;
  }
  return count;
}

function openComprehension(node: Comprehension, parent: Scope, isLazy: boolean): Scope {
  const scope = new Scope(parent.unit, {
    kind: 'lambda',
    name: isLazy ? GENERATOR_NAME : COMPREHENSION_NAME,
    index: parent.unit.builder.reserveFunction(),
    node: null,
    comprehension: node,
    parent,
    hidden: isLazy ? [ITEMS_SLOT] : [ITEMS_SLOT, RESULT_SLOT],
  });
  for (const clause of node.clauses) {
    for (const name of clause.kind === 'for-clause' ? namesBoundBy(clause) : []) {
      if (!scope.locals.has(name.text)) scope.declare(name, 'bound');
    }
  }
  return scope;
}

function compileClauses(node: Comprehension, makes: Makes, at: number, scope: Scope): CodeNode {
  const clause: Clause | undefined = node.clauses[at];
  if (clause === undefined) return compileElement(node, makes, scope);
  const head =
    clause.kind === 'if-clause'
      ? [compileExpression(clause.test, scope)]
      : [
          compileTarget(clause.bind, scope, null),
          clause.counter ? compileTarget(clause.counter, scope, null) : scope.emitNone(clause),
          at === 0
            ? scope.emitLeaf(Op.Local, clause.iterable, 0)
            : compileExpression(clause.iterable, scope),
        ];
  const inner = compileClauses(node, makes, at + 1, scope);
  const block = scope.emit(Op.Block, { start: clause.end, end: clause.end }, [inner]);
  return scope.emit(clause.kind === 'if-clause' ? Op.If : Op.ForIn, clause, [...head, block]);
}

function compileElement({ element }: Comprehension, makes: Makes, scope: Scope): CodeNode {
  const compile = (part: Expression): CodeNode => compileExpression(part, scope);
  const result = (): CodeNode => scope.emitLeaf(Op.Local, element, 1);
  if (element.kind === 'pair') {
    const entry = scope.emit(Op.Item, element, [result(), compile(element.key)]);
    return scope.emit(Op.Assign, element, [entry, compile(element.value)]);
  }
  if (makes === 'generator') return scope.emit(Op.Yield, element, [compile(element)]);
  const method = makes === 'hashset' ? 'insert' : 'append';
  return scope.emitNamed(Op.Send, element, [result(), compile(element)], method);
}

function emptyContainer(makes: Makes, span: Span, scope: Scope): CodeNode {
  if (makes === 'hashset') return callBuiltIn('hashset', span, scope);
  return scope.emit(makes === 'dict' ? Op.Dict : Op.List, span);
}

function callBuiltIn(name: string, span: Span, scope: Scope, ...args: CodeNode[]): CodeNode {
  return scope.emit(Op.Call, span, [compileValue(findBuiltIn(name)!, span, scope), ...args]);
}
