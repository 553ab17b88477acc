/** Each function here writes the steps of one node, as `machine/` threads it. */
import {
  isBinary,
  isCall,
  isOperation,
  isSpread,
  isUnary,
  type OperationOp,
} from '../code/families';
import { Op } from '../code/op';
import { branchParts, hasSpread, sendParts } from '../code/views';
import { MachineClosure } from '../machine/machine-runtime';
import { Step, type Node } from '../machine/node';
import { newListOf, openCursor } from '../runtime/iteration';
import { BINARY, caseMatches, fold, UNARY, VARIADIC } from '../runtime/operators';
import { entriesOf, opened } from '../runtime/spreading';
import { isFalse, isTrue } from '../runtime/truth';
import { Tuple, TUPLE_FIELDS } from '../runtime/values';
import { endCall, needInert } from './calls';
import { fastPath } from './fast-paths';
import { accessOf, fixedMember } from './members';
import { codesOf, type Operand } from './operands';
import { operate } from './overloads';
import { placeOf, pushPlace, SELF } from './places';
import { lookUp, type Send } from './sends';
import { childrenOf, type Writer } from './writer';

export type Write = (w: Writer, node: Node) => void;

/** The operators that always give true or false. */
const TESTS: ReadonlySet<Op> = new Set([
  ...[Op.Not, Op.Is, Op.In, Op.Equal, Op.NotEqual],
  ...[Op.Less, Op.LessOrEqual, Op.Greater, Op.GreaterOrEqual],
]);

export const expression: Write = (w, node) => {
  const { op } = node.code;
  checkStop(w, node);
  if (node.step !== Step.List) return leaf(w, node);
  if (isOperation(op)) return operation(w, node, op);
  if (isCall(op)) return call(w, node);
  if (isSpread(op) && !w.condition) return spread(w, node);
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
  if (!node.isStatement) w.pushHeld();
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
  w.condition = { routine: guard, point };
  expression(w, test);
  const truth = decide(w, w.pop(), node);
  w.condition = null;
  w.handOver(point, truth);
};

export function operands(w: Writer, list: Node): Operand[] {
  w.open(list);
  for (const child of childrenOf(list)) expression(w, child);
  return w.operands;
}

/** Takes the step of a deciding node, and gives the code for the truth of its operand. */
export function decide(w: Writer, { code, isBool }: Operand, decision: Node): string {
  w.step();
  if (isBool) return code;
  w.compute(w.during(decision), `${w.use(isTrue)}(${code})`, `typeof (t = ${code}) === 'boolean'`);
  return 't';
}

function leaf(w: Writer, node: Node): void {
  const { op, index } = node.code;
  const { runtime } = w.routine;
  if (w.condition && (op === Op.Lambda || op === Op.Local)) return leaveToMachine(w, node);
  if (node.step === Step.Constant) w.pushConstant(node.value);
  else if (op === Op.Self) w.stack.push(SELF);
  else if (op === Op.Lambda)
    w.push(`new ${w.use(MachineClosure)}(${w.use(runtime.routineAt(index))}, F)`);
  else if (op === Op.Super)
    w.push(`(${w.before(node)}, ${w.use(accessOf(w, index))}.getInherited(self))`);
  else return pushPlace(w, node.code, placeOf(w, node.code), node);
  w.step();
}

function member(w: Writer, list: Node): void {
  const parts = operands(w, list);
  const fixed = fixedMember(w, list.code.index, parts[0]);
  if (fixed === undefined) placeOf(w, list.code, parts).read(null);
  else w.step();
  w.finish('t');
  if (fixed === undefined || list.isStatement) return;
  w.pop();
  w.pushConstant(fixed);
}

function spread(w: Writer, list: Node): void {
  const [{ code }] = operands(w, list);
  w.step();
  w.compute(
    w.during(),
    list.code.op === Op.Spread
      ? `${w.use(newListOf)}(${code})`
      : `${w.use(entriesOf)}(${w.use(w.routine.runtime)}, ${code})`,
  );
  w.finish('t');
}

/** The code for an array of the list's operands, in which each spread has been opened. */
export function arrayOfOperands(w: Writer, { code }: Node): string {
  const all = `[${codesOf(w.operands).join(', ')}]`;
  return hasSpread(code) ? `${w.use(opened)}(${w.use(code.operands)}, ${all})` : all;
}

function operation(w: Writer, list: Node, op: OperationOp): void {
  const values = operands(w, list);
  // A cast can call the library, which the checks of a call must see.
  if (op === Op.Cast && (w.condition || w.guards.watched)) w.handOver(w.before(null));
  needInert(w, values);
  if (op === Op.Item && values.length === 2) {
    placeOf(w, list.code, values).read(null);
  } else {
    w.step();
    apply(w, list, op);
  }
  w.finish('t', TESTS.has(op));
}

