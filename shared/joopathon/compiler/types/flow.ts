import { outerLoopOf } from '../../code/comprehensions';
import {
  isCompoundAssignment,
  isExpression,
  isPrinting,
  isSlice,
  isTarget,
  isUpdate,
  isVariable,
  misplaced,
} from '../../code/families';
import type { OpOf } from '../../code/forms';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import {
  assignParts,
  branchParts,
  exceptParts,
  forInParts,
  returnedValue,
  testFirstParts,
  testLastParts,
  tryParts,
  unpackingParts,
  updateParts,
  withParts,
} from '../../code/views';
import { UPDATES } from '../../runtime/operators';
import { ExpressionTypes } from './expression-types';
import { INSTANCE, kindOf, LIST, NULL, SMALL } from './kinds';
import { ANY, NEVER, opaque, typeOf, type Type } from './solver';
import type { Variable } from './variables';

/** The type of each followed variable. Entry 0 is null where the code can be reached at all. */
type State = Type[];

interface Loop {
  readonly breaks: State;
  readonly continues: State;
}

/** What happens in each round of a loop, besides its body. */
interface Round {
  /** The test that comes before the body, or after it. */
  readonly before?: CodeNode | null;
  readonly after?: CodeNode;
  readonly step?: CodeNode | null;
  /** What a `for … in` takes. */
  readonly items?: Type;
}

/** One pass over a function, which follows the types of its variables through its statements. */
export class FlowPass extends ExpressionTypes {
  private state: State = [typeOf(NULL)];
  private readonly loops: Loop[] = [];
  /** For each `try` around the code, every type that a variable has had inside it. */
  private readonly attempts: State[] = [];

  run(): void {
    const { facts, solver } = this;
    this.inference.variables.declaredIn(facts.index).forEach((variable, slot) => {
      const parameter = facts.parameters[slot];
      const initial = typeOf(kindOf(variable.initial));
      if (parameter) this.write(variable, solver.read(parameter));
      else if (variable.flowIndex === null) solver.write(variable.cell, initial);
      else this.state[variable.flowIndex] = initial;
    });
    if (facts.isGenerator) solver.write(facts.result, this.generatorType());
    this.statement(facts.code.body);
    this.giveResult(this.state[0]);
  }

  protected inline(index: number, items: Type, container: Type): void {
    const { variables, program } = this.inference;
    const around = this.scopeIndex;
    this.scopeIndex = index;
    const code = program.functions[index];
    const slots = variables.slotsOf(index);
    for (const { flowIndex } of slots) if (flowIndex !== null) this.state[flowIndex] = typeOf(NULL);
    if (code.parameters.length > 1) this.write(slots[1], container);
    const loop = outerLoopOf(code);
    this.loop(loop, forInParts(loop).body, { items });
    this.scopeIndex = around;
  }

  /** What a generator returns can be found in its StopIteration, where it is not followed. */
  private giveResult(type: Type): void {
    if (this.facts.isGenerator) this.solver.escape(type);
    else this.solver.write(this.facts.result, type);
  }

  protected read(variable: Variable): Type {
    const { flowIndex, cell } = variable;
    const known = flowIndex === null ? this.solver.read(cell) : this.state[flowIndex];
    const type = this.inference.reach === 'blind' ? ANY : known;
    variable.kinds |= type.kinds;
    return type;
  }

  private write(variable: Variable, type: Type): void {
    const { flowIndex, cell } = variable;
    variable.kinds |= type.kinds;
    if (flowIndex === null)
      return this.solver.write(cell, this.inference.reach === 'blind' ? ANY : type);
    this.state[flowIndex] = type;
    for (const seen of this.attempts) seen[flowIndex] = this.solver.join(seen[flowIndex], type);
  }

