/** The iterators that select from one source, or change its items. */
import { isInt } from '../../../code/scalars';
import { add } from '../../../runtime/arithmetic';
import { call } from '../../../runtime/calls';
import type { Cursor } from '../../../runtime/cursor';
import { newListOf } from '../../../runtime/iteration';
import { addInts } from '../../../runtime/numbers';
import { andThen, Pending, type Engine, type Later } from '../../../runtime/pending';
import { isTrue } from '../../../runtime/truth';
import { tupleOfTwo, type Value } from '../../../runtime/values';
import { AGAIN, apply, isItem, Pipe, type Item, type Step } from './adapter';

export class Accumulation extends Pipe {
  private total: Item = undefined;

  constructor(
    source: Cursor,
    private readonly combine: Value,
    private readonly initial: Value,
  ) {
    super(source);
  }

  override next(engine?: Engine): Later<Item> {
    if (this.total === undefined || this.hasEnded) return super.next(engine);
    const item = this.source.next(engine);
    const { total } = this;
    const addsInts = this.combine === null && isInt(item) && isInt(total);
    return addsInts ? (this.total = addInts(total, item)) : this.nextWith(item, engine);
  }

  protected override step(engine?: Engine): Step {
    const isFirst = this.total === undefined && this.initial !== null;
    return isFirst ? this.take(this.initial) : super.step(engine);
  }

  protected take(item: Value, engine?: Engine): Step {
    const { total, combine } = this;
    if (total === undefined) return (this.total = item);
    const run = combine !== null && engine?.compiled(combine, 2);
    if (run) return (this.total = run(engine!.depth, total, item));
    const sum = combine === null ? add(total, item) : call(combine, [total, item]);
    return sum instanceof Pending ? andThen(sum, Accumulation.keep, this) : (this.total = sum);
  }

  private static keep(total: Value, self: Accumulation): Value {
    return (self.total = total);
  }
}

/** A pipe that asks a function about each item. */
abstract class Tester extends Pipe {
  constructor(
    source: Cursor,
    protected readonly test: Value,
  ) {
    super(source);
  }

  protected abstract judge(passes: boolean, item: Value): Step;

  protected take(item: Value, engine?: Engine): Step {
    return this.weigh(apply(this.test, item, engine), item);
  }

  protected weigh(verdict: Later<Value>, item: Value): Step {
    if (typeof verdict === 'boolean') return this.judge(verdict, item);
    return andThen(verdict, Tester.afterTest, this, item);
  }

  private static afterTest(verdict: Value, self: Tester, item: Value): Step {
    if (typeof verdict === 'boolean') return self.judge(verdict, item);
    return andThen(isTrue(verdict), Tester.afterTest, self, item);
  }
}

export class TakeWhile extends Tester {
  override next(engine?: Engine): Later<Item> {
    const test = !this.hasEnded && engine?.compiled(this.test, 1);
    if (!test) return super.next(engine);
    const item = this.source.next(engine);
    if (!isItem(item)) return this.nextWith(item, engine);
    const verdict = test(engine!.depth, item);
    return verdict === true ? item : this.after(this.weigh(verdict, item));
  }

  protected judge(passes: boolean, item: Value): Step {
    return passes ? item : undefined;
  }
}

export class DropWhile extends Tester {
  private isDropping = true;

  protected override take(item: Value, engine?: Engine): Step {
    return this.isDropping ? super.take(item, engine) : item;
  }

  protected judge(passes: boolean, item: Value): Step {
    this.isDropping = passes;
    return passes ? AGAIN : item;
  }
}

export class FilterFalse extends Tester {
  protected override take(item: Value, engine?: Engine): Step {
    return this.test === null
      ? andThen(isTrue(item), keepIf, false, item)
      : super.take(item, engine);
  }

  protected judge(passes: boolean, item: Value): Step {
    return keepIf(passes, false, item);
  }
}

function keepIf(truth: boolean, wanted: boolean, item: Value): Step {
  return truth === wanted ? item : AGAIN;
}

export class Compression extends Pipe {
  constructor(
    source: Cursor,
    private readonly selectors: Cursor,
  ) {
    super(source);
  }

  protected take(item: Value): Step {
    return andThen(this.selectors.next(), select, item);
  }
}

function select(selector: Item, item: Value): Step {
  return selector === undefined ? undefined : andThen(isTrue(selector), keepIf, true, item);
}

export class StarMap extends Pipe {
  constructor(
    source: Cursor,
    private readonly callee: Value,
  ) {
    super(source);
  }

  protected take(args: Value): Step {
    return andThen(newListOf(args), applyTo, this.callee);
  }
}

function applyTo(args: Value[], callee: Value): Later<Value> {
  return call(callee, args);
}

export class Pairwise extends Pipe {
  private last: Item = undefined;

  override next(engine?: Engine): Later<Item> {
    if (this.hasEnded) return undefined;
    let item = this.source.next(engine);
    if (this.last === undefined && isItem(item)) {
      this.last = item;
      item = this.source.next(engine);
    }
    if (!isItem(item)) return this.nextWith(item, engine);
    const pair = tupleOfTwo(this.last as Value, item);
    this.last = item;
    return pair;
  }

  protected take(item: Value): Step {
    const { last } = this;
    this.last = item;
    return last === undefined ? AGAIN : tupleOfTwo(last, item);
  }
}

export class Slice extends Pipe {
  private taken = 0;
  /** Even a slice that is empty passes over the items before its start. */
  private readonly end: number;

  constructor(
    source: Cursor,
    private wanted: number,
    private readonly stop: number,
    private readonly stride: number,
  ) {
    super(source);
    this.end = Math.max(wanted, stop);
  }

  override next(engine?: Engine): Later<Item> {
    const isWanted = this.taken === this.wanted && this.wanted < this.stop && !this.hasEnded;
    if (!isWanted) return super.next(engine);
    const item = this.source.next(engine);
    if (!isItem(item)) return this.nextWith(item, engine);
    this.taken++;
    this.wanted += this.stride;
    return item;
  }

  protected override step(engine?: Engine): Step {
    return this.taken < this.end ? super.step(engine) : undefined;
  }

  protected take(item: Value): Step {
    if (this.taken++ < this.wanted || this.wanted >= this.stop) return AGAIN;
    this.wanted += this.stride;
    return item;
  }
}
