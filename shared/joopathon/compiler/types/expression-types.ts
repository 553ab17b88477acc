import { comprehensionParts } from '../../code/comprehensions';
import {
  isArithmetic,
  isComparison,
  isExpression,
  isLeaf,
  isOperation,
  misplaced,
  type ExpressionOp,
  type LeafOp,
  type OperationOp,
} from '../../code/families';
import type { OpOf } from '../../code/forms';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import {
  argumentValue,
  binaryParts,
  branchParts,
  callParts,
  castParts,
  hasSpread,
  itemParts,
  sendParts,
  soleOperand,
} from '../../code/views';
import { isSmallInt } from '../../code/scalars';
import type { Update } from '../../runtime/operators';
import { KEYS } from '../../runtime/spreading';
import { CallTypes } from './call-types';
import * as k from './kinds';
import { declaredType, libraryCallType } from './library-types';
import { ANY, NEVER, opaque, typeOf, type Type } from './solver';
import type { Variable } from './variables';
import { rangeBounds } from './plain-calls';

const BOOL = typeOf(k.BOOL);

export abstract class ExpressionTypes extends CallTypes {
  /** The function whose slots the code in hand names, which may be an inlined comprehension's. */
  protected scopeIndex = this.facts.index;

  protected abstract read(variable: Variable): Type;

  /** Follows the loops of an inlined comprehension, given the types of its items and container. */
  protected abstract inline(index: number, items: Type, container: Type): void;

  /** The generators that the function in hand makes, whose items are what it yields. */
  protected generatorType(index = this.scopeIndex): Type {
    return this.collection(this.inference.program.functions[index].body, k.OBJECT, NEVER);
  }

  /** The type of an expression, whose kinds are also noted for the code generator. */
  of(node: CodeNode): Type {
    this.solver.spend(1);
    const { op } = node;
    if (!isExpression(op)) return misplaced(op);
    const type = isLeaf(op) ? this.leaf(node, op) : this.list(node, op);
    this.inference.kinds.set(node, type.kinds);
    this.inference.types?.set(node, type);
    return type;
  }

  /** What a `for … in` takes from an expression. */
  protected loopItems(iterable: CodeNode): Type {
    const items = this.itemsOf(this.of(iterable));
    const bounds = rangeBounds(iterable, this.inference.program);
    if (!bounds) return items;
    // No loop lives long enough to count from a constant past the small ints.
    const countsFromZero = bounds.length === 1;
    const areSmall = bounds.every((bound) => !(this.inference.kinds.get(bound)! & k.BIG));
    return typeOf(countsFromZero || areSmall ? k.SMALL : k.INT);
  }

  /** The result of an assignment operator, which may change a list or hashset in place. */
  protected updated(node: CodeNode, op: Update['op'], old: Type, given: Type): Type {
    if (op === Op.Xor) return BOOL;
    // A dict takes in any iterable of pairs.
    if (op === Op.BitOr && old.kinds & k.DICT) return this.lose([old, given]);
    const result = this.arithmetic(node, op, old, given);
    const kept = old.kinds & (k.LIST | k.HASHSET);
    if (!kept) return result;
    if (op !== Op.Multiply) this.addItems(old, this.itemsOf(given));
    return this.solver.join(result, { ...old, kinds: kept });
  }

  private leaf(node: CodeNode, op: LeafOp): Type {
    const { inference } = this;
    const { index } = node;
    switch (op) {
      case Op.Constant:
        return typeOf(k.kindOf(inference.program.constants[index]));
      case Op.Local:
      case Op.Outer:
      case Op.Global:
        return this.read(inference.variables.of(this.scopeIndex, node));
      case Op.Self:
        return inference.objectsBelow(this.facts.code.owner!);
      case Op.Field:
        return this.member(typeOf(k.INSTANCE), index);
      case Op.Function:
      case Op.Lambda:
        return inference.functionAt(index).type;
      case Op.Class:
        return typeOf(k.OTHER, inference.classes[index]);
      case Op.Library: {
        const entry = inference.runtime.entryAt(index);
        if (entry.kind === 'constant') return declaredType(entry);
        return opaque(entry.isException ? k.OTHER : k.FUNCTION);
      }
      case Op.Enum:
      case Op.Symbol:
        return typeOf(k.OTHER);
      case Op.None:
        return typeOf(k.NULL);
    }
  }

