import {
  isCall,
  isCommand,
  isLeaf,
  isOperation,
  isPrinting,
  isSpread,
  isUpdate,
  misplaced,
} from '../code/families';
import { Op } from '../code/op';
import { CodeNode } from '../code/program';
import { hasSpread, soleOperand } from '../code/views';
import type { MemberAccess } from '../runtime/members';
import { UPDATES } from '../runtime/operators';
import {
  threadAssignment,
  threadConditionalUpdate,
  threadDeletion,
  threadUpdate,
} from './assignments';
import { threadCall } from './calls';
import {
  threadBranches,
  threadForIn,
  threadLogic,
  threadReturn,
  threadTestFirst,
  threadTestLast,
} from './control';
import { threadCommand, threadGet, threadLeaf, threadOperation } from './expressions';
import { threadComprehension, threadYield, threadYieldFrom } from './generators';
import type { MachineRuntime, Routine } from './machine-runtime';
import { finishEmpty, group, list, Step, type End, type Node } from './node';
import { threadSpread, threadSpreading } from './spreads';
import { threadTry } from './try';
import { threadWith } from './with';

/** Links the code tree of one function by `right` and `down`, and says what each node does. */
export class Threader {
  readonly runtime: MachineRuntime;
  /** How many `try` and `with` statements surround what is being threaded. */
  tryDepth = 0;

  constructor(private readonly routine: Routine) {
    this.runtime = routine.runtime;
  }

  body(): Node {
    return this.block(this.routine.code.body, Step.List, (machine) => machine.leave(null));
  }

  thread(code: CodeNode): Node {
    const { op } = code;
    if (isLeaf(op)) return threadLeaf(this, code, op);
    if (isSpread(op)) return threadSpread(this, code);
    if (!isCall(op) && hasSpread(code)) return threadSpreading(this, code);
    if (isOperation(op)) return threadOperation(this, code, op);
    if (isCall(op)) return threadCall(this, code, op);
    if (isCommand(op) || isPrinting(op) || op === Op.Raise) return threadCommand(this, code, op);
    if (isUpdate(op)) return threadUpdate(this, code, UPDATES[op].apply);
    switch (op) {
      case Op.Get:
        return threadGet(this, code);
      case Op.Keyword:
        return this.thread(soleOperand(code));
      case Op.And:
      case Op.Or:
        return threadLogic(this, code);
      case Op.Yield:
        return threadYield(this, code);
      case Op.YieldFrom:
        return threadYieldFrom(this, code);
      case Op.Comprehension:
        return threadComprehension(this, code);
      case Op.Block:
        return this.block(code);
      case Op.If:
      case Op.Choose:
      case Op.Switch:
      case Op.Match:
        return threadBranches(this, code);
      case Op.While:
      case Op.For:
        return threadTestFirst(this, code);
      case Op.DoWhile:
      case Op.DoUntil:
        return threadTestLast(this, code);
      case Op.ForIn:
        return threadForIn(this, code);
      case Op.Try:
      case Op.With:
        return this.attempt(code);
      case Op.Except:
        return misplaced(op);
      case Op.Break:
        return list(code, [], (machine) => machine.jump({ kind: 'break' }));
      case Op.Continue:
        return list(code, [], (machine) => machine.jump({ kind: 'continue' }));
      case Op.Return:
        return threadReturn(this, code);
      case Op.Assign:
        return threadAssignment(this, code);
      case Op.Delete:
        return threadDeletion(this, code);
      case Op.AndAssign:
      case Op.OrAssign:
        return threadConditionalUpdate(this, code);
    }
  }

  all(codes: readonly CodeNode[]): Node[] {
    return codes.map((code) => this.thread(code));
  }

  block(code: CodeNode, step = Step.List, end: End = finishEmpty): Node {
    const statements = code.operands.map((statement) => this.statement(statement));
    const node = group(code, statements, end, step);
    node.isStatement = true;
    return node;
  }

  statement(code: CodeNode): Node {
    const node = this.thread(isLeaf(code.op) ? new CodeNode(Op.Discard, code.site, [code]) : code);
    node.isStatement = true;
    // A `while` stops at its test instead, which it comes back to.
    return code.op === Op.While ? node : this.stop(node);
  }

  stop(node: Node): Node {
    node.isStop = true;
    this.routine.stops.push(node);
    return node;
  }

  access(name: number): MemberAccess {
    return this.runtime.memberAccess(name, this.routine.code);
  }

  private attempt(code: CodeNode): Node {
    this.tryDepth++;
    const node = code.op === Op.With ? threadWith(this, code) : threadTry(this, code);
    this.tryDepth--;
    return node;
  }
}
