/** Sets that grow as values are passed from one to another, until nothing changes. */

type Watcher<Value> = (value: Value) => void;

export class Cell<Value> {
  readonly values = new Set<Value>();
  readonly watchers: Watcher<Value>[] = [];
}

export class Network<Value> {
  private readonly pending: [Watcher<Value>, Value][] = [];

  add(cell: Cell<Value>, value: Value): void {
    if (cell.values.has(value)) return;
    cell.values.add(value);
    for (const watcher of cell.watchers) this.pending.push([watcher, value]);
  }

  /** The watcher is told once of each value that the cell has or gains. */
  watch(cell: Cell<Value>, watcher: Watcher<Value>): void {
    cell.watchers.push(watcher);
    for (const value of cell.values) this.pending.push([watcher, value]);
  }

  pass(from: Cell<Value>, to: Cell<Value>): void {
    if (from !== to) this.watch(from, (value) => this.add(to, value));
  }

  cellOf(...values: readonly Value[]): Cell<Value> {
    const cell = new Cell<Value>();
    for (const value of values) cell.values.add(value);
    return cell;
  }

  /** A cell with all that `find` gives for the values of another. */
  derive(from: Cell<Value>, find: (value: Value) => readonly Cell<Value>[]): Cell<Value> {
    const cell = new Cell<Value>();
    this.watch(from, (value) => find(value).forEach((found) => this.pass(found, cell)));
    return cell;
  }

  union(cells: readonly Cell<Value>[]): Cell<Value> {
    const union = new Cell<Value>();
    for (const cell of cells) this.pass(cell, union);
    return union;
  }

  /** Gives whether all was passed on within so many steps. */
  settle(steps: number): boolean {
    for (; steps > 0 && this.pending.length > 0; steps--) {
      const [watcher, value] = this.pending.pop()!;
      watcher(value);
    }
    return this.pending.length === 0;
  }
}
