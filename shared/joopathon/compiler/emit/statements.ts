import { isCompoundAssignment, isExpression, isPrinting, misplaced } from '../../code/families';
import type { OpOf } from '../../code/forms';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { exceptParts, hasSpread, returnedValue, tryParts } from '../../code/views';
import { Exit, Raised } from '../../runtime/exceptions';
import { PRINTING } from '../../runtime/operators';
import { Output } from '../../runtime/output';
import { arrive } from './support';
import { INSTANCE } from '../types/kinds';
import { assignment, bind, deletion, update } from './assignments';
import { branches, expression } from './expressions';
import { forIn, testFirstLoop, testLastLoop } from './loops';
import { boxed } from './operand';
import { openedOperands } from './spreads';
import { printedText } from './strings';
import { withStatement } from './with';
import type { Writer } from './writer';

export function statement(w: Writer, node: CodeNode): void {
  const write = (): void => w.scope(() => writeStatement(w, node));
  if (w.unit.listing) w.unit.listing.mark(w, node, write);
  else write();
}

function writeStatement(w: Writer, node: CodeNode): void {
  const { op, operands } = node;
  const { runtime } = w.unit;
  const values = (): string => w.boxAll(operands.map((operand) => expression(w, operand)));

  if (isExpression(op)) return void expression(w, node);
  if (isCompoundAssignment(op)) return update(w, node);
  if (isPrinting(op)) return print(w, node, op);
  switch (op) {
    case Op.Block:
    case Op.Discard:
      return operands.forEach((operand) => statement(w, operand));
    case Op.If:
    case Op.Switch:
      return branches(w, node, (branch) => branch && statement(w, branch));
    case Op.While:
    case Op.For:
      return testFirstLoop(w, node);
    case Op.DoWhile:
    case Op.DoUntil:
      return testLastLoop(w, node);
    case Op.ForIn:
      return forIn(w, node);
    case Op.Try:
      w.openTries++;
      withCleanup(w, node);
      return void w.openTries--;
    case Op.With:
      return withStatement(w, node);
    case Op.Break:
    case Op.Continue:
      return w.emit(`break ${w.loops[w.loops.length - 1][op === Op.Break ? 'exit' : 'body']};`);
    case Op.Return: {
      const returned = returnedValue(node);
      const value = returned ? expression(w, returned) : w.constant(null);
      return w.emit(`return ${w.as(value, w.unit.conventionOf(w.index).result)};`);
    }
    case Op.Raise:
      return raise(w, w.settled(node, `${w.use(runtime.exceptions)}.toRaise(${values()})`));
    case Op.TestPush:
      return w.emit(`${w.settled(node, `${w.use(runtime)}.testPush(${values()})`)};`);
    case Op.TestScan:
      return w.emit(`${w.at(node, `${w.use(runtime)}.testScan(${values()})`)};`);
    case Op.Assign:
      return assignment(w, node);
    case Op.Delete:
      return deletion(w, node);
    default:
      return misplaced(op satisfies OpOf<'clause'>);
  }
}

function print(w: Writer, node: CodeNode, op: OpOf<'printing'>): void {
  if (hasSpread(node)) {
    const values = openedOperands(w, node);
    return w.emit(`${w.settled(node, `${w.use(w.unit.runtime)}.print(${op}, ${values})`)};`);
  }
  const printed = node.operands.map((operand) => expression(w, operand));
  const { separator, ending } = PRINTING[op];
  const text = printedText(w, node, printed, separator);
  w.emit(`${w.use(w.unit.runtime.stateOf(Output))}.write(${text} + ${w.use(ending)});`);
}

/** Each `throw` is slow, so one that only the function's own `catch` would see goes round it. */
function raise(w: Writer, raised: string): void {
  w.raisesOutward ||= w.openTries === 0;
  w.emit(w.openTries === 0 ? `r = ${raised}; break raising;` : `throw ${raised};`);
}

/** What the function has caught, in the form that the program sees. */
export function caught(w: Writer, thrown = 'e'): string {
  return `${w.use(arrive)}(${thrown}, ${w.index}, p, d)`;
}

function withCleanup(w: Writer, node: CodeNode): void {
  const { cleanup } = tryParts(node);
  if (!cleanup) return attempt(w, node);

  const handling = `${w.use(w.unit.runtime.exceptions)}.handling`;
  const [outer, isFatal] = [w.temp(handling), w.temp('false')];
  w.nest('try', () => attempt(w, node));
  w.nest('catch (e)', () => {
    w.emit(`${isFatal} = true;`);
    const thrown = w.temp(caught(w));
    w.emit(`if (${thrown} instanceof ${w.use(Raised)}) ${handling} = ${thrown};`);
    w.emit(
      `${isFatal} = !(${thrown} instanceof ${w.use(Raised)} || ${thrown} instanceof ${w.use(Exit)});`,
    );
    w.emit(`throw ${thrown};`);
  });
  w.nest('finally', () => {
    w.nest(`if (!${isFatal}) try`, () => statement(w, cleanup));
    w.emit(`finally { ${handling} = ${outer}; }`);
  });
}

function attempt(w: Writer, node: CodeNode): void {
  const { body, handlers: clauses, otherwise } = tryParts(node);
  const done = w.label();
  w.nest(`${done}:`, () => {
    w.nest(clauses.length > 0 ? 'try' : '', () => statement(w, body));
    if (clauses.length > 0) w.nest('catch (e)', () => handlers(w, node, clauses, done));
    if (otherwise) statement(w, otherwise);
  });
}

function handlers(w: Writer, node: CodeNode, clauses: readonly CodeNode[], done: string): void {
  const exceptions = w.use(w.unit.runtime.exceptions);
  const raised = w.temp(caught(w));
  w.emit(`if (!(${raised} instanceof ${w.use(Raised)})) throw ${raised};`);
  const outer = w.temp(`${exceptions}.handling`);
  w.emit(`${exceptions}.handling = ${raised};`);
  w.nest('try', () => {
    for (const clause of clauses) {
      const { type, target, body } = exceptParts(clause);
      w.nest(
        `if (${w.at(clause, `${exceptions}.catches(${w.box(expression(w, type))}, ${raised})`)})`,
        () => {
          if (target) bind(w, clause, target, boxed(`${raised}.exception`, INSTANCE));
          statement(w, body);
          w.emit(`break ${done};`);
        },
      );
    }
    w.emit(`throw ${w.at(node, raised)};`);
  });
  w.emit(`finally { ${exceptions}.handling = ${outer}; }`);
}
