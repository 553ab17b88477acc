/** Which comprehensions are compiled as loops of the function around them, with no call. */
import { comprehensionParts, holds } from '../../code/comprehensions';
import { Op } from '../../code/op';
import type { CodeNode, Program } from '../../code/program';
import type { LibraryFacts } from './library-facts';
import { ALL, STR } from './kinds';
import { isExpression } from '../../code/families';

/** What takes all that it wants of a generator at once, with the keywords that it may then have. */
const CONSUMERS = {
  sum: [],
  some: [],
  every: [],
  max: ['key', 'default'],
  min: ['key', 'default'],
  sorted: ['key', 'reverse'],
  list: [],
  totuple: [],
  hashset: [],
  next: [],
  join: [],
} as const satisfies Record<string, readonly string[]>;

export type Consumer = keyof typeof CONSUMERS;

export class Inlining {
  /** The Comprehension nodes. */
  private readonly inlined = new Set<CodeNode>();
  /** By the Call or Send, whose first argument is an inlined generator. */
  private readonly consumers = new Map<CodeNode, Consumer>();

  constructor(
    private readonly program: Program,
    private readonly library: LibraryFacts,
    functions: readonly number[],
  ) {
    // A lambda comes after the function around it, so inner comprehensions are settled first.
    for (const index of [...functions].reverse()) this.visit(program.functions[index].body);
  }

  has(comprehension: CodeNode): boolean {
    return this.inlined.has(comprehension);
  }

  consumerAt(call: CodeNode): Consumer | undefined {
    return this.consumers.get(call);
  }

  private visit(node: CodeNode): void {
    for (const operand of node.operands) this.visit(operand);
    if (node.op === Op.Comprehension) {
      if (comprehensionParts(node).container && this.makesNoClosure(node)) this.inlined.add(node);
      return;
    }
    const [, first] = node.operands;
    if (first?.op !== Op.Comprehension || comprehensionParts(first).container) return;
    const consumer = this.consumerOf(node);
    if (consumer === null || !this.makesNoClosure(first)) return;
    this.inlined.add(first);
    this.consumers.set(node, consumer);
  }

  /** A closure would keep the variables of one evaluation, which in a loop are those of all. */
  private makesNoClosure(comprehension: CodeNode): boolean {
    const { body } = this.program.functions[comprehensionParts(comprehension).lambda.index];
    const makesClosure = (node: CodeNode): boolean =>
      node.operands.slice(this.has(node) ? 1 : 0).some(({ op }) => op === Op.Lambda);
    return !holds(body, makesClosure);
  }

  private consumerOf({ op, index, operands: [callee, , ...rest] }: CodeNode): Consumer | null {
    const { library, names } = this.program;
    if (op === Op.Send) return rest.length === 0 && this.isSurelyJoin(index) ? 'join' : null;
    const name = op === Op.Call && callee.op === Op.Library ? library[callee.index] : '';
    if (!Object.hasOwn(CONSUMERS, name)) return null;
    const keywords: readonly string[] = CONSUMERS[name as Consumer];
    if (name === 'next')
      return rest.length <= 1 && rest.every(({ op }) => isExpression(op)) ? name : null;
    const fits = rest.every((arg) => arg.op === Op.Keyword && keywords.includes(names[arg.index]));
    return fits ? (name as Consumer) : null;
  }

  /** Whether a member of this name can only be the method of a str. */
  private isSurelyJoin(name: number): boolean {
    const { library, program } = this;
    const declares = (member: { name: number }): boolean => member.name === name;
    return (
      program.names[name] === 'join' &&
      library.methods(ALL & ~STR, name).length === 0 &&
      library.properties(ALL, name).length === 0 &&
      !program.classes.some(({ fields, methods }) => [...fields, ...methods].some(declares))
    );
  }
}
