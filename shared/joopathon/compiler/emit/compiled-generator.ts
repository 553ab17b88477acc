import type { Cursor } from '../../runtime/cursor';
import { asInterruption, type Exit, type Raised } from '../../runtime/exceptions';
import { forward, GeneratorValue } from '../../runtime/generator';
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

  /** Once the delegate has no more items, how it ended becomes what the body receives. */
  private ask(delegate: Cursor): Value | undefined {
    const { depth, sent, thrown } = this;
    try {
      const item =
        delegate instanceof CompiledGenerator && thrown === null
          ? delegate.resume(depth + 1, sent, null)
          : settle(depth, forward(delegate, sent, thrown));
      if (item !== undefined) return item;
      this.sent = delegate.returnValue;
      this.thrown = null;
    } catch (error) {
      this.thrown = asInterruption(error);
      if (this.thrown === null) throw error;
    }
    this.delegate = null;
    return undefined;
  }
}
