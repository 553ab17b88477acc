import { Op } from '../../code/op';
import type { CodeNode, Program, VariableCode } from '../../code/program';
import type { Scalar } from '../../code/scalars';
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
  /** The module variables that only one module's start-up code uses, and that so become its locals. */
  private readonly adopted = new Map<number, Variable[]>();

  constructor(
    private readonly program: Program,
    functions: readonly number[],
    followsFlow: boolean,
  ) {
    for (const index of functions) this.visit(index, program.functions[index].body);
    if (program.main?.op === Op.Global) this.of(0, program.main).user = null;

    for (const variable of this.globals.values()) {
      const user = variable.user ?? null;
      if (user === null || program.functions[user].kind !== 'startup') {
        variable.user = null;
        this.shared.push(variable);
      } else if (this.adopted.has(user)) this.adopted.get(user)!.push(variable);
      else this.adopted.set(user, [variable]);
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
    if (op === Op.Global) {
      if (!this.globals.has(index))
        this.globals.set(index, this.create(`g${index}`, this.program.globals[index]));
      return this.globals.get(index)!;
    }
    let holder = functionIndex;
    for (let level = op === Op.Outer ? depth : 0; level > 0; level--)
      holder = this.program.functions[holder].parent!;
    return this.slotsOf(holder)[index];
  }

  private slotsOf(index: number): Variable[] {
    let slots = this.slots.get(index);
    if (!slots) {
      slots = this.program.functions[index].slots.map((slot, at) =>
        this.create(`v${index}_${at}`, slot),
      );
      for (const variable of slots) variable.user = index;
      this.slots.set(index, slots);
    }
    return slots;
  }

  private create(id: string, { initial }: VariableCode): Variable {
    return new Variable(id, initial === null ? null : this.program.constants[initial]);
  }

  private visit(index: number, node: CodeNode): void {
    this.nodeCount++;
    if (node.op === Op.Outer || node.op === Op.Global) {
      const variable = this.of(index, node);
      variable.user = variable.user === undefined || variable.user === index ? index : null;
    }
    if (node.op === Op.Library && this.program.library[node.index] === 'compile')
      this.usesCompile = true;
    for (const operand of node.operands) this.visit(index, operand);
  }
}
