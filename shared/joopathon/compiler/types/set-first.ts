import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { assignParts } from '../../code/views';
import type { Runtime } from '../../runtime/runtime';

/**
 * The module variables that start-up code surely assigns before anything can read them, each with
 * the expression that it gets. Their first value, which is usually null, is no part of their type.
 */
export function globalsSetFirst(runtime: Runtime): Map<number, CodeNode> {
  const { modules, functions } = runtime.program;
  const setFirst = new Map<number, CodeNode>();
  const named = new Set<number>();
  /** A function cannot run before some code has named it, or its class. */
  const reached = new Set<number>();
  const unread: CodeNode[] = [];

  function reach(index: number): void {
    if (!reached.has(index)) unread.push(functions[index].body);
    reached.add(index);
  }

  function read(first: CodeNode): void {
    for (let node: CodeNode | undefined = first; node; node = unread.pop()) {
      const { op, index } = node;
      if (op === Op.Global) named.add(index);
      else if (op === Op.Function || op === Op.Lambda) reach(index);
      else if (op === Op.Class) reachMethods(index);
      for (const operand of node.operands) unread.push(operand);
    }
  }

  const classes = new Set<unknown>();
  function reachMethods(index: number): void {
    for (const type of runtime.classAt(index).ancestors) {
      if (classes.has(type)) continue;
      classes.add(type);
      for (const member of type.members.values()) {
        if (member.kind === 'method') reach(member.function);
      }
    }
  }

  function follow(statement: CodeNode): void {
    if (statement.op === Op.Block) return statement.operands.forEach(follow);
    if (statement.op !== Op.Assign) return read(statement);
    const { target, value } = assignParts(statement);
    read(value);
    if (target.op === Op.Global && !named.has(target.index)) setFirst.set(target.index, value);
    read(target);
  }

  for (const { startup } of modules) follow(functions[startup].body);
  return setFirst;
}
