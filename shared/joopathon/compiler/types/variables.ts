import { comprehensionParts } from '../../code/comprehensions';
import { Op } from '../../code/op';
import type { CodeNode, Program, VariableCode } from '../../code/program';
import type { Scalar } from '../../code/scalars';
import type { Inlining } from './inlining';
import { FLOAT, type Kinds } from './kinds';
import { Cell } from './solver';

/** Following a variable through branches costs a copy at each, so only so many are followed. */
const MOST_FOLLOWED = 128;

export class Variable {
  /** The one function that uses it, or null if several do. */
  user: number | null | undefined;
  /** Its place in that function's flow of types; without one, its type is in `cell`. */
  flowIndex: number | null = null;
  readonly cell = new Cell();
  /** All that is ever read from it or written to it. */
  kinds: Kinds = 0;
  /** The places that assign to it. */
  readonly targets = new Set<CodeNode>();
  /** What it holds whenever it is read, if that is known. */
  constant: Scalar | undefined;

  constructor(
    /** Its name in the generated code. */
    readonly id: string,
    readonly initial: Scalar,
  ) {}

  get isBareDouble(): boolean {
    return this.kinds === FLOAT;
  }
}

/** The variables of some functions, and who uses each. */
export class Variables {
  /** The module variables that outlive or cross functions. */
  readonly shared: Variable[] = [];
  nodeCount = 0;
  usesCompile = false;
  private readonly slots = new Map<number, Variable[]>();
  private readonly globals = new Map<number, Variable>();
  /** For each inlined comprehension's lambda, the function that it has become a part of. */
  private readonly hosts = new Map<number, number>();
  /** A function's further locals: those of such lambdas, and module variables that it alone uses. */
  private readonly adopted = new Map<number, Variable[]>();

  constructor(
    private readonly program: Program,
    functions: readonly number[],
    followsFlow: boolean,
    private readonly inlining: Inlining,
  ) {
    for (const index of functions) {
      if (!this.hosts.has(index)) this.visit(index, index, program.functions[index].body);
    }
    if (program.main?.op === Op.Global) this.of(0, program.main).user = null;

    for (const variable of this.globals.values()) {
      const user = variable.user ?? null;
      if (user === null || program.functions[user].kind !== 'startup') {
        variable.user = null;
        this.shared.push(variable);
      } else this.adopt(user, variable);
    }
    for (const index of followsFlow ? functions : []) {
      const own = this.declaredIn(index).filter(({ user }) => user === index);
      own.slice(0, MOST_FOLLOWED).forEach((variable, at) => (variable.flowIndex = at + 1));
    }
  }

  /** The parameters come first. */
  declaredIn(index: number): Variable[] {
    return [...this.slotsOf(index), ...(this.adopted.get(index) ?? [])];
  }

  /** What a Local, Outer or Global node names. */
  of(functionIndex: number, { op, index, depth }: CodeNode): Variable {
    if (op === Op.Global) return this.global(index);
    let holder = functionIndex;
    for (let level = op === Op.Outer ? depth : 0; level > 0; level--)
      holder = this.program.functions[holder].parent!;
    return this.slotsOf(holder)[index];
  }

  global(index: number): Variable {
    if (!this.globals.has(index)) {
      this.globals.set(index, this.create(`g${index}`, this.program.globals[index]));
    }
    return this.globals.get(index)!;
  }

  slotsOf(index: number): Variable[] {
    let slots = this.slots.get(index);
    if (!slots) {
      slots = this.program.functions[index].slots.map((slot, at) =>
        this.create(`v${index}_${at}`, slot),
      );
      for (const variable of slots) variable.user = this.hosts.get(index) ?? index;
      this.slots.set(index, slots);
    }
    return slots;
  }

  private create(id: string, { initial }: VariableCode): Variable {
    return new Variable(id, initial === null ? null : this.program.constants[initial]);
  }

  private adopt(user: number, variable: Variable): void {
    if (this.adopted.has(user)) this.adopted.get(user)!.push(variable);
    else this.adopted.set(user, [variable]);
  }

  /** The node is written in the function `index`, and runs as a part of `host`. */
  private visit(host: number, index: number, node: CodeNode): void {
    this.nodeCount++;
    if (node.op === Op.Outer || node.op === Op.Global) {
      const variable = this.of(index, node);
      variable.user = variable.user === undefined || variable.user === host ? host : null;
    }
    if (node.op === Op.Library && this.program.library[node.index] === 'compile')
      this.usesCompile = true;
    for (const operand of node.operands) this.visit(host, index, operand);
    if (!this.inlining.has(node)) return;
    const inner = comprehensionParts(node).lambda.index;
    this.hosts.set(inner, host);
    for (const variable of this.slotsOf(inner)) this.adopt(host, variable);
    this.visit(host, inner, this.program.functions[inner].body);
  }
}
