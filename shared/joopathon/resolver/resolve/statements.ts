import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import type {
  Assignment,
  Block,
  Command,
  Expression,
  For,
  ForIn,
  Handler,
  If,
  Loop,
  Path,
  StarredTarget,
  Statement,
  Switch,
  Target,
  Try,
  TupleTarget,
  With,
} from '../../syntax/tree';
import { compileAll, compileExpression } from './expressions';
import { compileMember } from './member-access';
import { compileNameTarget } from './names';
import type { Scope } from '../symbols/scope';

export function compileBlock(block: Block, scope: Scope): CodeNode {
  const statements: CodeNode[] = [];
  for (const statement of block.statements) statements.push(compileStatement(statement, scope));
  return scope.emit(Op.Block, block, statements);
}

export function compileStatement(node: Statement, scope: Scope): CodeNode {
  if (node.kind === 'call' || node.kind === 'member' || node.kind === 'yield-from')
    return compileExpression(node, scope);
  scope.unit.observer?.visited(node, scope);
  switch (node.kind) {
    case 'assignment':
      return compileAssignment(node, scope);
    case 'command':
      checkPlacement(node, scope);
      return scope.emit(node.op, node, compileAll(node.operands, scope));
    case 'if':
    case 'switch':
      return compileBranches(node, scope);
    case 'loop':
      return compileLoop(node, scope);
    case 'for':
      return compileFor(node, scope);
    case 'for-in':
      return compileForIn(node, scope);
    case 'try':
      return compileTry(node, scope);
    case 'with':
      return compileWith(node, scope);
  }
}

function checkPlacement(node: Command, scope: Scope): void {
  if (node.op === Op.Return && scope.isAtTopLevel) {
    scope.reporter.error(node, '`return` is outside any function', {
      hint: 'to end the program here, write: exit;',
    });
  } else if ((node.op === Op.Break || node.op === Op.Continue) && scope.loopDepth === 0) {
    const word = node.op === Op.Break ? 'break' : 'continue';
    const isInLambdaInLoop = (scope.parent?.loopDepth ?? 0) > 0;
    scope.reporter.error(node, `\`${word}\` is outside any loop`, {
      hint: isInLambdaInLoop
        ? 'a lambda cannot steer the loop around it; `return` leaves the lambda'
        : `\`${word}\` belongs in a \`for\` or a \`while\`; a \`switch\` needs none`,
    });
  }
}

function compileAssignment(node: Assignment, scope: Scope): CodeNode {
  const operands = [compileTarget(node.target, scope, node)];
  if (node.value !== null) operands.push(compileExpression(node.value, scope));
  return scope.emit(node.op, node, operands);
}

export function compileTarget(
  node: Target | TupleTarget | StarredTarget,
  scope: Scope,
  assignment: Assignment | null,
): CodeNode {
  switch (node.kind) {
    case 'name':
      return compileNameTarget(node, scope, assignment);
    case 'member':
      return compileMember(node, scope, { assignment });
    case 'targets': {
      const targets = node.targets.map((target) => compileTarget(target, scope, assignment));
      return scope.emit(Op.Tuple, node, targets);
    }
    case 'starred':
      return scope.emit(Op.Spread, node, [compileTarget(node.target, scope, assignment)]);
    default:
      return compileExpression(node, scope);
  }
}

function compileBranches(node: If | Switch, scope: Scope): CodeNode {
  const operands = node.kind === 'switch' ? [compileExpression(node.subject, scope)] : [];
  for (const { test, body } of node.branches) {
    operands.push(compileExpression(test, scope), compileBlock(body, scope));
  }
  if (node.otherwise !== null) operands.push(compileBlock(node.otherwise, scope));
  return scope.emit(node.kind === 'switch' ? Op.Switch : Op.If, node, operands);
}

function compileLoopBody(body: Block, scope: Scope): CodeNode {
  scope.loopDepth++;
  const block = compileBlock(body, scope);
  scope.loopDepth--;
  return block;
}

function compileLoop(node: Loop, scope: Scope): CodeNode {
  const test = compileExpression(node.test, scope);
  const body = compileLoopBody(node.body, scope);
  return scope.emit(node.op, node, node.op === Op.While ? [test, body] : [body, test]);
}

function compileFor(node: For, scope: Scope): CodeNode {
  const test = node.test.operands.at(0);
  return scope.emit(Op.For, node, [
    node.setup === null ? scope.emitNone(node) : compileStatement(node.setup, scope),
    test === undefined ? scope.emitNone(node.test) : compileExpression(test, scope),
    node.step === null ? scope.emitNone(node) : compileStatement(node.step, scope),
    compileLoopBody(node.body, scope),
  ]);
}

function compileForIn(node: ForIn, scope: Scope): CodeNode {
  return scope.emit(Op.ForIn, node, [
    compileTarget(node.bind, scope, null),
    node.counter === null ? scope.emitNone(node) : compileTarget(node.counter, scope, null),
    compileExpression(node.iterable, scope),
    compileLoopBody(node.body, scope),
  ]);
}

function compileTry(node: Try, scope: Scope): CodeNode {
  const operands = [compileBlock(node.body, scope)];
  for (const handler of node.handlers) operands.push(compileHandler(handler, scope));
  for (const block of [node.otherwise, node.eotry]) {
    operands.push(block === null ? scope.emitNone(node) : compileBlock(block, scope));
  }
  return scope.emit(Op.Try, node, operands);
}

function compileHandler(node: Handler, scope: Scope): CodeNode {
  const types = compileAll(node.types.map(pathAsExpression), scope);
  return scope.emit(Op.Except, node, [
    types.length === 1 ? types[0] : scope.emit(Op.Tuple, node, types),
    node.name === null ? scope.emitNone(node) : compileTarget(node.name, scope, null),
    compileBlock(node.body, scope),
  ]);
}

function compileWith(node: With, scope: Scope): CodeNode {
  return scope.emit(Op.With, node, [
    compileExpression(node.manager, scope),
    node.bind === null ? scope.emitNone(node) : compileTarget(node.bind, scope, null),
    compileBlock(node.body, scope),
  ]);
}

export function pathAsExpression({ start, end, names: [object, ...steps] }: Path): Expression {
  return steps.length === 0 ? object : { kind: 'member', start, end, object, steps };
}
