/** Each function here writes the steps of one node, as `machine/` threads it. */
import { isBinary, isCall, isOperation, isUnary, type OperationOp } from '../code/families';
import { Op } from '../code/op';
import { branchParts, hasSpread, sendParts } from '../code/views';
import { MachineClosure } from '../machine/machine-runtime';
import { Step, type Node } from '../machine/node';
import { iterate } from '../runtime/iteration';
import { UnopenedCursor } from '../runtime/object-cursors';
import { BINARY, caseMatches, fold, UNARY, VARIADIC } from '../runtime/operators';
import { isTrue } from '../runtime/truth';
import { endCall, lookUp, needInert, type Callee } from './calls';
import { fastPath } from './fast-paths';
import { accessOf, placeOf } from './places';
import { childrenOf, type Writer } from './writer';
import { EnumValue } from '../runtime/enums';

export type Write = (w: Writer, node: Node) => void;

export const expression: Write = (w, node) => {
  const { op } = node.code;
  checkStop(w, node);
  if (node.step !== Step.List) return leaf(w, node);
  if (hasSpread(node.code)) return leaveToMachine(w, node);
  if (isOperation(op)) return operation(w, node, op);
  if (isCall(op)) return call(w, node);
  switch (op) {
    case Op.Get:
      return member(w, node);
    case Op.And:
    case Op.Or:
      return logic(w, node);
    case Op.Choose:
    case Op.Match:
      return branches(w, node, expression, chosen);
    case Op.Comprehension:
      return comprehension(w, node);
    default:
      return leaveToMachine(w, node);
  }
};

/** Any form may be left out here, as the machine then runs it. What follows it is never reached. */
export const leaveToMachine: Write = (w, node) => {
  w.handOver(w.before(node));
  if (!node.isStatement) w.push('null');
};

/** Hands over at a stop that the debugger wants to hear of, unless its condition is false. */
export const checkStop: Write = (w, node) => {
  if (!node.isStop || w.condition) return;
  if (node === w.entry) return void (w.entry = null);
  const guard = w.guards.at(node, w.routine);
  if (guard === false) return;
  const point = w.before(node);
  if (guard === true) return w.handOver(point);

  const [returning] = childrenOf(guard.body);
  const [test] = childrenOf(returning);
  w.condition = { routine: guard, point: w.points.length - 1 };
  expression(w, test);
  takeTruth(w, null);
  w.height--;
  w.condition = null;
  w.handOver(point, 't');
};

export function operands(w: Writer, list: Node): string[] {
  w.open(list);
  for (const child of childrenOf(list)) expression(w, child);
  return w.operands;
}

/** Leaves the truth of the top operand in `t`, for the step on a deciding node. */
export function takeTruth(w: Writer, decision: Node | null): void {
  w.compute(
    w.before(decision),
    `${w.use(isTrue)}(${w.top})`,
    `(t = ${w.top}) === true || t === false`,
  );
  w.step();
}

function leaf(w: Writer, node: Node): void {
  const { op, index } = node.code;
  const { runtime } = w.routine;
  if (w.condition && (op === Op.Lambda || op === Op.Local)) return leaveToMachine(w, node);
  if (node.step === Step.Constant) w.emit(`t = ${w.use(node.value)};`);
  else if (op === Op.Self) w.emit('t = self;');
  else if (op === Op.Lambda)
    w.emit(`t = new ${w.use(MachineClosure)}(${w.use(runtime.routineAt(index))}, F);`);
  else if (op === Op.Super)
    w.emit(`${w.before(node)}; t = ${w.use(accessOf(w, index))}.getInherited(self);`);
  else placeOf(w, node.code).read(w.before(node));
  w.step();
  w.push('t');
}

function member(w: Writer, list: Node): void {
  const place = placeOf(w, list.code, operands(w, list));
  const [{ value: owner }] = childrenOf(list);
  const enumMember = owner instanceof EnumValue && owner.named.get(list.code.index);
  w.step();
  if (enumMember) w.emit(`t = ${w.use(enumMember)};`);
  else place.read(w.during());
  w.finish('t');
}

