/** What each class has: its base, methods, properties, fields and class attributes. */
import type { Class, Def } from '../python/tree';
import { lastWordOf } from '../python/walk';
import type { Origin } from './expand';
import type { PythonModule } from './modules';
import type { Scope, Variable } from './scopes';

export function hasDecorator({ decorators }: Def, ...words: string[]): boolean {
  return decorators.some((decorator) => words.includes(lastWordOf(decorator)));
}

export function isGetter(method: Def): boolean {
  return hasDecorator(method, 'property', 'cached_property', 'abstractproperty');
}

export function isClassMethod(method: Def): boolean {
  return hasDecorator(method, 'classmethod');
}

/** A function without parameters can be called only through its class. */
export function isStatic(method: Def): boolean {
  return hasDecorator(method, 'staticmethod') || method.parameters.length === 0;
}

/** Something that holds of some classes, such as having a method of a name. */
export type Trait = (model: ClassModel, name: string) => boolean;

export const TRAITS = {
  member: (model, name) => model.has(name),
  method: (model, name) => model.findMethod(name) !== undefined,
  property: (model, name) => model.hasProperty(name),
  innerClass: ({ lineage }, name) => lineage.some(({ innerClasses }) => innerClasses.has(name)),
  staysEnum: ({ origin }) => origin?.is === 'enum',
  staysClass: ({ origin }) => origin?.is !== 'enum',
} satisfies Record<string, Trait>;

export class ClassModel {
  base: ClassModel | null = null;
  /** The Python name of the library's exception that it extends. */
  libraryBase: string | null = null;
  readonly subclasses: ClassModel[] = [];
  readonly methods = new Map<string, Def>();
  readonly getters = new Map<string, Def>();
  readonly setters = new Map<string, Def>();
  /** What its objects are assigned. */
  readonly fields = new Set<string>();
  readonly attributes = new Map<string, Variable>();
  readonly innerClasses = new Map<string, Class>();

  constructor(
    readonly node: Class,
    readonly scope: Scope,
    readonly module: PythonModule,
    readonly origin: Origin | undefined,
  ) {
    for (const variable of scope.variables.values()) {
      const { name, bindings } = variable;
      for (const { by } of bindings) {
        if (by.kind === 'class') this.innerClasses.set(name, by);
        else if (by.kind !== 'def') {
          if (!/^__\w+__$/.test(name)) this.attributes.set(name, variable);
        } else if (isGetter(by)) this.getters.set(name, by);
        else if (hasDecorator(by, 'setter')) this.setters.set(name, by);
        else if (!hasDecorator(by, 'overload', 'deleter')) this.methods.set(name, by);
      }
    }
  }

  /** Itself, and then its ancestors. */
  get lineage(): ClassModel[] {
    return [this, ...(this.base?.lineage ?? [])];
  }

  get descendants(): ClassModel[] {
    return this.subclasses.flatMap((subclass) => [subclass, ...subclass.descendants]);
  }

  /** Those that an object of this class, or of one below it, is an instance of. */
  get relatives(): ClassModel[] {
    return [...this.lineage, ...this.descendants];
  }

  get root(): ClassModel {
    return this.base?.root ?? this;
  }

  get isException(): boolean {
    return this.root.libraryBase !== null;
  }

  get isEnum(): boolean {
    return this.origin !== undefined && 'members' in this.origin;
  }

  findMethod(name: string): Def | undefined {
    return this.methods.get(name) ?? this.base?.findMethod(name);
  }

  findAttribute(name: string): ClassModel | undefined {
    return this.attributes.has(name) ? this : this.base?.findAttribute(name);
  }

  hasProperty(name: string): boolean {
    return this.getters.has(name) || this.base?.hasProperty(name) === true;
  }

  holds(name: string): boolean {
    return this.fields.has(name) || this.attributes.has(name);
  }

  /** Whether its objects have a field, a class attribute or a method of that name. */
  has(name: string): boolean {
    return this.holds(name) || this.methods.has(name) || this.base?.has(name) === true;
  }
}
