import type { CodeNode } from '../../code/program';
import type { FunctionFacts } from './facts';
import type { Inference } from './inference';
import {
  CONTAINER,
  DICT,
  HASHSET,
  INSTANCE,
  INT,
  OBJECT,
  OTHER,
  RANGE,
  STR,
  TUPLE,
  type Kinds,
} from './kinds';
import type { Use } from './overloads';
import { ANY, Cell, Container, NEVER, typeOf, type Solver, type Type } from './solver';

/** How types go into containers and come out again, while one function is analysed. */
export class ContainerTypes {
  readonly inference: Inference;
  readonly solver: Solver;

  constructor(readonly facts: FunctionFacts) {
    this.inference = facts.inference;
    this.solver = facts.inference.solver;
  }

  /** Whether the value may be an object with a system method for this use. */
  mayOverload(type: Type, use: Use): boolean {
    return (type.kinds & INSTANCE) !== 0 && this.inference.overloads(use);
  }

  /** A list, tuple or hashset that a node makes. `role` tells several from one node apart. */
  collection(node: CodeNode, kinds: Kinds, items: Type, role = 0): Type {
    const container = this.inference.containerAt(node, role);
    this.solver.write(container.items, items);
    this.useAsKey(kinds, items);
    return typeOf(kinds, container);
  }

  tuple(node: CodeNode, items: readonly Type[], role = 1): Type {
    const container = this.inference.containerAt(node, role);
    container.positions ??= items.map(() => new Cell());
    items.forEach((item, at) => this.solver.write(container.positions![at], item));
    return this.collection(node, TUPLE, this.solver.joinAll(items), role);
  }

  dict(node: CodeNode, keys: Type, values: Type): Type {
    const container = this.inference.containerAt(node, 2, true);
    this.solver.write(container.items, keys);
    this.solver.write(container.values, values);
    this.useAsKey(DICT, keys);
    return typeOf(DICT, container);
  }

  /** What a loop over the value gives. */
  itemsOf(type: Type): Type {
    return type.kinds & OTHER ? ANY : this.contents(type, (container) => container.items);
  }

  /** What unpacking gives at one position. */
  itemAt(type: Type, position: number): Type {
    if (type.kinds & OTHER) return ANY;
    return this.contents(type, (container) => container.positions?.[position] ?? container.items);
  }

  /** What `slice` gives for one key, which is at `position` if it is a constant. */
  indexed(type: Type, key: Type, position = -1): Type {
    if (type.kinds & OBJECT || this.mayOverload(type, 'indexing')) this.solver.escape(key);
    this.useAsKey(type.kinds, key);
    return this.contents(type, ({ isDict, values, positions, items }) =>
      isDict ? values : (positions?.[position] ?? items),
    );
  }

  /** The value's dict values, if it is a dict. */
  valuesOf(type: Type): Type {
    return this.contents({ ...type, kinds: type.kinds & DICT }, (container) => container.values);
  }

  storeItem(holder: Type, key: Type, value: Type): void {
    if (holder.isOpaque || this.mayOverload(holder, 'storing')) {
      this.solver.escape(key);
      this.solver.escape(value);
    }
    this.useAsKey(holder.kinds, key);
    for (const container of containersOf(holder)) {
      if (container.isDict) this.solver.write(container.items, key);
      this.solver.write(container.isDict ? container.values : container.items, value);
    }
  }

  addItems(holder: Type, items: Type): void {
    if (holder.isOpaque) this.solver.escape(items);
    this.useAsKey(holder.kinds, items);
    for (const container of containersOf(holder)) {
      if (!container.isDict) this.solver.write(container.items, items);
    }
  }

  removeItem(holder: Type, key: Type): void {
    if (holder.isOpaque || this.mayOverload(holder, 'storing')) this.solver.escape(key);
    this.useAsKey(holder.kinds, key);
  }

  /** A key of a table, stored or sought, may reach the `__eq__` of another key. */
  useAsKey(holder: Kinds, key: Type): void {
    if (!(holder & (DICT | HASHSET))) return;
    this.inference.hasObjectKeys ||= (key.kinds & INSTANCE) !== 0;
    if (this.inference.overloads('key')) this.solver.escape(key);
  }

  /** Values that are compared may reach the user's `__eq__`, `__lt__` or `__contains__`. */
  compare(...types: readonly Type[]): void {
    if (!this.inference.overloads('comparison')) return;
    const mayHoldObject = types.some(
      ({ kinds }) => kinds & (INSTANCE | CONTAINER | OTHER | OBJECT),
    );
    if (mayHoldObject) for (const type of types) this.solver.escape(type);
  }

  private contents(type: Type, cellOf: (container: Container) => Cell): Type {
    const { solver } = this;
    if ((type.isOpaque && type.kinds & (CONTAINER | OBJECT)) || this.mayOverload(type, 'items'))
      return ANY;
    const plain = (type.kinds & STR) | (type.kinds & RANGE && INT);
    const stored = containersOf(type).map((container) => solver.read(cellOf(container)));
    return solver.joinAll([plain ? typeOf(plain) : NEVER, ...stored]);
  }
}

function containersOf({ referents }: Type): Container[] {
  return referents.filter((referent) => referent instanceof Container);
}
