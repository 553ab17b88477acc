/** What Python's operations do with values, where all objects of a class count as one. */
import type { Def, Lambda } from '../python/tree';
import { Cell, Network } from './cells';
import { ClassModel, isClassMethod, isStatic } from './classes';
import { fits, type NameShape } from './name-shapes';
import type { Program } from './program';
import { isContainerMethod } from './twins';

/** A container, or anything else of the library's, which may give back whatever it was given. */
export interface Bag {
  readonly is: 'bag';
  readonly items: Values;
}

/** A class model stands for its objects, and `plain` for numbers, strings and the like. */
export type Value =
  | ClassModel
  | 'plain'
  | 'unknown'
  | Bag
  /** A container's method that only adds its last argument, or only gives an item. */
  | { readonly is: 'adder' | 'taker'; readonly items: Values }
  | { readonly is: 'class'; readonly model: ClassModel }
  | { readonly is: 'function' | 'bound'; readonly node: Def | Lambda };

export type Values = Cell<Value>;

export interface Arguments {
  readonly positional: readonly Values[];
  readonly named?: ReadonlyMap<string, Values>;
  /** Those that may go to any parameter. */
  readonly spread?: Values;
}

const ADDERS = /^(add|append|appendleft|insert)$/;
const TAKERS = /^(get|pop|popleft)$/;

export function isBag(value: Value): value is Bag {
  return typeof value === 'object' && 'is' in value && value.is === 'bag';
}

/** That of an object, or of a class itself. */
function modelOf(value: Value): ClassModel | null {
  if (typeof value === 'string') return null;
  return value instanceof ClassModel ? value : 'model' in value ? value.model : null;
}

export class Heap extends Network<Value> {
  private readonly cells = new Map<string, Map<object, Values>>();

  constructor(private readonly program: Program) {
    super();
  }

  /** The one cell for a key and a name. It is a constant if `only` gives its value. */
  at(key: object, name = '', only?: () => Value): Values {
    let cells = this.cells.get(name);
    if (cells === undefined) this.cells.set(name, (cells = new Map()));
    let cell = cells.get(key);
    if (cell === undefined) cells.set(key, (cell = only ? this.only(only()) : new Cell()));
    return cell;
  }

  resultOf(node: Def | Lambda): Values {
    return this.at(node, 'result');
  }

  classValue(model: ClassModel): Values {
    return this.at(model.node, 'class', () => ({ is: 'class', model }));
  }

  functionValue(node: Def | Lambda, is: 'function' | 'bound' = 'function'): Values {
    return this.at(node, is, () => ({ is, node }));
  }

  bagOf(...given: readonly Values[]): Values {
    const items = new Cell<Value>();
    for (const values of given) this.pass(values, items);
    return this.only({ is: 'bag', items });
  }

  read(objects: Values, name: string): Values {
    return this.derive(objects, (value) => {
      if (typeof value === 'string') return [this.only(value)];
      if (value instanceof ClassModel) return this.membersOf(value, name, true);
      if (value.is === 'class') return this.membersOf(value.model, name, false);
      if (value.is !== 'bag') return [];
      const is = ADDERS.test(name) ? 'adder' : TAKERS.test(name) ? 'taker' : null;
      if (is && !this.program.tupleFields.has(name))
        return [this.at(value, is, () => ({ is, items: value.items }))];
      const { methodNames, properties, stores, tupleFields } = this.program;
      const method = this.only(value);
      if (tupleFields.has(name))
        return isContainerMethod(name) ? [method, value.items] : [value.items];
      const isOfClass = methodNames.has(name) || properties.has(name) || stores.has(name);
      return isOfClass && !isContainerMethod(name) ? [] : [method];
    });
  }

  private membersOf(model: ClassModel, name: string, isOfObject: boolean): Values[] {
    const { origin } = model;
    if (origin?.is === 'enum') return [this.only(isOfObject ? 'plain' : model)];
    const home = model.lineage.find(({ scope }) => scope.variables.has(name));
    const [getter, method] = [home?.getters.get(name), model.findMethod(name)];
    if (getter) return [this.resultOf(getter)];
    const inner = home?.innerClasses.get(name);
    if (inner) return [this.classValue(this.program.classes.get(inner)!)];
    const field = this.at(model.root, name);
    if (!method) return home ? [field, this.at(home.scope.variables.get(name)!)] : [field];
    const isBound = !isStatic(method) && (isOfObject || isClassMethod(method));
    return [field, this.functionValue(method, isBound ? 'bound' : 'function')];
  }