/** Leaves the result of the list's operator in `t`. */
function apply(w: Writer, list: Node, op: OperationOp): void {
  const values = w.operands;
  const codes = codesOf(values);
  const { length } = codes;
  const all = arrayOfOperands(w, list);
  const isShort = length > 0 && length <= TUPLE_FIELDS.length && !hasSpread(list.code);
  if (op === Op.List) {
    w.emit(`${w.during()}; t = ${all};`);
  } else if (op === Op.Tuple && isShort) {
    const items = TUPLE_FIELDS.map((_, at) => codes[at] ?? 'null');
    w.emit(`t = new ${w.use(Tuple)}(${length}, ${items.join(', ')});`);
  } else if (op === Op.Not) {
    const negation = `typeof ${codes[0]} === 'boolean' && (t = !${codes[0]}, true)`;
    w.compute(w.during(), `${w.use(isFalse)}(${codes[0]})`, negation);
  } else if (isUnary(op)) {
    const opposite = `typeof ${codes[0]} === 'number' && (t = 0 - ${codes[0]}, true)`;
    const fast = op === Op.Negate ? opposite : undefined;
    w.compute(w.during(), `${w.use(UNARY[op])}(${codes[0]})`, fast);
  } else if (!isBinary(op) || (op === Op.Modulo && length > 2)) {
    w.compute(w.during(), `${w.use(VARIADIC[op])}(${all})`);
  } else {
    const binary = w.use(BINARY[op]);
    const fast = fastPath(w, op, values);
    if (length === 2) return operate(w, op, `${binary}(${codes.join(', ')})`, fast);
    w.compute(w.during(), `${w.use(fold)}(${binary}, ${all}, 1, ${length}, ${codes[0]})`, fast);
  }
}

function call(w: Writer, list: Node): void {
  const { code } = list;
  const args = code.op === Op.Super ? code.operands : sendParts(code).args;
  const isPositional = w.routine.runtime.keywordsOf(args).length === 0 && !hasSpread(code);
  let send: Send | null = null;
  w.open(list);
  for (const child of childrenOf(list)) {
    if (child.step !== Step.Preparation) expression(w, child);
    else send = lookUp(w, child, isPositional ? args.length : -1);
  }
  endCall(w, list, args, send);
}

function comprehension(w: Writer, list: Node): void {
  w.open(list);
  for (const child of childrenOf(list)) {
    if (child.step !== Step.Preparation) {
      expression(w, child);
      continue;
    }
    w.step();
    w.compute(w.during(child), `${w.use(openCursor)}(${w.top.code})`);
    w.pop();
    w.push('t');
  }
  endCall(w, list, [], null);
}

function logic(w: Writer, list: Node): void {
  const label = w.label('decided');
  let isBool = true;
  w.open(list);
  w.emit(`${label}: {`);
  for (const child of childrenOf(list)) {
    if (child.step !== Step.Decision) {
      expression(w, child);
      w.hold();
      isBool &&= w.top.isBool === true;
      continue;
    }
    w.path(`if (${decide(w, w.top, child)} === ${list.code.op === Op.Or})`, () => jump(w, label));
    w.pop();
  }
  w.count();
  w.emit('}');
  w.close(w.top.code, isBool);
}

export function jump(w: Writer, label: string): void {
  w.count();
  w.emit(`break ${label};`);
}

const chosen: Write = (w, branch) => {
  expression(w, branch.down!);
  w.close(w.top.code);
};

/** `otherwise` writes the last part, and `body` the rest of a branch that has been entered. */
export function branches(w: Writer, list: Node, otherwise: Write, body: Write): void {
  const { subject, branches: cases } = branchParts(list.code);
  const children = childrenOf(list);
  const label = w.label('taken');
  const hasResult = list.code.op === Op.Choose || list.code.op === Op.Match;
  w.open(list);
  if (subject) {
    expression(w, children.shift()!);
    w.hold();
  }

  w.emit(`${label}: {`);
  for (const { test } of cases) {
    const [head, branch] = children.splice(0, 2);
    expression(w, head);
    const value = w.pop();
    const passes = subject
      ? match(w, value, branch, test.op === Op.Tuple)
      : decide(w, value, branch);
    w.path(`if (${passes})`, () => {
      w.enter(branch);
      body(w, branch);
      jump(w, label);
    });
  }
  if (children.length > 0) otherwise(w, children[0]);
  else if (hasResult) w.pushConstant(null);
  if (hasResult) w.hold();
  w.count();
  w.emit('}');
  w.close(hasResult ? w.top.code : undefined);
  if (!hasResult) w.forgetTemporaries();
}

/** Like `decide`, for whether a case is that of the subject on top. */
function match(w: Writer, value: Operand, branch: Node, isTuple: boolean): string {
  w.step();
  w.compute(
    w.during(branch),
    `${w.use(caseMatches)}(${w.top.code}, ${value.code}, ${isTuple})`,
    isTuple ? undefined : fastPath(w, Op.Equal, [w.top, value]),
  );
  return 't';
}
