import { LIBRARY } from '../../catalog/library';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { ADD, DIV, MUL, SUB } from '../../runtime/classes';
import { isSmallInt } from '../../code/scalars';
import { CallTypes } from './call-types';
import * as k from './kinds';
import { libraryCallType } from './library-types';
import { ANY, NEVER, opaque, typeOf, type Type } from './solver';
import type { Variable } from './variables';

/** The system method behind each operator that has one. */
export const OVERLOADS: Partial<Record<Op, number>> = {
  [Op.Add]: ADD,
  [Op.Subtract]: SUB,
  [Op.Multiply]: MUL,
  [Op.Divide]: DIV,
};

const BOOL = typeOf(k.BOOL);

export abstract class ExpressionTypes extends CallTypes {
  protected abstract read(variable: Variable): Type;

  /** The type of an expression, whose kinds are also noted for the code generator. */
  of(node: CodeNode): Type {
    this.solver.spend(1);
    const type = node.op <= Op.Symbol ? this.leaf(node) : this.list(node);
    this.inference.kinds.set(node, type.kinds);
    return type;
  }

  /** What a `for … in` takes from an expression. */
  protected loopItems(iterable: CodeNode): Type {
    const items = this.itemsOf(this.of(iterable));
    const bounds = rangeBounds(iterable);
    if (!bounds) return items;
    // No loop lives long enough to count from a constant past the small ints.
    const countsFromZero = bounds.length === 1;
    const areSmall = bounds.every((bound) => !(this.inference.kinds.get(bound)! & k.BIG));
    return typeOf(countsFromZero || areSmall ? k.SMALL : k.INT);
  }

  /** The result of an assignment operator, which may change a list or hashset in place. */
  protected updated(node: CodeNode, op: Op, old: Type, given: Type): Type {
    if (op === Op.Xor) return BOOL;
    const result = this.arithmetic(node, op, old, given);
    const kept = old.kinds & (k.LIST | k.HASHSET);
    if (!kept) return result;
    if (op !== Op.Multiply) this.addItems(old, this.itemsOf(given));
    return this.solver.join(result, { ...old, kinds: kept });
  }

  private leaf(node: CodeNode): Type {
    const { inference } = this;
    const { op, index } = node;
    switch (op) {
      case Op.Constant:
        return typeOf(k.kindOf(inference.program.constants[index]));
      case Op.Local:
      case Op.Outer:
      case Op.Global:
        return this.read(inference.variables.of(this.facts.index, node));
      case Op.Self:
        return typeOf(k.INSTANCE);
      case Op.Field:
        return this.member(typeOf(k.INSTANCE), index);
      case Op.Function:
      case Op.Lambda:
        return inference.functionAt(index).type;
      case Op.Class:
        return typeOf(k.OTHER, inference.classes[index]);
      case Op.Library: {
        const { kind, module } = LIBRARY.get(index)!;
        if (kind === 'constant') return module === 'math' ? typeOf(k.FLOAT) : ANY;
        return opaque(kind === 'class' ? k.OTHER : k.FUNCTION);
      }
      default:
        return typeOf(op === Op.None ? k.NULL : k.OTHER);
    }
  }

  private list(node: CodeNode): Type {
    const { op, operands } = node;
    if (op !== Op.Call && op !== Op.Send && op !== Op.Super) {
      return this.operation(
        node,
        operands.map((operand) => this.of(operand)),
      );
    }
    const typeOfNode = (operand: CodeNode): Type => this.of(operand);
    if (op === Op.Super) return this.sendToSuper(node, this.argumentsOf(operands, typeOfNode));
    const head = this.of(operands[0]);
    const args = this.argumentsOf(operands.slice(1), typeOfNode);
    if (op === Op.Send) return this.send(node, head, args);
    if (operands[0].op !== Op.Library) return this.call(head, args);
    return libraryCallType(this, node, LIBRARY.get(operands[0].index)!, args);
  }