  /** The names of a shape that an object or a class may have. */
  namesOf(value: Value, shape: NameShape): string[] {
    const model = modelOf(value);
    if (model === null) return [];
    if (shape.isExact) return [shape.prefix];
    return model.lineage
      .flatMap(({ scope, fields }) => [...scope.variables.keys(), ...fields])
      .filter((name) => fits(name, shape));
  }

  write(objects: Values, name: string, given: Values): void {
    this.watch(objects, (value) => {
      const model = modelOf(value);
      if (model === null) return;
      const setter = model.lineage.find(({ setters }) => setters.has(name))?.setters.get(name);
      if (setter) this.enter(setter, 1, { positional: [given] });
      else this.pass(given, this.at(model.root, name));
    });
  }

  /** What the objects among some values give from a special method. */
  ask(objects: Values, name: string, ...positional: readonly Values[]): Values {
    if (!this.program.methodNames.has(name)) return this.none;
    return this.derive(objects, (value) => {
      const method = value instanceof ClassModel ? value.findMethod(name) : undefined;
      return method ? [this.enter(method, 1, { positional })] : [];
    });
  }

  /** What the containers among some values hold. */
  contentsOf(values: Values): Values {
    return this.derive(values, (value) =>
      typeof value === 'string' ? [this.only(value)] : isBag(value) ? [value.items] : [],
    );
  }

  /** What a loop gets. */
  itemsOf(values: Values): Values {
    const iterators = this.union([values, this.ask(values, '__iter__')]);
    const members = this.derive(values, (value) =>
      typeof value === 'object' && 'model' in value ? [this.only(value.model)] : [],
    );
    return this.union([
      members,
      this.contentsOf(iterators),
      this.ask(iterators, '__next__'),
      this.ask(values, '__getitem__'),
    ]);
  }

  put(containers: Values, given: Values): void {
    this.watch(containers, (value) => isBag(value) && this.pass(given, value.items));
  }

  call(callees: Values, args: Arguments): Values {
    let given: Values | undefined;
    return this.derive(callees, (value) => {
      if (typeof value === 'string') return [this.only(value)];
      if (!('items' in value)) return this.callOwn(value, args);
      const { positional, spread } = args;
      if (value.is === 'taker') return [value.items, ...positional.slice(1)];
      if (value.is === 'adder') {
        this.pass(spread ?? positional.at(-1) ?? this.none, value.items);
        return [];
      }
      this.pass((given ??= this.givenToLibrary(args)), value.items);
      // The library calls the functions that it is given, as a key or a factory.
      const results = this.derive(given, (each) =>
        typeof each === 'string' || each instanceof ClassModel || 'items' in each
          ? []
          : this.callOwn(each, { positional: [], spread: value.items }),
      );
      this.pass(results, value.items);
      return [this.only(value), value.items];
    });
  }

  private givenToLibrary({ positional, named, spread }: Arguments): Values {
    const all = this.union([...positional, ...(named?.values() ?? []), spread ?? this.none]);
    return this.union([all, this.itemsOf(all)]);
  }

  private callOwn(callee: Exclude<Value, string | { items: Values }>, args: Arguments): Values[] {
    if (callee instanceof ClassModel) {
      const method = callee.findMethod('__call__');
      return method ? [this.enter(method, 1, args)] : [];
    }
    if (callee.is !== 'class')
      return [this.enter(callee.node, Number(callee.is === 'bound'), args)];
    const initializer = callee.model.findMethod('__init__');
    if (initializer) this.enter(initializer, 1, args);
    return [this.only(callee.model)];
  }

  /** Hands arguments to the parameters after the first `skipped`, and gives the result. */
  private enter(node: Def | Lambda, skipped: number, args: Arguments): Values {
    const { positional, named, spread } = args;
    const { variables } = this.program.scopes.scopeOf(node);
    node.parameters.slice(skipped).forEach(({ name, role }, at) => {
      const parameter = this.at(variables.get(name)!);
      const given =
        role === 'rest'
          ? positional.slice(at)
          : role === 'keywords'
            ? [...(named?.values() ?? [])]
            : [named?.get(name) ?? positional.at(at)];
      for (const values of [...given, spread]) {
        if (values && (role === 'rest' || role === 'keywords')) this.put(parameter, values);
        else if (values) this.pass(values, parameter);
      }
    });
    return this.resultOf(node);
  }
}
