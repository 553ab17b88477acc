import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { UPDATES } from '../../runtime/operators';
import { ExpressionTypes } from './expression-types';
import { INSTANCE, kindOf, NULL, SMALL } from './kinds';
import { ANY, NEVER, typeOf, type Type } from './solver';
import { isVariable, type Variable } from './variables';

/** The type of each followed variable. Entry 0 is null where the code can be reached at all. */
type State = Type[];

interface Loop {
  readonly breaks: State;
  readonly continues: State;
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
    this.statement(facts.code.body);
    solver.write(facts.result, this.state[0]);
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
    const { op, operands } = node;
    const [first, second] = operands;
    switch (op) {
      case Op.Block:
        return operands.forEach((statement) => this.statement(statement));
      case Op.If:
      case Op.Switch:
        return this.branches(node);
      case Op.While:
        return this.loop(node, second, { before: first });
      case Op.DoWhile:
      case Op.DoUntil:
        return this.loop(node, first, { after: second });
      case Op.For:
        this.statement(first);
        return this.loop(node, operands[3], { before: second, step: operands[2] });
      case Op.ForIn:
        return this.loop(node, operands[3], { items: this.loopItems(operands[2]) });
      case Op.Try:
        return this.attempt(node);
      case Op.Break:
      case Op.Continue:
        this.absorb(
          this.loops[this.loops.length - 1][op === Op.Break ? 'breaks' : 'continues'],
          this.state,
        );
        return this.stop();
      case Op.Return:
        this.solver.write(this.facts.result, first ? this.of(first) : typeOf(NULL));
        return this.stop();
      case Op.Raise:
        for (const operand of operands) this.solver.escape(this.of(operand));
        return this.stop();
      case Op.Assign:
        return this.assignment(first, second);
      case Op.Delete:
        if (first.op >= Op.Item) return void this.parts(first);
        return this.assign(first, this.parts(first), typeOf(NULL));
      default:
        if (op >= Op.Increment) this.update(node);
        else this.of(node);
    }
  }

  private parts(target: CodeNode): Type[] {
    return target.operands.map((part) => this.of(part));
  }

  private assignment(target: CodeNode, value: CodeNode): void {
    if (target.op !== Op.Tuple) return this.assign(target, this.parts(target), this.of(value));
    const parts = target.operands.map((item) => this.parts(item));
    const type = this.of(value);
    target.operands.forEach((item, at) => this.assign(item, parts[at], this.itemAt(type, at)));
  }

  private update(node: CodeNode): void {
    const [target, value] = node.operands;
    const old = this.of(target);
    const given = value ? this.of(value) : typeOf(SMALL);
    const plain = UPDATES[node.op]?.op;
    const result = plain ? this.updated(node, plain, old, given) : this.solver.join(old, given);
    this.inference.kinds.set(node, result.kinds);
    this.assign(target, this.parts(target), result);
  }

  private assign(target: CodeNode, [holder, key]: Type[], type: Type): void {
    if (isVariable(target)) this.write(this.inference.variables.of(this.facts.index, target), type);
    else if (target.op === Op.Item) this.storeItem(holder, key, type);
    else if (target.op > Op.Item) this.addItems(holder, this.itemsOf(type));
    else this.solver.write(this.inference.named(target.index).stored, type);
  }

  private branches({ op, operands }: CodeNode): void {
    const subject = op === Op.Switch ? this.of(operands[0]) : NEVER;
    const after = this.unreached();
    for (let at = op === Op.Switch ? 1 : 0; at < operands.length; at += 2) {
      if (at + 1 === operands.length) {
        this.statement(operands[at]);
        break;
      }
      const tested = this.of(operands[at]);
      if (op === Op.Switch) this.compare(subject, tested);
      const skipped = this.state.slice();
      this.statement(operands[at + 1]);
      this.absorb(after, this.state);
      this.state = skipped;
    }
    this.absorb(this.state, after);
  }

  private loop(
    node: CodeNode,
    body: CodeNode,
    {
      before,
      after,
      step,
      items,
    }: { before?: CodeNode; after?: CodeNode; step?: CodeNode; items?: Type },
  ): void {
    const { facts } = this;
    if (!facts.loops.has(node)) facts.loops.set(node, this.unreached());
    const head = facts.loops.get(node)!;
    this.absorb(head, this.state);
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
    return (
      op === Op.None || (op === Op.Constant && this.inference.program.constants[index] === true)
    );
  }

  private bindLoopNames({ operands: [names, counter] }: CodeNode, items: Type): void {
    if (names.op !== Op.Tuple) this.assign(names, [], items);
    else names.operands.forEach((name, at) => this.assign(name, [], this.itemAt(items, at)));
    if (counter.op !== Op.None) this.assign(counter, [], typeOf(SMALL));
  }

  private attempt({ operands }: CodeNode): void {
    const [otherwise, cleanup] = operands.slice(-2);
    const seen = this.state.slice();
    this.attempts.push(seen);
    this.statement(operands[0]);
    this.statement(otherwise);
    const after = this.state;
    for (const {
      operands: [type, target, handler],
    } of operands.slice(1, -2)) {
      this.state = seen.slice();
      this.of(type);
      if (target.op !== Op.None) this.assign(target, [], typeOf(INSTANCE));
      this.statement(handler);
      this.absorb(after, this.state);
    }
    this.attempts.pop();
    this.state = after;
    if (cleanup.op === Op.None) return;

    this.state = seen;
    this.statement(cleanup);
    // A `break` or `continue` may have come through here.
    const loop = this.loops.at(-1);
    if (loop) for (const state of [loop.breaks, loop.continues]) this.absorb(state, this.state);
    if (after[0] === NEVER) this.stop();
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