  private operation(node: CodeNode, types: Type[]): Type {
    const { solver } = this;
    const { op, operands } = node;
    const [first, second] = types;
    const alternate = (start: number): Type =>
      solver.joinAll(types.filter((_, at) => at >= start && at % 2 === start % 2));

    if (k.isComparison(op) && op !== Op.Is) this.compare(first, second);
    if (k.isComparison(op) || op === Op.Not || op === Op.Xor) return BOOL;
    if (op === Op.Power && (this.constantIndex(operands[1]) ?? -1) >= 0) {
      return typeOf(k.resultKinds(Op.Multiply, first.kinds & k.NUMBER, k.SMALL));
    }
    if (op >= Op.Power && op <= Op.BitOr) {
      const folded = types.reduce((total, type) => this.arithmetic(node, op, total, type));
      return op === Op.Modulo && first.kinds & k.STR ? solver.join(folded, typeOf(k.STR)) : folded;
    }
    switch (op) {
      case Op.Negate:
        return typeOf(first.kinds & k.NUMBER);
      case Op.Invert:
        return typeOf(k.INT);
      case Op.And:
      case Op.Or:
        return solver.joinAll(types);
      case Op.Concatenate:
      case Op.Format:
        return typeOf(k.STR);
      case Op.Get:
        return this.member(first, node.index);
      case Op.Item:
        return this.indexed(first, second, this.constantIndex(operands[1]) ?? -1);
      case Op.Slice:
      case Op.SliceFrom:
        return this.collection(
          node,
          first.kinds & (k.STR | k.LIST | k.TUPLE | k.RANGE),
          this.itemsOf(first),
        );
      case Op.List:
        return this.collection(node, k.LIST, solver.joinAll(types));
      case Op.Tuple:
        return this.tuple(node, types);
      case Op.Dict:
        return this.dict(node, alternate(0), alternate(1));
      case Op.Choose:
      case Op.Match: {
        const start = op === Op.Match ? 1 : 0;
        if (op === Op.Match) this.compare(first, alternate(1));
        const hasOtherwise = (types.length - start) % 2 === 1;
        return solver.join(
          alternate(start + 1),
          hasOtherwise ? types[types.length - 1] : typeOf(k.NULL),
        );
      }
      case Op.Cast:
        if (operands[0].op === Op.Class) return typeOf(k.INSTANCE);
        if (operands[0].op !== Op.Library) return this.lose(types);
        return libraryCallType(this, node, LIBRARY.get(operands[0].index)!, {
          types: [second],
          keywords: [],
        });
      case Op.Print:
      case Op.PrintLine:
      case Op.Echo:
      case Op.Discard:
        return NEVER;
      default:
        return this.lose(types);
    }
  }

  private arithmetic(node: CodeNode, op: Op, a: Type, b: Type): Type {
    const overload = OVERLOADS[op];
    if (overload !== undefined && this.mayOverload(a, overload)) return this.lose([a, b]);
    const kinds = k.resultKinds(op, a.kinds, b.kinds);
    if (!(kinds & k.CONTAINER)) return typeOf(kinds);
    if (kinds & k.DICT) return this.lose([a, b]);
    const items = [a, b].map((type) => this.itemsOf({ ...type, kinds: type.kinds & k.CONTAINER }));
    return this.collection(node, kinds, this.solver.joinAll(items));
  }

  private constantIndex({ op, index }: CodeNode): number | null {
    const value = op === Op.Constant ? this.inference.program.constants[index] : null;
    return isSmallInt(value) ? value : null;
  }
}

/** The arguments of a plain call of the built-in `range`; otherwise null. */
export function rangeBounds({ op, operands: [callee, ...args] }: CodeNode): CodeNode[] | null {
  const isRange =
    op === Op.Call && callee.op === Op.Library && LIBRARY.get(callee.index)!.name === 'range';
  const isPlain =
    args.length >= 1 && args.length <= 3 && args.every((arg) => arg.op !== Op.Keyword);
  return isRange && isPlain ? args : null;
}
