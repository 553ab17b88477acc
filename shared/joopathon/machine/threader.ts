import { Op } from '../code/op';
import { CodeNode } from '../code/program';
import type { MemberAccess } from '../runtime/members';
import { threadAssignment } from './assignments';
import { threadCall } from './calls';
import { threadControl } from './control';
import { threadExpression } from './expressions';
import type { MachineRuntime, Routine } from './machine-runtime';
import { finishEmpty, group, Step, type End, type Node } from './node';
import { threadTry } from './try';

/** Links the code tree of one function by `right` and `down`, and says what each node does. */
export class Threader {
  readonly runtime: MachineRuntime;
  /** How many `try` statements surround what is being threaded. */
  tryDepth = 0;

  constructor(private readonly routine: Routine) {
    this.runtime = routine.runtime;
  }

  body(): Node {
    return this.block(this.routine.code.body, Step.List, (machine) => machine.leave(null));
  }

  thread(code: CodeNode): Node {
    if (code.op === Op.Block) return this.block(code);
    if (code.op === Op.Try) {
      this.tryDepth++;
      const node = threadTry(this, code);
      this.tryDepth--;
      return node;
    }
    return (
      threadCall(this, code) ??
      threadControl(this, code) ??
      threadAssignment(this, code) ??
      threadExpression(this, code)
    );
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
    const isLeaf = code.op <= Op.Symbol;
    const node = this.thread(isLeaf ? new CodeNode(Op.Discard, code.site, [code]) : code);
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
}
