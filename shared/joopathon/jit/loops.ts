import { isVariable } from '../code/families';
import { Op } from '../code/op';
import { forInParts, testFirstParts, testLastParts } from '../code/views';
import type { Node } from '../machine/node';
import { iterate } from '../runtime/iteration';
import { checkStop, expression, jump, takeTruth, type Write } from './expressions';
import type { Finish } from './handover';
import { placeOf, unpacksInto } from './places';
import { childrenOf, type Loop, type Writer } from './writer';

/** Writes a whole loop. */
export function loop(w: Writer, list: Node, statement: Write): void {
  w.open(list);
  new LoopWriter(w, list, statement).write(false);
}

/** Writes the rest of a loop that the machine has begun, from the node that it comes back to. */
export function restOfLoop(w: Writer, list: Node, statement: Write): void {
  new LoopWriter(w, list, statement).write(true);
}

class LoopWriter {
  private readonly labels: Loop;
  private readonly children: Node[];

  constructor(
    private readonly w: Writer,
    private readonly list: Node,
    private readonly statement: Write,
  ) {
    this.labels = { exit: `exit${w.lines.length}`, round: `round${w.lines.length}` };
    this.children = childrenOf(list);
  }

  write(isResumed: boolean): void {
    const { w, list } = this;
    const { op } = list.code;
    w.emit(`${this.labels.exit}: {`);
    if (op === Op.ForIn) this.forIn(isResumed);
    else if (op === Op.While || op === Op.For) this.testFirst(isResumed);
    else this.testLast(isResumed);
    w.emit('}');
    w.finish();
  }

  private testFirst(isResumed: boolean): void {
    const { w, children, statement } = this;
    const parts = testFirstParts(this.list.code);
    const body = children.at(-1)!;
    const head = body.resume!;
    const test = parts.step ? head.resume! : head;
    if (isResumed ? parts.step : parts.start) statement(w, isResumed ? head : children[0]);
    checkStop(w, test);
    this.repeat(() => {
      // The test's stop is checked on each way into it, and so not again here.
      w.entry = test;
      expression(w, test);
      w.entry = null;
      this.goOnIf(true, body);
      this.body(body);
      if (parts.step) statement(w, head);
      else checkStop(w, test);
    });
  }

  private testLast(isResumed: boolean): void {
    const { w } = this;
    const [body, test, decision] = this.children;
    const decide = (): void => {
      expression(w, test);
      this.goOnIf(testLastParts(this.list.code).repeatsOn, decision);
    };
    if (isResumed) decide();
    this.repeat(() => {
      w.step();
      this.body(body);
      decide();
    });
  }

  private forIn(isResumed: boolean): void {
    const { w } = this;
    const [iterable, start, body] = this.children;
    w.entry = null;
    if (!isResumed) {
      expression(w, iterable);
      w.emit(`${w.before(start)}; ${w.top} = ${w.use(iterate)}(${w.top});`);
      w.push('0');
    }
    this.repeat(() => {
      w.step();
      this.takeItem(body);
      this.body(body);
      checkStop(w, body);
    });
  }

  private takeItem(body: Node): void {
    const { w } = this;
    const { target, counter } = forInParts(this.list.code);
    const [cursor, count] = w.operands;
    const take: Finish = (machine, item) => machine.whenReady(item, body.takeItem);
    const point = w.during(take);
    w.compute(point, `${cursor}.next()`);
    w.path('if (t === undefined)', () => this.end());

    const isTuple = target.op === Op.Tuple;
    const targets = isTuple ? target.operands : [target];
    if (!targets.every(({ op }) => isVariable(op))) return w.handOver(point);
    const places = [...targets, ...(counter ? [counter] : [])].map((each) => placeOf(w, each));
    const values = isTuple ? targets.map((_, at) => `t.at(${at})`) : ['t'];
    const misfit = isTuple ? `!(${unpacksInto(w, 't', targets.length)})` : 'false';
    w.handOver(point, [misfit, ...places.map(({ isWatched }) => isWatched)].join(' || '));
    places.forEach(({ store }, at) => w.emit(`${store(values[at] ?? count)};`));
    w.emit(`${count}++;`);
  }

  private repeat(writeRound: () => void): void {
    this.w.count();
    this.w.path('for (;;)', writeRound);
  }

  private goOnIf(truth: boolean, decision: Node): void {
    const { w } = this;
    takeTruth(w, decision);
    w.height--;
    w.path(`if (t !== ${truth})`, () => this.end());
  }

  /** The step that ends the loop's own list, which a `break` does not take. */
  private end(): void {
    this.w.step();
    jump(this.w, this.labels.exit);
  }

  /** The step that enters it has been taken. */
  private body(block: Node): void {
    const { w } = this;
    w.enter(block);
    w.loops.push(this.labels);
    w.emit(`${this.labels.round}: {`);
    for (const child of childrenOf(block)) this.statement(w, child);
    w.close();
    w.count();
    w.emit('}');
    w.loops.pop();
    w.checkFuel(block.resume);
  }
}