  private statement(node: CodeNode): void {
    const { op } = node;
    if (isExpression(op)) return void this.of(node);
    if (isCompoundAssignment(op)) return this.update(node);
    if (isPrinting(op) || op === Op.Discard) return void this.ofEach(node.operands);
    switch (op) {
      case Op.Block:
        return node.operands.forEach((statement) => this.statement(statement));
      case Op.If:
      case Op.Switch:
        return this.branches(node);
      case Op.While:
      case Op.For: {
        const { start, test, step, body } = testFirstParts(node);
        if (start) this.statement(start);
        return this.loop(node, body, { before: test, step });
      }
      case Op.DoWhile:
      case Op.DoUntil: {
        const { body, test } = testLastParts(node);
        return this.loop(node, body, { after: test });
      }
      case Op.ForIn: {
        const { iterable, body } = forInParts(node);
        return this.loop(node, body, { items: this.loopItems(iterable) });
      }
      case Op.Try:
        return this.attempt(node);
      case Op.With:
        return this.managed(node);
      case Op.Break:
      case Op.Continue:
        this.absorb(this.loops.at(-1)![op === Op.Break ? 'breaks' : 'continues'], this.state);
        return this.stop();
      case Op.Return: {
        const value = returnedValue(node);
        this.giveResult(value ? this.of(value) : typeOf(NULL));
        return this.stop();
      }
      case Op.Raise:
        this.lose(this.ofEach(node.operands));
        return this.stop();
      case Op.TestPush:
      case Op.TestScan:
        return void this.lose(this.ofEach(node.operands));
      case Op.Assign:
        return this.assignment(node);
      case Op.Delete:
        return this.deletion(updateParts(node).target);
      default:
        return misplaced(op satisfies OpOf<'clause'>);
    }
  }

  private parts(target: CodeNode): Type[] {
    return this.ofEach(target.operands);
  }

  private assignment(node: CodeNode): void {
    const { target, value } = assignParts(node);
    this.writerOf(target)(this.of(value));
  }

  /** Follows the parts of a target, or of a tuple of them, and gives what assigns to it. */
  private writerOf(target: CodeNode): (type: Type) => void {
    if (target.op !== Op.Tuple) {
      const parts = this.parts(target);
      return (type) => this.assign(target, parts, type);
    }
    const { targets, starred } = unpackingParts(target);
    const writers = targets.map((item) => this.writerOf(item));
    return (type) =>
      writers.forEach((write, at) => {
        if (starred < 0 || at < starred) return write(this.itemAt(type, at));
        const items = this.itemsOf(type);
        write(at === starred ? this.collection(target, LIST, items) : items);
      });
  }

  /** `del` takes an item or a slice away, and leaves null in any other target. */
  private deletion(target: CodeNode): void {
    const parts = this.parts(target);
    const removes = target.op === Op.Item || isSlice(target.op);
    if (target.op === Op.Item) this.removeItem(parts[0], parts[1]);
    if (!removes) this.assign(target, parts, typeOf(NULL));
  }

  private update(node: CodeNode): void {
    const { target, value } = updateParts(node);
    const old = this.of(target);
    const given = value ? this.of(value) : typeOf(SMALL);
    const result = isUpdate(node.op)
      ? this.updated(node, UPDATES[node.op].op, old, given)
      : this.solver.join(old, given);
    this.inference.kinds.set(node, result.kinds);
    this.assign(target, this.parts(target), result);
  }

  private assign(target: CodeNode, [holder, key]: Type[], type: Type): void {
    const { op, index } = target;
    if (!isTarget(op)) return misplaced(op);
    if (isVariable(op)) {
      const variable = this.inference.variables.of(this.scopeIndex, target);
      variable.targets.add(target);
      return this.write(variable, type);
    }
    switch (op) {
      case Op.Field:
      case Op.Get:
        return this.solver.write(this.inference.named(index).stored, type);
      case Op.Item:
        return this.storeItem(holder, key, type);
      case Op.Slice:
      case Op.SliceFrom:
      case Op.SteppedSlice:
        return this.addItems(holder, this.itemsOf(type));
      default:
        return op satisfies never;
    }
  }

