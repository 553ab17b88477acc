/** The rules of generators. Each engine adds a way to set a call aside and to go on with it. */
import { Cursor, ITERATOR } from './cursor';
import { CAUSE_SLOT, fail, raised, Raised, type Exit } from './exceptions';
import { LibraryType } from './library-type';
import { MAX_CALL_DEPTH, tooManyCalls } from './limits';
import { andThen, attempt, Pending, type Later } from './pending';
import type { Exceptions } from './raising';
import { define } from './rows';
import { stopIteration } from './stop-iteration';
import type { Value } from './values';

/** Runs a generator up to its next item, or else to its end, which gives undefined. */
export class Resumption extends Pending<Value | undefined> {
  constructor(
    readonly generator: GeneratorValue,
    /** What the `yield` at which it waits is to give, unless that is to raise `thrown`. */
    readonly sent: Value,
    readonly thrown: Raised | Exit | null,
  ) {
    super();
  }
}

export abstract class GeneratorValue extends Cursor {
  state: 'new' | 'suspended' | 'running' | 'finished' = 'new';
  /** As in the `Resumption` that is under way. */
  sent: Value = null;
  thrown: Raised | Exit | null = null;
  private returned: Value = null;
  /** The exception that it was handling when it stopped, or while it runs that of its caller. */
  private handling: Raised | null = null;

  constructor(readonly exceptions: Exceptions) {
    super();
  }

  override get type(): LibraryType {
    return GENERATOR;
  }

  next(): Later<Value | undefined> {
    return new Resumption(this, null, null);
  }

  override get returnValue(): Value {
    return this.returned;
  }

  /** Whether it is suspended outside any handler, so that waking it would only mark it as running. */
  protected get isIdle(): boolean {
    return this.state === 'suspended' && this.handling === null;
  }

  /** Gives what the waiting `yield` was sent, or raises what was thrown in. */
  receive(): Value {
    if (this.thrown !== null) throw this.thrown;
    return this.sent;
  }

  /** Says whether it has anything left to run. If so, one of the next three methods must follow. */
  protected wake(depth: number, sent: Value, thrown: Raised | Exit | null): boolean {
    if (this.state !== 'suspended' && !this.mayBegin(sent, thrown)) return false;
    if (depth > MAX_CALL_DEPTH) tooManyCalls();
    this.state = 'running';
    this.sent = sent;
    this.thrown = thrown;
    this.handling = this.exceptions.enter(this.handling);
    return true;
  }

  protected suspend(): void {
    this.state = 'suspended';
    this.handling = this.exceptions.leave(this.handling);
  }

  finish(returned: Value): void {
    this.suspend();
    this.state = 'finished';
    this.returned = returned;
  }

  /** Finishes it because of something thrown, and gives what its caller is to see of that. */
  abort(thrown: unknown): unknown {
    this.finish(null);
    return leavingGenerator(this.exceptions, thrown);
  }

  private mayBegin(sent: Value, thrown: Raised | Exit | null): boolean {
    if (this.state === 'running') fail('ValueError', 'this generator is already running');
    this.returned = null;
    if (thrown !== null) {
      this.state = 'finished';
      throw thrown;
    }
    if (this.state === 'new' && sent !== null) {
      fail('TypeError', 'a generator takes nothing before its first yield; start it with (next g)');
    }
    return this.state === 'new';
  }
}

/** A StopIteration must not leave a generator, since it would pass for the end of the items. */
export function leavingGenerator(exceptions: Exceptions, thrown: unknown): unknown {
  if (!(thrown instanceof Raised && thrown.is('StopIteration'))) return thrown;
  const fault = raised('RuntimeError', 'a generator raised StopIteration; `return` ends one');
  fault.exception.set(CAUSE_SLOT, thrown.exception);
  exceptions.journeys.set(thrown.exception, thrown);
  return fault;
}

/** What `yield from` does each time that its generator is resumed. */
export function forward(
  delegate: Cursor,
  sent: Value,
  thrown: Raised | Exit | null,
): Later<Value | undefined> {
  if (delegate instanceof GeneratorValue) {
    const isClosing = thrown instanceof Raised && thrown.is('GeneratorExit');
    if (isClosing) return andThen(close(delegate), throwAfter, thrown);
    return new Resumption(delegate, sent, thrown);
  }
  if (thrown !== null) throw thrown;
  if (sent !== null) fail('AttributeError', 'yield from can send a value only to a generator');
  return delegate.next();
}

function throwAfter(_: unknown, thrown: Raised): never {
  throw thrown;
}

export function itemOrStop(item: Value | undefined, cursor: Cursor): Value {
  return item === undefined ? stopIteration(cursor.returnValue) : item;
}

function send(self: GeneratorValue, value: Value): Later<Value> {
  return andThen(new Resumption(self, value, null), itemOrStop, self);
}

function throwIn(thrown: Raised, self: GeneratorValue): Later<Value> {
  return andThen(new Resumption(self, null, thrown), itemOrStop, self);
}

function close(self: GeneratorValue): Later<null> {
  return attempt(new Resumption(self, null, raised('GeneratorExit', '')), needEnd, endAtExit);
}

function needEnd(item: Value | undefined): null {
  return item === undefined
    ? null
    : fail('RuntimeError', 'a generator yielded while it was closed');
}

function endAtExit(thrown: Raised | Exit): null {
  if (thrown instanceof Raised && thrown.is('GeneratorExit')) return null;
  throw thrown;
}

export const GENERATOR: LibraryType = new LibraryType('generator', {
  objects: GeneratorValue,
  isOpen: true,
  base: ITERATOR,
  members: () => [
    define(
      '(send x)',
      'any',
      'mutates',
      'Has the waiting yield give x; gives the next item.',
      send,
    ),
    define(
      '(throw exception)',
      'any',
      'mutates',
      'Has the waiting yield raise the exception; gives the next item.',
      (self: GeneratorValue, exception: Value) =>
        andThen(self.exceptions.toRaise(exception), throwIn, self),
    ),
    define(
      '(close)',
      'null',
      'mutates',
      'Ends it by raising GeneratorExit at the waiting yield, which runs any eotry.',
      close,
    ),
  ],
});
