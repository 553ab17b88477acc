/** Sets that grow as values are passed from one to another, until nothing changes. */

/** A function that is told of each value, or a cell that gains it. */
type Watcher<Value> = ((value: Value) => void) | Cell<Value>;

/** Most cells hold so few values that a search is cheaper than a Set. */
const MOST_SEARCHED = 8;

export class Cell<Value> {
  readonly values: Value[] = [];
  /** Null for a constant, which gains nothing that they could be told of. */
  watchers: Watcher<Value>[] | null = [];
  private index: Set<Value> | null = null;

  /** Gives whether the value is new. */
  gain(value: Value): boolean {
    if (this.index?.has(value) ?? this.values.includes(value)) return false;
    this.values.push(value);
    if (this.index) this.index.add(value);
    else if (this.values.length > MOST_SEARCHED) this.index = new Set(this.values);
    return true;
  }
}

export class Network<Value> {
  /** The constant that holds nothing. */
  readonly none = this.constant();
  private readonly constants = new Map<Value, Cell<Value>>();
  /** Who is yet to be told, and of what, as two stacks of one height. */
  private readonly waiting: Watcher<Value>[] = [];
  private readonly news: Value[] = [];

  /** The constant that holds one value. */
  only(value: Value): Cell<Value> {
    let cell = this.constants.get(value);
    if (cell === undefined) this.constants.set(value, (cell = this.constant(value)));
    return cell;
  }

  private constant(...values: readonly Value[]): Cell<Value> {
    const cell = new Cell<Value>();
    cell.watchers = null;
    for (const value of values) cell.gain(value);
    return cell;
  }

  add(cell: Cell<Value>, value: Value): void {
    if (cell.gain(value)) for (const watcher of cell.watchers!) this.tell(watcher, value);
  }

  /** The watcher is told once of each value that the cell has or gains. */
  watch(cell: Cell<Value>, watcher: Watcher<Value>): void {
    cell.watchers?.push(watcher);
    for (const value of cell.values) this.tell(watcher, value);
  }

  private tell(watcher: Watcher<Value>, value: Value): void {
    this.waiting.push(watcher);
    this.news.push(value);
  }

  pass(from: Cell<Value>, to: Cell<Value>): void {
    if (from !== to) this.watch(from, to);
  }

  /** A cell with all that `find` gives for the values of another. */
  derive(from: Cell<Value>, find: (value: Value) => readonly Cell<Value>[]): Cell<Value> {
    if (from === this.none) return from;
    const cell = new Cell<Value>();
    this.watch(from, (value) => {
      for (const found of find(value)) this.pass(found, cell);
    });
    return cell;
  }

  /** It may be one of the cells themselves, so nothing must be passed to it. */
  union(cells: readonly Cell<Value>[]): Cell<Value> {
    const parts = cells.filter((cell) => cell !== this.none);
    if (parts.length <= 1) return parts.at(0) ?? this.none;
    const union = new Cell<Value>();
    for (const cell of parts) this.pass(cell, union);
    return union;
  }

  /** Gives whether all was passed on within so many steps. */
  settle(steps: number): boolean {
    for (; steps > 0 && this.waiting.length > 0; steps--) {
      const watcher = this.waiting.pop()!;
      const value = this.news.pop()!;
      if (watcher instanceof Cell) this.add(watcher, value);
      else watcher(value);
    }
    return this.waiting.length === 0;
  }
}