  protected ofEach(nodes: readonly CodeNode[]): Type[] {
    return nodes.map((node) => this.ofOperand(node));
  }

  /** Of a spread, the type of each item or value that it stands for. */
  private ofOperand(node: CodeNode): Type {
    const type = this.of(argumentValue(node));
    if (node.op === Op.KeywordSpread) return this.entriesOf(type).values;
    if (node.op !== Op.Spread) return type;
    const items = this.itemsOf(type);
    this.inference.types?.set(node, items);
    return items;
  }

  private entriesOf(type: Type): { keys: Type; values: Type } {
    if (k.isOnly(type.kinds, k.DICT))
      return { keys: this.itemsOf(type), values: this.valuesOf(type) };
    const unknown = this.lose([type, this.member(type, KEYS)]);
    return { keys: unknown, values: unknown };
  }

  private dictLiteral(node: CodeNode): Type {
    const parts = node.operands.flatMap((operand) => {
      if (operand.op !== Op.KeywordSpread) return [this.of(operand)];
      const { keys, values } = this.entriesOf(this.of(soleOperand(operand)));
      return [keys, values];
    });
    const [keys, values] = [0, 1].map((side) =>
      this.solver.joinAll(parts.filter((_, at) => at % 2 === side)),
    );
    return this.dict(node, keys, values);
  }

  private list(node: CodeNode, op: Exclude<ExpressionOp, LeafOp>): Type {
    if (op === Op.Dict) return this.dictLiteral(node);
    if (isOperation(op)) return this.operation(node, op, this.ofEach(node.operands));
    const typeOfNode = (operand: CodeNode): Type => this.ofOperand(operand);
    switch (op) {
      case Op.Call: {
        const { callee, args } = callParts(node);
        const [type, given] = [this.of(callee), this.argumentsOf(args, typeOfNode)];
        if (callee.op !== Op.Library) return this.call(type, given);
        if (hasSpread(node)) return this.lose(given.types);
        return libraryCallType(this, node, this.inference.runtime.entryAt(callee.index), given);
      }
      case Op.Send: {
        const { receiver, args } = sendParts(node);
        return this.send(node, this.of(receiver), this.argumentsOf(args, typeOfNode));
      }
      case Op.Super:
        return this.sendToSuper(node, this.argumentsOf(node.operands, typeOfNode));
      case Op.Get:
        return this.member(this.of(soleOperand(node)), node.index);
      case Op.And:
      case Op.Or:
        return this.solver.joinAll(this.ofEach(node.operands));
      case Op.Choose:
      case Op.Match:
        return this.choice(node);
      case Op.Yield:
      case Op.YieldFrom: {
        const [given = typeOf(k.NULL)] = this.ofEach(node.operands);
        this.addItems(this.generatorType(), op === Op.Yield ? given : this.itemsOf(given));
        return ANY;
      }
      case Op.Comprehension:
        return this.comprehension(node);
    }
  }

  private comprehension(node: CodeNode): Type {
    const { lambda, source, container } = comprehensionParts(node);
    const items = this.loopItems(source);
    const made = container ? this.of(container) : null;
    if (this.inference.inlining.has(node)) {
      this.inline(lambda.index, items, made ?? typeOf(k.NULL));
      return made ?? this.generatorType(lambda.index);
    }
    const cursor = this.collection(node, k.OBJECT, items);
    return this.call(this.of(lambda), { types: made ? [cursor, made] : [cursor], keywords: [] });
  }

  private choice(node: CodeNode): Type {
    const { subject, branches, otherwise } = branchParts(node);
    const compared = subject && this.of(subject);
    const results = branches.map(({ test, body }) => {
      const tested = this.of(test);
      if (compared) this.compare(compared, tested);
      return this.of(body);
    });
    return this.solver.joinAll([...results, otherwise ? this.of(otherwise) : typeOf(k.NULL)]);
  }

