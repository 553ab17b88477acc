/**
 * Type inference for a whole program. It can be exact, since every name is resolved and objects
 * have no fields but those declared. Members are told apart by name alone: all fields called `x`
 * share a type, and a call of `area` may reach any method called that.
 */
import { libraryName } from '../../catalog/names';
import { systemMethodAt } from '../../catalog/system-methods';
import { Op } from '../../code/op';
import type { CodeNode, Program } from '../../code/program';
import { INIT, type Member } from '../../runtime/classes';
import type { Runtime } from '../../runtime/runtime';
import type { Scalar } from '../../code/scalars';
import { ClassFacts, FunctionFacts, NameFacts } from './facts';
import { FlowPass } from './flow';
import { fieldsSetFirst } from './initialization';
import { Inlining } from './inlining';
import { INSTANCE, kindOf, OTHER, SMALL, STR, type Kinds } from './kinds';
import { LibraryFacts } from './library-facts';
import { methodsOverloading, type Use } from './overloads';
import { ANY, Container, opaque, Solver, TooMuchWork, typeOf, type Type } from './solver';
import { Variables, type Variable } from './variables';
import { globalsSetFirst } from './set-first';

/** How many passes over the program inference may take before it settles for less. */
const USUAL_PASSES = 30;

/** `whole` is the program as linked; `added` is what `compile` made; `blind` infers nothing. */
export type Reach = 'whole' | 'added' | 'blind';

export class Inference {
  readonly program: Program;
  readonly solver: Solver;
  readonly variables: Variables;
  readonly inlining: Inlining;
  readonly library: LibraryFacts;
  readonly classes: ClassFacts[] = [];
  /** The kinds that each expression may have, or a target's old value, or a loop's items. */
  readonly kinds = new Map<CodeNode, Kinds>();
  /** Whether a method may be named without a call. */
  hasCallbacks = false;
  /** Whether an object may be a key of a dict or hashset. Only speed depends on this. */
  hasObjectKeys = false;
  private readonly functions = new Map<number, FunctionFacts>();
  private readonly names = new Map<number, NameFacts>();
  private readonly containers = new Map<CodeNode, Container[]>();

  /** Works out the types of some functions, of which `entries` are called from outside. */
  static of(
    runtime: Runtime,
    functions: number[],
    entries: number[],
    reach: Reach,
    types?: Map<CodeNode, Type>,
  ): Inference {
    try {
      return new Inference(runtime, functions, entries, reach, types);
    } catch (error) {
      if (!(error instanceof TooMuchWork)) throw error;
      return new Inference(runtime, functions, entries, 'blind');
    }
  }

  private constructor(
    readonly runtime: Runtime,
    functions: number[],
    entries: number[],
    readonly reach: Reach,
    /** If given, it gets each expression's whole type, and objects are told apart by class. */
    readonly types?: Map<CodeNode, Type>,
  ) {
    this.program = runtime.program;
    this.library = new LibraryFacts(this.program);
    this.inlining = new Inlining(this.program, this.library, reach === 'blind' ? [] : functions);
    this.variables = new Variables(this.program, functions, reach !== 'blind', this.inlining);
    const solver = new Solver(
      reach === 'blind' ? Infinity : 100_000 + USUAL_PASSES * this.variables.nodeCount,
    );
    this.solver = solver;

    const setFirst = this.sharedSetFirst();
    for (const variable of this.variables.shared) {
      if (!setFirst.has(variable)) solver.write(variable.cell, typeOf(kindOf(variable.initial)));
    }
    if (functions[0] === 0) this.noteClasses();
    for (const index of reach === 'blind' ? functions : entries)
      solver.escape(this.functionAt(index).type);
    const { main } = this.program;
    if (main?.op === Op.Global) solver.write(this.variables.of(0, main).cell, opaque(0));
    solver.solve();
    for (const [variable, { op, index }] of setFirst) {
      const isConstant = op === Op.Constant && variable.targets.size === 1;
      if (isConstant) variable.constant = this.program.constants[index];
    }
  }

