/**
 * The language's own errors name classes and members, as in "a Dog has no member wings". A program
 * that catches one in a variable can read them, so this finds those that such an error may hold.
 */
import { inPrefixOrder } from '../bytecode/prefix-order';
import { isArithmetic, isOrdering, isSlice, isSpread, isUpdate } from '../code/families';
import { Op } from '../code/op';
import type { CodeNode, Program } from '../code/program';
import { argumentValue, exceptParts, forInParts } from '../code/views';
import type { ClassValue } from '../runtime/classes';
import { ClassFacts, ObjectFacts } from './types/facts';
import type { Inference } from './types/inference';
import { INSTANCE, OTHER } from './types/kinds';
import { Container, NEVER, type Referent, type Type } from './types/solver';

/** These take any value. */
const NEVER_FAILING = new Set(['isinstance', 'issubclass', 'callable', 'bool', 'str', 'repr']);
/** The methods of sequences whose ValueError shows what was not found. */
const SEARCHES = new Set(['index', 'remove']);

export interface NamesInErrors {
  readonly classes: ReadonlySet<ClassValue>;
  /** By number in the program's names. */
  readonly members: ReadonlySet<number>;
}

/** Looks at the first `count` functions, which are the program's own. */
export function namesInErrors(
  inference: Inference,
  types: ReadonlyMap<CodeNode, Type>,
  count: number,
): NamesInErrors {
  const nodes: CodeNode[] = [];
  for (const { body } of inference.program.functions.slice(0, count)) {
    inPrefixOrder(body, (node) => nodes.push(node));
  }
  const finder = new Finder(inference, types, caughtClasses(nodes, inference.program));
  for (const node of nodes) finder.visit(node);
  return finder;
}

/** The library's classes that are caught in a variable, and `Exception` for any that is computed. */
function caughtClasses(nodes: readonly CodeNode[], { library }: Program): Set<string> {
  const classes = nodes
    .filter(({ op }) => op === Op.Except)
    .map(exceptParts)
    .filter(({ target }) => target !== null)
    .flatMap(({ type }) => (type.op === Op.Tuple ? type.operands : [type]))
    .filter(({ op }) => op !== Op.Class);
  return new Set(
    classes.map(({ op, index }) => (op === Op.Library ? library[index] : 'Exception')),
  );
}

class Finder implements NamesInErrors {
  readonly classes = new Set<ClassValue>();
  readonly members = new Set<number>();
  private readonly program: Program;
  private readonly seen = new Set<Referent>();
  private readonly escaped: readonly ObjectFacts[];

  constructor(
    inference: Inference,
    private readonly types: ReadonlyMap<CodeNode, Type>,
    private readonly caught: ReadonlySet<string>,
  ) {
    this.program = inference.program;
    this.escaped = inference.classes.map(({ objects }) => objects).filter((it) => it.hasEscaped);
  }

  visit(node: CodeNode): void {
    const { op, index, operands } = node;
    if (op === Op.Get || op === Op.Send) this.access(node);
    this.blame(this.mistypedOperands(node), 'TypeError');
    if (op === Op.Item) this.blame(operands.slice(1), 'KeyError', 'LookupError');
    if (op === Op.Send && SEARCHES.has(this.program.names[index])) {
      this.blame(operands.slice(1), 'ValueError');
    }
  }

  /** Those that may be of a type that the node cannot take. */
  private mistypedOperands(node: CodeNode): readonly CodeNode[] {
    const { op, operands } = node;
    if (op === Op.ForIn) return [forInParts(node).iterable];
    if (op === Op.Call) {
      const [callee, ...args] = operands;
      if (callee.op !== Op.Library) return callee.op === Op.Class ? [] : [callee];
      return NEVER_FAILING.has(this.program.library[callee.index]) ? [] : args.map(argumentValue);
    }
    const isOperator = isArithmetic(op) || isOrdering(op) || isUpdate(op) || op === Op.Negate;
    const isItem = op === Op.Item || op === Op.In || isSlice(op) || isSpread(op);
    return isOperator || isItem || op === Op.Cast ? operands : [];
  }

  private blame(operands: readonly CodeNode[], ...errors: string[]): void {
    if (!this.catches(errors)) return;
    const pending = operands.map((operand) => this.types.get(operand) ?? NEVER);
    for (let type = pending.pop(); type !== undefined; type = pending.pop()) {
      for (const referent of this.referentsOf(type, errors)) {
        if (this.seen.has(referent)) continue;
        this.seen.add(referent);
        if (referent instanceof Container) pending.push(referent.items.type);
        if (isOfClass(referent)) this.classes.add(referent.type);
      }
    }
  }

  private access({ index: name, operands: [object] }: CodeNode): void {
    const errors = ['AttributeError'];
    if (object.op === Op.Self || !this.catches(errors)) return;
    const type = this.types.get(object) ?? NEVER;
    const mayBeBuiltIn = (type.kinds & ~(INSTANCE | OTHER)) !== 0;
    if (mayBeBuiltIn && (this.expects(errors) || !(type.kinds & INSTANCE))) this.members.add(name);
    for (const referent of this.referentsOf(type, errors).filter(isOfClass)) {
      const member = referent.type.members.get(name);
      const isGuarded = member?.kind === 'field' && member.isGuarded && this.expects(errors);
      if (member && !member.isPrivate && !isGuarded) continue;
      this.classes.add(member?.owner ?? referent.type);
      this.members.add(name);
      if (member?.kind === 'field' && member.setter !== null) this.members.add(member.setter);
    }
  }

  /** A handler for everything would keep most names, if what inference has lost counted for it. */
  private referentsOf({ kinds, referents, isOpaque }: Type, errors: string[]): Referent[] {
    const isLost = isOpaque && kinds & INSTANCE && this.expects(errors);
    return [...referents, ...(isLost ? this.escaped : [])];
  }

  private expects(errors: readonly string[]): boolean {
    return errors.some((error) => this.caught.has(error));
  }

  private catches(errors: readonly string[]): boolean {
    return this.expects([...errors, 'Exception', 'BaseException']);
  }
}

function isOfClass(referent: Referent): referent is ObjectFacts | ClassFacts {
  return referent instanceof ObjectFacts || referent instanceof ClassFacts;
}
