import type { AssetIndex } from '../../project/asset-index';
import type { Span } from '../../text/source';
import type { ClassBinding } from '../resolver/symbols/bindings';
import { ancestorsOf } from '../resolver/symbols/members';
import type { Module } from '../resolver/symbols/module';
import type { Breach } from '../resolver/resolve/names';
import type { Reporter } from '../resolver/symbols/reporter';
import type { Scope } from '../resolver/symbols/scope';
import type { Member } from '../syntax/tree';
import type { Analysis } from './analysis';
import { ExactInference } from './exact-types';
import { ExpectedFaults, type Fault } from './expected-faults';
import { Inference } from './inference';

/** What the warnings need to know beyond one module. All are slow, and seldom asked. */
export interface Surroundings {
  /** Asked only of a script, whose variables other modules may read. */
  readonly isImported: () => boolean;
  /** At least the modules that have a class with a member of this name. */
  modulesDeclaring(name: string): readonly Module[];
  /** Null for code that is never packaged. */
  readonly assets: AssetIndex | null;
}

/** What the searches for code that is certain to fail have in common. */
export class FaultFinder {
  readonly inference: Inference;
  readonly exact: ExactInference;
  private readonly expected = new Map<Fault, ExpectedFaults>();
  private readonly declarers = new Map<string, ClassBinding[]>();

  constructor(
    readonly analysis: Analysis,
    private readonly surroundings: Surroundings,
    private readonly reporter: Reporter,
  ) {
    // Other modules' code is not looked into, so that an edit there cannot make a warning stale.
    const own = (module: Module): Analysis | null => (module === analysis.module ? analysis : null);
    this.inference = new Inference(own, 'certain');
    this.exact = new ExactInference(analysis, this.inference);
  }

  /** Says nothing where the program expects the fault. */
  warn(fault: Fault, place: Span, scope: Scope, { message, ...advice }: Breach): void {
    if (!this.expected.has(fault)) {
      this.expected.set(fault, new ExpectedFaults(this.analysis, fault));
    }
    if (this.expected.get(fault)!.includes(place, scope)) return;
    this.reporter.warning(place, message, advice);
  }

  /** Whether the object of a step is of the very class that was inferred, and of no subclass. */
  isExact({ object }: Member, step: number, scope: Scope): boolean {
    if (step > 0) return false;
    return object.kind === 'super' || this.exact.typesOf(object, scope)?.length === 1;
  }

  /** Whether some subclass in the project may give the name another meaning. */
  mayBeRedefined(type: ClassBinding, name: string): boolean {
    if (!this.declarers.has(name)) {
      const modules = [this.analysis.module, ...this.surroundings.modulesDeclaring(name)];
      const classes = modules.flatMap((module) => module.classes);
      const declarers = classes.filter(({ members }) => members.has(name));
      this.declarers.set(name, declarers);
    }
    const above = [type, ...ancestorsOf(type)];
    return this.declarers.get(name)!.some((other) => {
      if (above.includes(other)) return false;
      // A subclass may take the member from a hedron, or a hedron's method from any base.
      const isMixed = other.flavor === 'hedron' || type.flavor === 'hedron';
      return isMixed || other.hasLostAncestor || ancestorsOf(other).includes(type);
    });
  }
}
