import { isGenerator } from '../../code/comprehensions';
import type { CodeNode, FunctionCode } from '../../code/program';
import { INIT, type ClassValue, type Member } from '../../runtime/classes';
import type { Inference } from './inference';
import { FUNCTION, INSTANCE } from './kinds';
import { ANY, Cell, opaque, Referent, typeOf, type Job, type Solver, type Type } from './solver';
import { parameterCount } from '../../runtime/calls';

export class FunctionFacts extends Referent implements Job {
  readonly code: FunctionCode;
  readonly isGenerator: boolean;
  readonly parameters: Cell[];
  readonly result = new Cell();
  /** The types that have come round to the head of each loop. */
  readonly loops = new Map<CodeNode, Type[]>();
  /** Whether it can ever run. If not, it is not compiled. */
  isReached = false;
  isStale = false;
  isRunning = false;
  passes = 0;
  isLastPass = false;

  constructor(
    readonly inference: Inference,
    readonly index: number,
  ) {
    super();
    this.code = inference.program.functions[index];
    this.isGenerator = isGenerator(this.code);
    this.parameters = Array.from({ length: parameterCount(this.code) }, () => new Cell());
  }

  get type(): Type {
    return typeOf(FUNCTION, this);
  }

  reach(): void {
    if (!this.isReached) this.inference.solver.schedule(this);
    this.isReached = true;
  }

  run(): void {
    this.inference.analyse(this);
  }

  escape(solver: Solver): void {
    for (const parameter of this.parameters) solver.write(parameter, ANY);
    solver.write(this.result, opaque(0));
    this.reach();
  }
}

/** All the objects of one class. They are followed only where `types` are asked for. */
export class ObjectFacts extends Referent {
  constructor(readonly type: ClassValue) {
    super();
  }

  escape(): void {}
}

export class ClassFacts extends Referent {
  readonly init: FunctionFacts | null;
  readonly objects: ObjectFacts;

  constructor(
    inference: Inference,
    readonly type: ClassValue,
  ) {
    super();
    this.objects = new ObjectFacts(type);
    const member = type.members.get(INIT);
    this.init = member?.kind === 'method' ? inference.functionAt(member.function) : null;
  }

  escape(solver: Solver): void {
    solver.escape(typeOf(INSTANCE, this.objects));
    if (this.init) solver.escape(this.init.type);
  }
}

/** All the members, of any class, that have one name. */
export class NameFacts {
  /** What the fields, class variables and constants hold. */
  readonly stored = new Cell();
  readonly members: Member[] = [];
  readonly methods: FunctionFacts[] = [];
}
