import { Op } from '../code/op';
import { forInParts, testFirstParts, testLastParts } from '../code/views';
import type { Node } from '../machine/node';
import { iterate } from '../runtime/iteration';
import { checkStop, decide, expression, jump, type Write } from './expressions';
import { passing } from './operands';
import { placeOf, unpacking } from './places';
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

/** The same from within its body, whose remaining statements are written by `restOfBody`. */
export function restOfRound(w: Writer, list: Node, statement: Write, restOfBody: () => void): void {
  new LoopWriter(w, list, statement).write(true, restOfBody);
}

class LoopWriter {
  private readonly labels: Loop;
  private readonly children: Node[];
  private readonly body: Node;

  constructor(
    private readonly w: Writer,
    private readonly list: Node,
    private readonly statement: Write,
  ) {
    this.labels = { exit: w.label('exit'), round: w.label('round'), cleanups: w.cleanups };
    this.children = childrenOf(list);
    this.body = this.children.findLast(({ code }) => code.op === Op.Block)!;
  }

  write(isResumed: boolean, restOfBody?: () => void): void {
    const { w, list } = this;
    const { op } = list.code;
    w.emit(`${this.labels.exit}: {`);
    if (restOfBody) this.endRound(restOfBody);
    if (op === Op.ForIn) this.forIn(isResumed);
    else if (op === Op.While || op === Op.For) this.testFirst(isResumed);
    else this.testLast(isResumed);
    w.emit('}');
    w.finish();
    w.forgetTemporaries();
  }

  private testFirst(isResumed: boolean): void {
    const { w, children, statement, body } = this;
    const parts = testFirstParts(this.list.code);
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
      this.round();
      if (parts.step) statement(w, head);
      else checkStop(w, test);
    });
  }

  private testLast(isResumed: boolean): void {
    const { w } = this;
    const [, test, decision] = this.children;
    const goOnOrEnd = (): void => {
      expression(w, test);
      this.goOnIf(testLastParts(this.list.code).repeatsOn, decision);
    };
    if (isResumed) goOnOrEnd();
    this.repeat(() => {
      w.step();
      this.round();
      goOnOrEnd();
    });
  }

  private forIn(isResumed: boolean): void {
    const { w, body } = this;
    const [iterable, start] = this.children;
    if (isResumed) {
      checkStop(w, body);
    } else {
      expression(w, iterable);
      w.emit(`${w.before(start)};`);
      w.push(`${w.use(iterate)}(${w.pop().code})`);
      w.push('0');
    }
    this.repeat(() => {
      w.step();
      this.takeItem();
      this.round();
      checkStop(w, body);
    });
  }

  private takeItem(): void {
    const { w } = this;
    const { target, counter } = forInParts(this.list.code);
    const [cursor, count] = w.operands;
    const point = w.during(this.body);
    w.compute(point, `${cursor.code}.next()`);
    w.path('if (t === undefined)', () => this.end());

    const { isBarred, store } = unpacking(w, target, [], passing('t'));
    const counted = counter && placeOf(w, counter);
    w.handOver(point, counted ? `${isBarred} || ${counted.isWatched}` : isBarred);
    store();
    if (counted) w.emit(`${counted.store(count.code)};`);
    w.emit(`${count.code}++;`);
  }

  private repeat(writeRound: () => void): void {
    const { w } = this;
    w.count();
    w.path('for (;;)', () => {
      w.forgetTemporaries();
      writeRound();
    });
  }

  private goOnIf(truth: boolean, decision: Node): void {
    const { w } = this;
    w.path(`if (${decide(w, w.pop(), decision)} !== ${truth})`, () => this.end());
  }

  /** The step that ends the loop's own list, which a `break` does not take. */
  private end(): void {
    this.w.step();
    jump(this.w, this.labels.exit);
  }

  /** The step that enters the body has been taken. */
  private round(): void {
    const { w, body } = this;
    w.enter(body);
    this.endRound(() => childrenOf(body).forEach((child) => this.statement(w, child)));
  }

  private endRound(writeStatements: () => void): void {
    const { w } = this;
    w.loops.push(this.labels);
    w.emit(`${this.labels.round}: {`);
    writeStatements();
    w.close();
    w.count();
    w.emit('}');
    w.loops.pop();
    w.forgetTemporaries();
    w.checkFuel(this.body.resume);
  }
}
