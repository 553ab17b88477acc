import type { Cursor } from '../../runtime/cursor';
import { asInterruption, type Exit, type Raised } from '../../runtime/exceptions';
import { forward, GeneratorValue } from '../../runtime/generator';
import type { Value } from '../../runtime/values';
import { settle } from './support';

/** Its body is a generator of the host's, which finds here all that it needs after each `yield`. */
export class CompiledGenerator extends GeneratorValue {
  body: Iterator<Value, Value> = null!;
  /** That of its own frame, in the resumption that is under way. */
  depth = 0;
  /** What it waits for in a `yield from`. Items pass through without waking the body. */
  delegate: Cursor | null = null;

  resume(depth: number, sent: Value, thrown: Raised | Exit | null): Value | undefined {
    if (!this.wake(depth, sent, thrown)) return undefined;
    this.depth = depth;
    let item: Value | undefined;
    try {
      item = this.delegate === null ? undefined : this.ask(this.delegate);
      while (item === undefined) {
        const { value, done } = this.body.next();
        if (done) return void this.finish(value);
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
