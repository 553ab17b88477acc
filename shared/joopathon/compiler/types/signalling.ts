/**
 * The host takes microseconds to throw, and would throw again in each frame. So a function that
 * may run under a `try` *signals* instead: it leaves its exception in a variable and returns, and
 * each direct call of it looks there. Other functions, and the calls of them, pay nothing.
 */
import { systemMethodAt } from '../../catalog/system-methods';
import { holds } from '../../code/comprehensions';
import { isLoop } from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { callParts, tryParts } from '../../code/views';
import { GET_ITEM, INIT } from '../../runtime/classes';
import type { FunctionFacts } from './facts';
import type { Inference } from './inference';

export class Signalling {
  private readonly underTry = new Set<FunctionFacts>();
  private readonly namesUnderTry = new Set<number>();
  private readonly functions = new Set<number>();
  private readonly names = new Set<number>();

  constructor(private readonly inference: Inference) {
    if (inference.reach !== 'whole') return;
    const { functions, main } = inference.program;
    functions.forEach((code, index) => {
      const runsOnce =
        code.kind === 'startup' || (main?.op === Op.Function && main.index === index);
      if (inference.functionAt(index).isReached) this.findTries(code.body, runsOnce);
    });
    // The set grows while it is gone through.
    for (const { code } of this.underTry) this.noteCalls(code.body);

    const system = new Set<FunctionFacts>();
    for (const { type } of inference.classes) {
      for (const [name, member] of type.members) {
        const isOperator = name !== INIT && name !== GET_ITEM && systemMethodAt(name) !== undefined;
        if (isOperator && member.kind === 'method')
          system.add(inference.functionAt(member.function));
      }
    }
    for (const facts of this.underTry) {
      if (!system.has(facts) && this.gainsBySignalling(facts)) this.functions.add(facts.index);
    }
    for (const { type } of inference.classes) {
      for (const [name, member] of type.members) {
        if (member.kind === 'method' && this.has(member.function)) this.names.add(name);
      }
    }
  }

  has(index: number): boolean {
    return this.functions.has(index);
  }

  /** Whether any method of a name signals. */
  hasMethod(name: number): boolean {
    return this.names.has(name);
  }

  /** A `try` that runs only once can afford a throw. */
  private findTries(node: CodeNode, runsOnce: boolean): void {
    if (node.op === Op.Try && !runsOnce) {
      const { body, handlers } = tryParts(node);
      if (handlers.length > 0) this.noteCalls(body);
    }
    for (const operand of node.operands) this.findTries(operand, runsOnce && !isLoop(node.op));
  }

  private noteCalls(node: CodeNode): void {
    for (const callee of this.calleesOf(node)) this.underTry.add(callee);
    for (const operand of node.operands) this.noteCalls(operand);
  }

  private calleesOf(node: CodeNode): FunctionFacts[] {
    const { inference, namesUnderTry } = this;
    if (node.op === Op.Send || node.op === Op.Super || node.op === Op.Item) {
      const name = node.op === Op.Item ? GET_ITEM : node.index;
      if (namesUnderTry.has(name)) return [];
      namesUnderTry.add(name);
      return inference.named(name).methods;
    }
    if (node.op !== Op.Call) return [];
    const { op, index } = callParts(node).callee;
    const init = op === Op.Class ? inference.classes[index].init : null;
    return op === Op.Function ? [inference.functionAt(index)] : init ? [init] : [];
  }

  /** A function that neither raises nor calls another is mostly a small one that cannot fail. */
  private gainsBySignalling({ code, isGenerator, isReached }: FunctionFacts): boolean {
    const raisesOrCalls = (node: CodeNode): boolean => {
      if (node.op === Op.Send) return this.inference.defines(node.index);
      if (node.op === Op.Call) return callParts(node).callee.op !== Op.Library;
      return node.op === Op.Raise || node.op === Op.Super;
    };
    return isReached && !isGenerator && holds(code.body, raisesOrCalls);
  }
}
