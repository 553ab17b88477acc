/** The loops behind `map`, `filter`, `reduce` and their kin, for both engines. */
import { add } from '../runtime/arithmetic';
import { call } from '../runtime/calls';
import { Cursor } from '../runtime/cursor';
import { fail } from '../runtime/exceptions';
import { iterate, openCursor } from '../runtime/iteration';
import { checkItemCount } from '../runtime/limits';
import { appendItem } from '../runtime/lists';
import { andThen, mapLater, Pending, type Engine, type Later } from '../runtime/pending';
import { Range } from '../runtime/range';
import { isStr } from '../runtime/strings';
import { isTrue } from '../runtime/truth';
import { Tuple, type Value } from '../runtime/values';
import { Walk } from '../runtime/walk';

/** Refuses at once to make a list from ranges or strings that are all too long for one. */
function cursorsFor(sources: readonly Value[]): Cursor[] {
  const lengths = sources.map((source) =>
    source instanceof Range || isStr(source) ? Number(source.length) : 0,
  );
  checkItemCount(Math.min(...lengths));
  return sources.map(iterate);
}

/** Gives a tuple of the next item of each source, until the shortest ends. */
export class RowCursor extends Cursor {
  private readonly cursors: Cursor[];
  private areOpen = false;

  /** If it is strict, all the sources must end together. */
  constructor(
    sources: readonly Value[],
    private readonly isStrict = false,
  ) {
    super();
    this.cursors = cursorsFor(sources);
  }

  next(): Later<Value | undefined> {
    if (this.areOpen) return this.fill([]);
    // Every `__iter__` runs before any item is taken.
    this.areOpen = true;
    return andThen(mapLater(this.cursors, openCursor, null), RowCursor.begin, this);
  }

  private static begin(_: unknown, self: RowCursor): Later<Value | undefined> {
    return self.next();
  }

  private fill(row: Value[]): Later<Value | undefined> {
    const { cursors } = this;
    while (row.length < cursors.length) {
      const part = cursors[row.length].next();
      if (part instanceof Pending) return andThen(part, RowCursor.fillRest, row, this);
      if (part === undefined) return this.endAt(row.length);
      row.push(part);
    }
    return new Tuple(row);
  }

  private static fillRest(
    part: Value | undefined,
    row: Value[],
    self: RowCursor,
  ): Later<Value | undefined> {
    return part === undefined ? self.endAt(row.length) : self.fill([...row, part]);
  }

  private endAt(column: number): Later<undefined> {
    if (!this.isStrict) return undefined;
    return column === 0 ? needEnded(undefined, this.cursors, 0) : uneven(column, 'shorter');
  }
}

/** Given what the cursor in one column has answered, it makes sure that all from there have ended. */
function needEnded(item: Value | undefined, cursors: Cursor[], column: number): Later<undefined> {
  if (item !== undefined) uneven(column, 'longer');
  const next = column + 1;
  return next < cursors.length
    ? andThen(cursors[next].next(), needEnded, cursors, next)
    : undefined;
}

function uneven(column: number, how: string): never {
  return fail('ValueError', `argument ${column + 1} of zip is ${how} than the first`);
}

abstract class Collecting<Answer> extends Walk<Answer, Value[]> {
  protected readonly items: Value[] = [];

  finish(): Value[] {
    return this.items;
  }
}

export class Mapping extends Collecting<Value> {
  constructor(
    protected readonly callee: Value,
    source: Value,
  ) {
    super(cursorsFor([source])[0]);
  }

  ask(item: Value, engine: Engine): Later<Value> {
    const run = engine.compiled(this.callee, 1);
    return run ? run(engine.depth, item) : call(this.callee, [item]);
  }

  take(result: Value): boolean {
    appendItem(this.items, result);
    return true;
  }
}

export class RowMapping extends Mapping {
  constructor(callee: Value, sources: readonly Value[]) {
    super(callee, new RowCursor(sources));
  }

  override ask(row: Value): Later<Value> {
    return call(this.callee, (row as Tuple).items);
  }
}

export class Filtering extends Collecting<boolean> {
  constructor(
    private readonly test: Value,
    source: Value,
  ) {
    super(iterate(source));
  }

  ask(item: Value, engine: Engine): Later<boolean> {
    if (this.test === null) return isTrue(item);
    const run = engine.compiled(this.test, 1);
    const verdict = run ? run(engine.depth, item) : call(this.test, [item]);
    return typeof verdict === 'boolean' ? verdict : andThen(verdict, isTrue);
  }

  take(isKept: boolean, item: Value): boolean {
    if (isKept) appendItem(this.items, item);
    return true;
  }
}

export class Reduction extends Walk<Value, Value> {
  constructor(
    private readonly callee: Value,
    source: Value,
    protected total: Value | undefined,
  ) {
    super(iterate(source));
  }

  ask(item: Value, engine: Engine): Later<Value> {
    const { callee, total } = this;
    if (total === undefined) return item;
    const run = engine.compiled(callee, 2);
    return run ? run(engine.depth, total, item) : call(callee, [total, item]);
  }

  take(total: Value): boolean {
    this.total = total;
    return true;
  }

  finish(): Value {
    if (this.total === undefined)
      fail('TypeError', 'reduce needs an item or a value to start from');
    return this.total;
  }
}

export class Summation extends Reduction {
  constructor(source: Value, start: Value) {
    super(null, source, start);
  }

  override ask(item: Value): Later<Value> {
    return add(this.total!, item);
  }
}

/** Whether any item has this truth. */
export class TruthSearch extends Walk<boolean, boolean> {
  private isFound = false;

  constructor(
    private readonly wanted: boolean,
    source: Value,
  ) {
    super(iterate(source));
  }

  ask(item: Value): Later<boolean> {
    return isTrue(item);
  }

  take(truth: boolean): boolean {
    this.isFound = truth === this.wanted;
    return !this.isFound;
  }

  finish(): boolean {
    return this.isFound;
  }
}
