/**
 * Proves that a small program ends within moments, waits for nothing and needs little stack and
 * memory, so that a host need not guard against it. The proof follows the code with bounds in place
 * of values: every branch is taken, each call is entered and each loop is unrolled. Whatever it has
 * no rule for is not brief, so a new form or function needs nothing here.
 */
import { isComparison, isPrinting, isUpdate, isVariable } from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode, Program, VariableCode } from '../../code/program';
import { assignParts, callParts, forInParts, updateParts } from '../../code/views';
import { findEntry } from '../../library/library';
import { UPDATES } from '../../runtime/operators';
import {
  boundOfScalar,
  container,
  FLAG,
  FLOAT,
  formatted,
  FUNCTIONS,
  itemOf,
  join,
  joinAll,
  nestingOf,
  NOTHING,
  OPERATORS,
  text,
  totalSize,
  type Bound,
} from './bounds';

/** The proof must take less time than it saves. */
const MOST_STEPS = 3000;
/** Of all values together. */
const MOST_SIZE = 4_000_000;
/** Of code and calls together, and of data. It is also what finds a recursion. */
const MOST_NESTING = 60;

const ONE = boundOfScalar(1);

class NotBrief {}

export function isBrief(program: Program): boolean {
  try {
    new Proof(program).run();
    return true;
  } catch (thrown) {
    if (thrown instanceof NotBrief) return false;
    throw thrown;
  }
}

function giveUp(): never {
  throw new NotBrief();
}

interface Frame {
  readonly slots: Bound[];
  result: Bound;
}

class Proof {
  private readonly globals: Bound[];
  private frame: Frame = { slots: [], result: FLAG };
  private steps = 0;
  private size = 0;
  private nesting = 0;

  constructor(private readonly program: Program) {
    this.globals = this.initialBounds(program.globals);
  }

  run(): void {
    const { modules, main } = this.program;
    for (const { startup } of modules) this.enter(startup, []);
    if (main) this.call(main, []);
  }

  private initialBounds(variables: readonly VariableCode[]): Bound[] {
    const { constants } = this.program;
    return variables.map(({ initial }) =>
      boundOfScalar(initial === null ? null : constants[initial]),
    );
  }

  private evaluate(node: CodeNode): Bound {
    if (++this.steps > MOST_STEPS || ++this.nesting > MOST_NESTING) giveUp();
    const bound = this.boundOf(node) ?? giveUp();
    this.nesting--;
    this.size += bound.size;
    // A size may be NaN.
    return this.size <= MOST_SIZE && nestingOf(bound) <= MOST_NESTING ? bound : giveUp();
  }

  private evaluateAll(nodes: readonly CodeNode[]): Bound[] {
    return nodes.map((node) => this.evaluate(node));
  }

  private boundOf(node: CodeNode): Bound | null {
    const { op, index, operands } = node;
    if (isVariable(op)) return this.variablesOf(node)[index];
    if (isUpdate(op)) return this.update(node, UPDATES[op].op);
    switch (op) {
      case Op.Constant:
        return boundOfScalar(this.program.constants[index]);
      case Op.Library:
        return this.plainResultOf(index, 'constant');
      case Op.Assign: {
        const { target, value } = assignParts(node);
        return this.assign(target, this.evaluate(value));
      }
      case Op.Call: {
        const { callee, args } = callParts(node);
        return this.call(callee, this.evaluateAll(args));
      }
      case Op.ForIn:
        return this.loop(node);
      default:
        return this.combine(node, this.evaluateAll(operands));
    }
  }

  private combine({ op, operands }: CodeNode, values: Bound[]): Bound | null {
    if (isComparison(op) || isPrinting(op)) return FLAG;
    switch (op) {
      case Op.Return:
        this.frame.result = join(this.frame.result, joinAll(values));
        return NOTHING;
      case Op.None:
      case Op.Block:
      case Op.If:
      case Op.Switch:
      case Op.Break:
      case Op.Continue:
      case Op.Discard:
        return NOTHING;
      case Op.Not:
      case Op.Xor:
        return FLAG;
      case Op.And:
      case Op.Or:
      case Op.Choose:
      case Op.Match:
        return joinAll([FLAG, ...values]);
      case Op.Negate:
        return OPERATORS[Op.Subtract]!(NOTHING, values[0]);
      case Op.List:
      case Op.Tuple:
      case Op.Dict:
        return container(values.length, joinAll(values));
      case Op.Item:
        return itemOf(values[0]);
      case Op.Slice:
      case Op.SliceFrom:
        return values[0];
      case Op.Concatenate:
        return text(totalSize(values));
      case Op.Format:
      case Op.Modulo: {
        const [{ op: first, index }] = operands;
        const format = first === Op.Constant ? this.program.constants[index] : null;
        return typeof format === 'string' ? formatted(format, values) : this.fold(op, values);
      }
      default:
        return this.fold(op, values);
    }
  }

  private fold(op: Op, values: readonly Bound[]): Bound {
    const rule = OPERATORS[op] ?? giveUp();
    return values.reduce((total, value) => {
      const bound = rule(total, value) ?? giveUp();
      this.size += bound.size;
      return bound;
    });
  }

  private variablesOf({ op }: CodeNode): Bound[] {
    if (op === Op.Global) return this.globals;
    return op === Op.Local ? this.frame.slots : giveUp();
  }

  /** A bound only grows, and so holds whichever statements were passed over. */
  private assign(target: CodeNode, value: Bound): Bound {
    const variables = this.variablesOf(target);
    variables[target.index] = join(variables[target.index], value);
    return NOTHING;
  }

  private update(node: CodeNode, op: Op): Bound {
    const { target, value } = updateParts(node);
    const before = this.evaluate(target);
    // A list would grow in place, and with it all that holds it.
    if (before.item) giveUp();
    return this.assign(target, this.fold(op, [before, value ? this.evaluate(value) : ONE]));
  }

  private loop(node: CodeNode): Bound {
    const { target, counter, iterable, body } = forInParts(node);
    const items = this.evaluate(iterable);
    this.assign(target, itemOf(items));
    if (counter) this.assign(counter, boundOfScalar(Math.ceil(items.length)));
    for (let round = 0; round < items.length; round++) this.evaluate(body);
    return NOTHING;
  }

  private call({ op, index }: CodeNode, args: readonly Bound[]): Bound {
    if (op === Op.Function) return this.enter(index, args);
    if (op !== Op.Library) giveUp();
    const rule = FUNCTIONS.get(this.program.library[index]);
    return (rule ? rule(args) : this.plainResultOf(index, 'function')) ?? giveUp();
  }

  private enter(index: number, args: readonly Bound[]): Bound {
    const { slots, hasRest, hasKeywordRest, body } = this.program.functions[index];
    if (hasRest || hasKeywordRest) giveUp();
    const caller = this.frame;
    const bounds = this.initialBounds(slots).map((initial, at) => args[at] ?? initial);
    const frame = (this.frame = { slots: bounds, result: FLAG });
    this.evaluate(body);
    this.frame = caller;
    return frame.result;
  }

  /** Of a built-in or a name of `math` that does nothing but give a bool or a float. */
  private plainResultOf(index: number, kind: 'constant' | 'function'): Bound | null {
    const { module, effect, returns, definition } = findEntry(this.program.library[index], true)!;
    const isPlain =
      (module === null || module === 'math') &&
      definition.kind === kind &&
      effect === 'pure' &&
      returns.every((result) => result === 'bool' || result === 'float');
    return isPlain ? join(FLAG, FLOAT) : null;
  }
}
