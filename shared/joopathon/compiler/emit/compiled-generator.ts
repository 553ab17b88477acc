import type { Cursor } from '../../runtime/cursor';
import { asInterruption, type Exit, type Raised } from '../../runtime/exceptions';
import { forward, GeneratorValue } from '../../runtime/generator';
import { MAX_CALL_DEPTH } from '../../runtime/limits';
import type { Value } from '../../runtime/values';
import { settle } from './support';

/** Its code finds here all that it needs after each `yield`. */
export class CompiledGenerator extends GeneratorValue {
  /** Runs on from a pause. It gives an item if it sets `pause` again, and otherwise its result. */
  step: (depth: number, pause: number) => Value = null!;
  /** The number of the `yield` at which it waits, or 0. */
  pause = 0;
  /** That of its own frame, in the resumption that is under way. */
  depth = 0;
  /** What it waits for in a `yield from`. Items pass through without waking the body. */
  delegate: Cursor | null = null;
  /** While `ask` passes it by, the one that was passed before it. */
  private outer: CompiledGenerator | null = null;

  /** For a body that has had to become a generator of the host's. */
  drive(body: Iterator<Value, Value>): void {
    this.step = () => body.next().value;
  }

  resume(depth: number, sent: Value, thrown: Raised | Exit | null): Value | undefined {
    if (!this.wake(depth, sent, thrown)) return undefined;
    this.depth = depth;
    let item: Value | undefined;
    try {
      item = this.delegate === null ? undefined : this.ask(this.delegate);
      while (item === undefined) {
        const { pause } = this;
        this.pause = 0;
        const value = this.step(depth, pause);
        if (this.pause === 0) return void this.finish(value);
        if (this.delegate === null) item = value;
        else {
          this.sent = this.thrown = null;
          item = this.ask(this.delegate);
        }
      }
    } catch (error) {
      throw this.abort(error);
    }
    this.suspend();
    return item;
  }

  /**
   * Asks the innermost of a chain of delegates, past those that would only hand its item on. One
   * that has no more items wakes the next one out. Undefined means that this one's body is to go on.
   */
  private ask(delegate: Cursor): Value | undefined {
    let { depth, sent, thrown } = this;
    let inner = delegate;
    let outer: CompiledGenerator | null = null;
    while (inner instanceof CompiledGenerator && inner.delegate !== null && inner.isIdle) {
      if (thrown !== null || depth === MAX_CALL_DEPTH) break;
      inner.state = 'running';
      inner.outer = outer;
      outer = inner;
      inner = inner.delegate;
      depth++;
    }

    for (let isDirect = thrown === null; ; isDirect = true) {
      try {
        const item =
          isDirect && inner instanceof CompiledGenerator
            ? inner.resume(depth + 1, sent, thrown)
            : settle(depth, forward(inner, sent, thrown));
        if (item !== undefined) {
          for (; outer !== null; outer = outer.outer) outer.state = 'suspended';
          return item;
        }
        sent = inner.returnValue;
        thrown = null;
      } catch (error) {
        thrown = asInterruption(error);
        if (thrown === null) throw error;
      }
      if (outer === null) break;
      outer.state = 'suspended';
      outer.delegate = null;
      inner = outer;
      outer = outer.outer;
      depth--;
    }
    this.delegate = null;
    this.sent = sent;
    this.thrown = thrown;
    return undefined;
  }
}