  /** `types` are those of the operands. */
  private operation(node: CodeNode, op: Exclude<OperationOp, Op.Dict>, types: Type[]): Type {
    const { solver } = this;
    if (isArithmetic(op)) return this.folded(node, op, types);
    if (isComparison(op)) {
      if (op !== Op.Is) this.compare(...types);
      return BOOL;
    }
    switch (op) {
      case Op.Not:
      case Op.Xor:
        return BOOL;
      case Op.Negate:
      case Op.Invert: {
        const [{ kinds }] = types;
        const byLibrary = this.inference.library.mayHave(kinds, 'operateAlone');
        if (byLibrary || this.mayOverload(types[0], 'negation')) return this.lose(types);
        return typeOf(op === Op.Negate ? kinds & k.NUMBER : k.INT);
      }
      case Op.Concatenate:
      case Op.Format:
        return typeOf(k.STR);
      case Op.Item: {
        const [container, key] = types;
        return this.indexed(container, key, this.smallConstant(itemParts(node).key) ?? -1);
      }
      case Op.Slice:
      case Op.SliceFrom:
      case Op.SteppedSlice: {
        const [container] = types;
        if (this.inference.library.mayHave(container.kinds, 'getSlice')) return this.lose(types);
        const kinds = container.kinds & (k.STR | k.LIST | k.TUPLE | k.RANGE);
        return this.collection(node, kinds, this.itemsOf(container));
      }
      case Op.List:
        return this.collection(node, k.LIST, solver.joinAll(types));
      case Op.Tuple:
        if (hasSpread(node)) return this.collection(node, k.TUPLE, solver.joinAll(types));
        return this.tuple(node, types);
      case Op.Cast:
        return this.cast(node, types);
      case Op.Quote:
      case Op.EnumSet:
        return this.lose(types);
    }
  }

  private cast(node: CodeNode, [converter, value]: Type[]): Type {
    const { op, index } = castParts(node).type;
    if (op === Op.Class) return this.inference.types ? value : typeOf(k.INSTANCE);
    if (op !== Op.Library) return this.lose([converter, value]);
    return libraryCallType(this, node, this.inference.runtime.entryAt(index), {
      types: [value],
      keywords: [],
    });
  }

  private folded(node: CodeNode, op: OpOf<'arithmetic'>, types: Type[]): Type {
    const [{ kinds: left }] = types;
    const isPlain = !this.inference.library.mayOperate(left) && !this.mayOverload(types[0], op);
    if (isPlain && op === Op.Power && (this.smallConstant(binaryParts(node).right) ?? -1) >= 0) {
      return typeOf(k.resultKinds(Op.Multiply, left & k.NUMBER, k.SMALL));
    }
    const total = types.reduce((sofar, type) => this.arithmetic(node, op, sofar, type));
    return op === Op.Modulo && left & k.STR ? this.solver.join(total, typeOf(k.STR)) : total;
  }

  private arithmetic(node: CodeNode, op: OpOf<'arithmetic'>, a: Type, b: Type): Type {
    const isFormat = op === Op.Modulo && a.kinds === k.STR;
    const byLibrary = !isFormat && this.inference.library.mayOperate(a.kinds | b.kinds);
    const byObject = this.mayOverload(a, op) || (!isFormat && this.mayOverload(b, 'reflection'));
    if (byLibrary || byObject) return this.lose([a, b]);
    const kinds = k.resultKinds(op, a.kinds, b.kinds);
    if (!(kinds & k.CONTAINER)) return typeOf(kinds);
    if (kinds & k.DICT) return this.lose([a, b]);
    const items = [a, b].map((type) => this.itemsOf({ ...type, kinds: type.kinds & k.CONTAINER }));
    return this.collection(node, kinds, this.solver.joinAll(items));
  }

  private smallConstant({ op, index }: CodeNode): number | null {
    const value = op === Op.Constant ? this.inference.program.constants[index] : null;
    return isSmallInt(value) ? value : null;
  }
}