function operation(w: Writer, list: Node, op: OperationOp): void {
  const values = operands(w, list);
  const all = `[${values.join(', ')}]`;
  // A cast can call the library, which the checks of a call must see.
  if (op === Op.Cast && (w.condition || w.guards.watched)) w.handOver(w.before(null));
  needInert(w, values);
  w.step();
  if (isUnary(op)) {
    const negation =
      op === Op.Not ? `(t = ${values[0]} === false) || ${values[0]} === true` : undefined;
    w.compute(w.during(), `${w.use(UNARY[op])}(${values[0]})`, negation);
  } else if (!isBinary(op) || (op === Op.Modulo && values.length > 2)) {
    w.compute(w.during(), `${w.use(VARIADIC[op])}(${all})`);
  } else {
    const binary = w.use(BINARY[op]);
    const slow =
      values.length === 2
        ? `${binary}(${values.join(', ')})`
        : `${w.use(fold)}(${binary}, ${all}, 1, ${values.length}, ${values[0]})`;
    w.compute(w.during(), slow, fastPath(w, op, values));
  }
  w.finish('t');
}

function call(w: Writer, list: Node): void {
  const { code } = list;
  const args = code.op === Op.Super ? code.operands : sendParts(code).args;
  const keywords = w.routine.runtime.keywordsOf(args);
  const children = childrenOf(list);
  const isFixed = code.op === Op.Call && children[0].step === Step.Constant;
  let callee: Callee = isFixed ? { fixed: children[0].value } : {};
  w.open(list);
  for (const child of children) {
    if (child.step !== Step.Preparation) expression(w, child);
    else callee = { site: lookUp(w, child, keywords.length === 0 ? args.length : -1) };
  }
  endCall(w, list, callee, keywords);
}

function comprehension(w: Writer, list: Node): void {
  w.open(list);
  for (const child of childrenOf(list)) {
    if (child.step !== Step.Preparation) {
      expression(w, child);
      continue;
    }
    const point = w.before(child);
    w.emit(`${point}; t = ${w.use(iterate)}(${w.top});`);
    w.handOver(point, `t instanceof ${w.use(UnopenedCursor)}`);
    w.step();
    w.emit(`${w.top} = t;`);
  }
  endCall(w, list, {}, []);
}

function logic(w: Writer, list: Node): void {
  const children = childrenOf(list);
  const label = `decided${w.lines.length}`;
  w.open(list);
  w.emit(`${label}: {`);
  for (const child of children) {
    if (child.step !== Step.Decision) {
      expression(w, child);
      continue;
    }
    takeTruth(w, child);
    w.path(`if (t === ${list.code.op === Op.Or})`, () => jump(w, label));
    w.height--;
  }
  w.count();
  w.emit('}');
  w.close(w.top);
}

export function jump(w: Writer, label: string): void {
  w.count();
  w.emit(`break ${label};`);
}

const chosen: Write = (w, branch) => {
  expression(w, branch.down!);
  w.close(w.top);
};

/** `otherwise` writes the last part, and `body` the rest of a branch that has been entered. */
export function branches(w: Writer, list: Node, otherwise: Write, body: Write): void {
  const { subject, branches: cases } = branchParts(list.code);
  const children = childrenOf(list);
  const label = `taken${w.lines.length}`;
  w.open(list);
  if (subject) expression(w, children.shift()!);
  const [compared, result] = [w.top, `s${w.height}`];

  w.emit(`${label}: {`);
  for (const { test } of cases) {
    const [head, branch] = children.splice(0, 2);
    expression(w, head);
    if (subject) {
      w.compute(
        w.before(branch),
        `${w.use(caseMatches)}(${compared}, ${w.top}, ${test.op === Op.Tuple})`,
        test.op === Op.Tuple ? undefined : fastPath(w, Op.Equal, [compared, w.top]),
      );
      w.step();
    } else {
      takeTruth(w, branch);
    }
    w.height--;
    w.path('if (t)', () => {
      w.enter(branch);
      body(w, branch);
      jump(w, label);
    });
  }
  if (children.length > 0) otherwise(w, children[0]);
  else w.emit(`${result} = null;`);
  w.count();
  w.emit('}');
  w.close(result);
}