  analyse(facts: FunctionFacts): void {
    new FlowPass(facts).run();
  }

  functionAt(index: number): FunctionFacts {
    let facts = this.functions.get(index);
    if (!facts) this.functions.set(index, (facts = new FunctionFacts(this, index)));
    return facts;
  }

  named(name: number): NameFacts {
    let facts = this.names.get(name);
    if (!facts) this.names.set(name, (facts = new NameFacts()));
    return facts;
  }

  /** Whether any class has this method. */
  defines(name: number): boolean {
    return this.reach !== 'whole' || this.named(name).methods.length > 0;
  }

  /** Whether any class has a system method that this use of an object would call. */
  overloads(use: Use): boolean {
    return methodsOverloading(use).some((method) => this.defines(method));
  }

  /** What `self` may be in the code of a class or hedron. */
  objectsBelow(owner: number): Type {
    if (!this.types) return typeOf(INSTANCE);
    const below = this.classes.filter(({ type }) => type.ancestors.has(this.classes[owner].type));
    return { ...typeOf(INSTANCE), referents: below.map(({ objects }) => objects) };
  }

  /** One of the containers that a node makes. */
  containerAt(node: CodeNode, role: number, isDict = false): Container {
    let made = this.containers.get(node);
    if (!made) this.containers.set(node, (made = []));
    return (made[role] ??= new Container(isDict));
  }

  /** The module variables whose first value cannot be seen, with what they are given instead. */
  private sharedSetFirst(): Map<Variable, CodeNode> {
    const { variables } = this;
    if (this.reach !== 'whole' || variables.usesCompile) return new Map();
    return new Map(
      [...globalsSetFirst(this.runtime)].map(([index, value]) => [variables.global(index), value]),
    );
  }

  private noteClasses(): void {
    const { program, runtime, solver } = this;
    program.classes.forEach((_, index) => {
      const type = runtime.classAt(index);
      this.classes.push(new ClassFacts(this, type));
      const setFirst = fieldsSetFirst(program, type);
      for (const [name, member] of type.members) {
        if (member.owner === type) this.noteMember(name, member);
        if (member.kind === 'field' && type.kind === 'class' && !setFirst.has(name)) {
          this.store(name, kindOf(type.initialSlots[member.slot] as Scalar));
        }
      }
    });

    // A deep copy of an object holds whatever `__deepcopy__` gives for its fields.
    if (this.overloads('deep copying')) {
      for (const { members, stored } of this.names.values()) {
        if (members.some(({ kind }) => kind === 'field')) solver.write(stored, ANY);
      }
    }
    for (const name of ['message', 'cause'])
      solver.write(this.named(libraryName(name)).stored, ANY);
    for (const code of program.enums) {
      if (code.kind !== 'names') continue;
      for (const name of code.members) this.store(name, OTHER);
      this.store(libraryName('name'), STR);
      this.store(libraryName('value'), SMALL);
    }
  }

  private noteMember(name: number, member: Member): void {
    const { solver } = this;
    const facts = this.named(name);
    // What `compile` makes may read any field and call any method.
    const isOpen = this.variables.usesCompile || this.reach === 'blind';
    facts.members.push(member);
    if (member.kind === 'method') {
      const method = this.functionAt(member.function);
      facts.methods.push(method);
      // The runtime calls these unseen. Calls of `__init__` are followed through its class.
      const isCalledUnseen =
        (name !== INIT && systemMethodAt(name) !== undefined) ||
        this.library.calledMethods.includes(this.program.names[name]);
      if (isOpen || isCalledUnseen) solver.escape(method.type);
      return;
    }
    if (member.kind !== 'field') this.store(name, kindOf(member.value as Scalar));
    if (isOpen) solver.write(facts.stored, ANY);
  }

  private store(name: number, kinds: Kinds): void {
    this.solver.write(this.named(name).stored, typeOf(kinds));
  }
}
