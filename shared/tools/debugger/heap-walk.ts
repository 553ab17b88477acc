import type { ObjectSpace } from '../../language/objects';

/** The way to an object by property keys, which leads to its like in any replay of the same step. */
export interface Route {
  /** Null for the roots. */
  readonly parent: Route | null;
  readonly key: string | number;
  /** The object's constructor, as a check. */
  readonly type: unknown;
}

/** These keep a walk to a few milliseconds, however large the heap is. */
const MOST_OBJECTS = 20_000;
const MOST_VALUES = 200_000;
/** Of a long array, only so many items at each end are looked at. */
const END_ITEMS = 2000;

type Properties = Record<string | number, unknown>;

/** Finds the routes of the objects nearest to the roots. It holds while the run stands still. */
export class HeapWalk {
  private readonly roots: object;
  /** Breadth first. A map's iterator also meets the entries that are added on its way. */
  private readonly routes = new Map<object, Route>();
  private readonly unexplored = this.routes.entries();
  private readonly followed = new Map<Route, object | undefined>();
  private valueCount = 0;
  private hasSkipped = false;

  constructor(private readonly space: ObjectSpace) {
    this.roots = space.roots();
    this.routes.set(this.roots, { parent: null, key: '', type: null });
  }

  /** After a search in vain: whether the object may lie beyond what was looked at. */
  get isPartial(): boolean {
    return this.hasSkipped;
  }

  routeTo(object: object): Route | undefined {
    while (!this.routes.has(object) && this.exploreNext());
    return this.routes.get(object);
  }

  all(): ReadonlyMap<object, Route> {
    while (this.exploreNext());
    return this.routes;
  }

  /** The object at the end of a route, which another walk may have found. */
  follow(route: Route): object | undefined {
    const way: Route[] = [];
    let start = route;
    for (; start.parent !== null && !this.followed.has(start); start = start.parent)
      way.push(start);
    let object = start.parent === null ? this.roots : this.followed.get(start);
    for (const step of way.reverse()) {
      const value = (object as Properties | undefined)?.[step.key];
      object = isObject(value) && value.constructor === step.type ? value : undefined;
      this.followed.set(step, object);
    }
    return object;
  }

  private exploreNext(): boolean {
    if (this.routes.size >= MOST_OBJECTS || this.valueCount >= MOST_VALUES) {
      this.hasSkipped = true;
      return false;
    }
    const { done, value } = this.unexplored.next();
    if (done) return false;
    const [object, route] = value;
    if (!Array.isArray(object)) {
      for (const key in object) this.meet((object as Properties)[key], route, key);
      return true;
    }
    const { length } = object;
    const head = Math.min(length, END_ITEMS);
    for (let at = 0; at < head; at++) this.meet(object[at], route, at);
    for (let at = length - 1; at >= Math.max(head, length - END_ITEMS); at--) {
      this.meet(object[at], route, at);
    }
    this.hasSkipped ||= length > 2 * END_ITEMS;
    return true;
  }

  private meet(value: unknown, parent: Route, key: Route['key']): void {
    this.valueCount++;
    if (!isObject(value) || this.routes.has(value) || !this.space.isState(value)) return;
    this.routes.set(value, { parent, key, type: value.constructor });
  }
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
