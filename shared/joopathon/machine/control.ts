/** The lists that do not simply evaluate each operand: branches, loops and jumps. */
import { isControl } from '../code/families';
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { branchParts, forInParts, testFirstParts, testLastParts } from '../code/views';
import type { Cursor } from '../runtime/cursor';
import { iterate } from '../runtime/iteration';
import { caseMatches } from '../runtime/operators';
import { Pending, type Later } from '../runtime/pending';
import { isTrue } from '../runtime/truth';
import type { Value } from '../runtime/values';
import { writerOf } from './assignments';
import type { Machine } from './machine';
import { constant, finishEmpty, group, list, Node, Step, type End } from './node';
import type { Threader } from './threader';

type Test = (machine: Machine) => Later<boolean>;

const popTruth: Test = (machine) => isTrue(machine.pop());
const finishWithTop: End = (machine) => machine.finish(machine.peek());

export function threadReturn(threader: Threader, code: CodeNode): Node {
  const isInTry = threader.tryDepth > 0;
  return list(code, threader.all(code.operands), (machine, base) => {
    const value = machine.operandCount > base ? machine.peek() : null;
    if (isInTry) machine.jump({ kind: 'return', value });
    else machine.leave(value);
  });
}

/** Makes a list one that is entered if a test passes, and skipped otherwise. */
export function guard(node: Node, test: Test): Node {
  const decide = (machine: Machine, passes: boolean): void => {
    if (passes) machine.enter(node);
    else machine.node = node.right;
  };
  node.proceed = decide;
  node.visit = (machine) => {
    const verdict = test === popTruth ? popTruth(machine) : test(machine);
    if (typeof verdict === 'boolean') decide(machine, verdict);
    else machine.whenReady(verdict, decide);
  };
  return node;
}

/** Ends early if the top operand has the deciding truth; otherwise drops it and goes on. */
export function shortCircuit(code: CodeNode, deciding: boolean, endEarly: Node['visit']): Node {
  const node = new Node(Step.Decision, code);
  const decide = (machine: Machine, truth: boolean): void => {
    if (truth === deciding) return endEarly(machine);
    machine.pop();
    machine.node = node.right;
  };
  node.proceed = decide;
  node.visit = (machine) => machine.whenReady(isTrue(machine.peek()), decide);
  return node;
}

export function threadLogic(threader: Threader, code: CodeNode): Node {
  const goToEnd = (machine: Machine): void => void (machine.node = null);
  const children = threader
    .all(code.operands)
    .flatMap((operand) => [operand, shortCircuit(code, code.op === Op.Or, goToEnd)]);
  return list(code, children.slice(0, -1), finishWithTop);
}

export function threadBranches(threader: Threader, code: CodeNode): Node {
  const { subject, branches: cases, otherwise } = branchParts(code);
  const isStatement = isControl(code.op);
  const children = subject ? [threader.thread(subject)] : [];
  const subjects = children.length;
  const branches: Node[] = [];

  for (const { test, body } of cases) {
    const head = threader.thread(test);
    // The statement itself is the stop for what it evaluates first.
    if (isStatement && children.length > 0) threader.stop(head);

    const branch = isStatement
      ? threader.block(body, Step.Decision)
      : group(code, [threader.thread(body)], finishWithTop, Step.Decision);
    children.push(head, guard(branch, subject ? popCase(test.op === Op.Tuple) : popTruth));
    branches.push(branch);
  }
  if (otherwise) children.push(threader.thread(otherwise));

  const node = list(code, children, (machine, base) =>
    machine.finish(machine.operandCount > base + subjects ? machine.peek() : null),
  );
  for (const branch of branches) branch.resume = null;
  return node;
}

function popCase(isTuple: boolean): Test {
  return (machine) => {
    const value = machine.pop();
    return caseMatches(machine.peek(), value, isTuple);
  };
}

/** Lets the body of a loop take `break` and `continue`, and says where it goes when it ends. */
function loopTo(next: Node, body: Node, loop: CodeNode): void {
  next.loop = loop;
  body.resume = next;
  body.intercept = (machine, { kind }) => {
    if (kind === 'break') machine.finish(null);
    if (kind === 'continue') machine.node = next;
    return kind === 'break' || kind === 'continue';
  };
}

export function threadTestFirst(threader: Threader, code: CodeNode): Node {
  const parts = testFirstParts(code);
  const optional = (part: CodeNode | null): Node[] => (part ? [threader.statement(part)] : []);

  const [start, step] = [optional(parts.start), optional(parts.step)];
  const test = parts.test ? threader.thread(parts.test) : constant(code, true);
  const body = guard(threader.block(parts.body, Step.Decision), popTruth);
  const node = list(code, [...start, ...step, test, body], finishEmpty);

  // The step stands before the test, and is passed over on the way in.
  const before = start[0] ?? node.down!;
  before.resume = test;
  if (start.length === 0) before.right = test;
  loopTo(step[0] ?? threader.stop(test), body, code);
  return node;
}

export function threadTestLast(threader: Threader, code: CodeNode): Node {
  const parts = testLastParts(code);
  const body = threader.block(parts.body);
  const test = threader.stop(threader.thread(parts.test));
  const repeat = new Node(Step.Decision, code);
  const decide = (machine: Machine, truth: boolean): void => {
    machine.node = truth === parts.repeatsOn ? body : null;
  };
  repeat.proceed = decide;
  repeat.visit = (machine) => machine.whenReady(popTruth(machine), decide);

  const node = list(code, [body, test, repeat], finishEmpty);
  loopTo(test, body, code);
  return node;
}

/** While the loop runs, its operands are a cursor and the count of items taken. */
export function threadForIn(threader: Threader, code: CodeNode): Node {
  const { target, counter, iterable, body: block } = forInParts(code);
  const writeItem = writerOf(threader, target).write;
  const writeCount = counter && writerOf(threader, counter).write;
  const slot = target.op === Op.Local ? target.index : -1;
  const body = threader.block(block, Step.Decision);

  const enterBody = (machine: Machine): void => {
    const count = machine.peek() as number;
    writeCount?.(machine, 0, count);
    machine.operands[machine.operandCount - 1] = count + 1;
    machine.enter(body);
  };
  const takeItem = (machine: Machine, item: Value | undefined): void => {
    if (item === undefined) machine.node = null;
    else machine.whenReady(writeItem(machine, 0, item), enterBody);
  };
  body.proceed = takeItem;
  body.visit = (machine) => {
    const cursor = machine.operands[machine.base] as Cursor;
    const item = cursor.next();
    if (slot < 0 || item === undefined || item instanceof Pending)
      return machine.whenReady(item, takeItem);
    machine.frame.slots[slot] = item;
    enterBody(machine);
  };

  const start = new Node(Step.Preparation, code);
  start.visit = (machine) => {
    const cursor = iterate(machine.peek());
    machine.pop();
    machine.push(cursor);
    machine.push(0);
    body.visit(machine);
  };

  const node = list(code, [threader.thread(iterable), start, threader.stop(body)], finishEmpty);
  loopTo(body, body, code);
  return node;
}
