/** The loops behind `map`, `filter`, `reduce` and their kin, for both engines. */
import { isSmallInt } from '../code/scalars';
import { add, type Operator } from '../runtime/arithmetic';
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
import { CallingWalk, Walk } from '../runtime/walk';

/** Refuses at once to make a list from ranges or strings that are all too long for one. */
function cursorsFor(sources: readonly Value[]): Cursor[] {
  checkItemCount(Math.min(...sources.map(knownLength)));
  return sources.map(iterate);
}

export function checkSourceSize(source: Value): Value {
  checkItemCount(knownLength(source));
  return source;
}

function knownLength(source: Value): number {
  return source instanceof Range || isStr(source) ? Number(source.length) : 0;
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
    return Tuple.copying(row);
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

abstract class Collecting<Answer> extends CallingWalk<Answer, Value[]> {
  protected readonly items: Value[] = [];

  finish(): Value[] {
    return this.items;
  }
}

export class Mapping extends Collecting<Value> {
  constructor(callee: Value, source: Value) {
    super(iterate(checkSourceSize(source)), callee);
  }

  judge(result: Value): Value {
    return result;
  }

  take(result: Value): boolean {
    appendItem(this.items, result);
    return true;
  }
}

/** It calls the function in a way of its own, and so has no `callee`. */
export class RowMapping extends Mapping {
  constructor(
    private readonly spreadOver: Value,
    sources: readonly Value[],
  ) {
    super(null, new RowCursor(sources));
  }

  override ask(row: Value): Later<Value> {
    return call(this.spreadOver, (row as Tuple).items);
  }
}

export class Filtering extends Collecting<boolean> {
  constructor(test: Value, source: Value) {
    super(iterate(source), test);
  }

  override ask(item: Value, engine: Engine): Later<boolean> {
    return this.callee === null ? isTrue(item) : super.ask(item, engine);
  }

  judge(result: Value): Later<boolean> {
    return typeof result === 'boolean' ? result : isTrue(result);
  }

  take(isKept: boolean, item: Value): boolean {
    if (isKept) appendItem(this.items, item);
    return true;
  }
}

export function reduce(callee: Value, source: Value, start?: Value): Later<Value> {
  const cursor = iterate(source);
  return andThen(start === undefined ? cursor.next() : start, reduceFrom, callee, cursor);
}

function reduceFrom(start: Value | undefined, callee: Value, cursor: Cursor): Later<Value> {
  return new Reduction(callee, cursor, needStart(start));
}

export function needStart(start: Value | undefined): Value {
  if (start === undefined) fail('TypeError', 'reduce needs an item or a value to start from');
  return start;
}

/** The total so far is the leading argument. */
class Reduction extends CallingWalk<Value, Value> {
  constructor(callee: Value, cursor: Cursor, start: Value) {
    super(cursor, callee);
    this.leading = start;
  }

  judge(result: Value): Value {
    return result;
  }

  take(total: Value): boolean {
    this.leading = total;
    return true;
  }

  finish(): Value {
    return this.leading as Value;
  }
}

/** Applies an operator to a total and each item in turn. */
export class Folding extends Walk<Value, Value> {
  constructor(
    private readonly operator: Operator,
    source: Value,
    protected total: Value,
  ) {
    super(iterate(source));
  }

  ask(item: Value): Later<Value> {
    return this.operator(this.total, item);
  }

  take(total: Value): boolean {
    this.total = total;
    return true;
  }

  finish(): Value {
    return this.total;
  }
}

/** Adds small ints in a loop of its own, and leaves all else to the walk. */
export class Summing extends Folding {
  constructor(source: Value, start: Value) {
    super(add, source, start);
  }

  override run(engine: Engine): Later<Value> {
    const { cursor } = this;
    let { total } = this;
    while (isSmallInt(total)) {
      const item = cursor.next(engine);
      if (!isSmallInt(item) || !Number.isSafeInteger(total + item)) {
        this.total = total;
        return this.runFrom(item, engine);
      }
      total += item;
    }
    return super.run(engine);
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