  private branches(node: CodeNode): void {
    const { subject, branches, otherwise } = branchParts(node);
    const compared = subject && this.of(subject);
    const after = this.unreached();
    for (const { test, body } of branches) {
      const tested = this.of(test);
      if (compared) this.compare(compared, tested);
      const skipped = this.state.slice();
      this.statement(body);
      this.absorb(after, this.state);
      this.state = skipped;
    }
    if (otherwise) this.statement(otherwise);
    this.absorb(this.state, after);
  }

  private loop(node: CodeNode, body: CodeNode, { before, after, step, items }: Round): void {
    const { facts } = this;
    if (!facts.loops.has(node)) facts.loops.set(node, this.unreached());
    const head = facts.loops.get(node)!;
    this.absorb(head, this.state);
    if (facts.isLastPass)
      this.absorb(
        head,
        head.map((_, at) => (at === 0 ? typeOf(NULL) : ANY)),
      );
    this.state = head.slice();

    const loop = { breaks: this.unreached(), continues: this.unreached() };
    if (before) this.of(before);
    if (items || (before && !this.isAlwaysTrue(before))) this.absorb(loop.breaks, this.state);
    if (items) this.bindLoopNames(node, items);
    this.loops.push(loop);
    this.statement(body);
    this.loops.pop();
    this.absorb(this.state, loop.continues);
    if (step) this.statement(step);
    if (after) {
      this.of(after);
      this.absorb(loop.breaks, this.state);
    }
    if (this.absorb(head, this.state)) this.solver.schedule(facts);
    this.state = loop.breaks;
  }

  private isAlwaysTrue({ op, index }: CodeNode): boolean {
    return op === Op.Constant && this.inference.program.constants[index] === true;
  }

  private bindLoopNames(node: CodeNode, items: Type): void {
    const { target, counter } = forInParts(node);
    this.inference.kinds.set(node, items.kinds);
    this.writerOf(target)(items);
    if (counter) this.assign(counter, [], typeOf(SMALL));
  }

  private attempt(node: CodeNode): void {
    const { body, handlers, otherwise, cleanup } = tryParts(node);
    const seen = this.state.slice();
    this.attempts.push(seen);
    this.statement(body);
    if (otherwise) this.statement(otherwise);
    const after = this.state;
    for (const handler of handlers.map(exceptParts)) {
      this.state = seen.slice();
      this.of(handler.type);
      const caught = this.inference.types ? opaque(INSTANCE) : typeOf(INSTANCE);
      if (handler.target) this.assign(handler.target, [], caught);
      this.statement(handler.body);
      this.absorb(after, this.state);
    }
    this.attempts.pop();
    this.state = after;
    if (!cleanup) return;

    this.state = seen;
    this.statement(cleanup);
    // A `break` or `continue` may have come through here.
    const loop = this.loops.at(-1);
    if (loop) for (const state of [loop.breaks, loop.continues]) this.absorb(state, this.state);
    if (after[0] === NEVER) this.stop();
  }

  private managed(node: CodeNode): void {
    const { manager, target, body } = withParts(node);
    const entered = this.lose([this.of(manager)]);
    const seen = this.state.slice();
    this.attempts.push(seen);
    if (target) this.writerOf(target)(entered);
    this.statement(body);
    this.attempts.pop();
    // The manager may swallow an exception from any place in the block.
    this.absorb(this.state, seen);
  }

  private unreached(): State {
    return this.state.map(() => NEVER);
  }

  private stop(): void {
    this.state = this.unreached();
  }

  /** Joins one state into another, and says whether that grew. */
  private absorb(into: State, from: State): boolean {
    this.solver.spend(into.length >> 4);
    let hasGrown = false;
    for (let at = 0; at < into.length; at++) {
      const joined = this.solver.join(into[at], from[at]);
      hasGrown ||= joined !== into[at];
      into[at] = joined;
    }
    return hasGrown;
  }
}
