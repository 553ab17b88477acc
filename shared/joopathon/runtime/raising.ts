import { call } from './calls';
import { ClassValue } from './classes';
import { CAUSE_SLOT, fail, Raised } from './exceptions';
import { andThen, type Later } from './pending';
import { wrongType } from './type-name';
import { Instance, Tuple, type Value } from './values';

function asException(value: Value, subject: string): Later<Instance> {
  if (value instanceof Instance && value.type.isException) return value;
  if (value instanceof ClassValue && value.isException) return call(value, []) as Later<Instance>;
  return wrongType(subject, 'an exception or its class', value);
}

function catchable(type: Value): ClassValue {
  if (!(type instanceof ClassValue)) return wrongType('what follows except', 'a class', type);
  if (!type.isException && type.kind !== 'hedron') {
    fail('TypeError', `except cannot catch ${type.name}, which does not extend Exception`);
  }
  return type;
}

/** The exceptions of one run that have been caught. */
export class Exceptions {
  /** What a bare `raise` would raise. Engines set it around `except` and `eotry` blocks. */
  handling: Raised | null = null;
  /** How each exception got to where it was last caught, for when it becomes a cause. */
  readonly journeys = new WeakMap<Instance, Raised>();
  /** What the callers of the running generators were handling. */
  private readonly handledOutside: Raised[] = [];
  private lastCaught: Raised | null = null;

  /** What the statement `raise` throws, given none, one or both of its operands. */
  toRaise(value?: Value, cause?: Value): Later<Raised> {
    if (value === undefined) {
      const handled = this.handling ?? this.handledOutside.at(-1);
      return handled ?? fail('RuntimeError', 'there is no exception to raise again');
    }
    return andThen(asException(value, 'what is raised'), Exceptions.raising, this, cause);
  }

  /** A generator brings along what it was handling. This gives what its caller was. */
  enter(own: Raised | null): Raised | null {
    const outer = this.handling;
    if (outer !== null) this.handledOutside.push(outer);
    this.handling = own;
    return outer;
  }

  /** Undoes `enter`, and gives what the generator is now handling. */
  leave(outer: Raised | null): Raised | null {
    const own = this.handling;
    if (outer !== null) this.handledOutside.pop();
    this.handling = outer;
    return own;
  }

  /** Whether an `except` for this class, or tuple of classes, takes the exception. */
  catches(caught: Value, raised: Raised): boolean {
    const { ancestors } = raised.exception.type;
    const isCaught =
      caught instanceof Tuple
        ? caught.items.map(catchable).some((type) => ancestors.has(type))
        : ancestors.has(catchable(caught));
    if (!isCaught) return false;
    this.lastCaught = raised;
    return true;
  }

  private static raising(exception: Instance, self: Exceptions, cause?: Value): Later<Raised> {
    if (cause === undefined) return self.resumed(exception);
    const settled = cause === null ? null : asException(cause, 'a cause');
    return andThen(settled, Exceptions.raisingFrom, self, exception);
  }

  private static raisingFrom(
    cause: Instance | null,
    self: Exceptions,
    exception: Instance,
  ): Raised {
    if (cause && cause === self.lastCaught?.exception) self.journeys.set(cause, self.lastCaught);
    exception.set(CAUSE_SLOT, cause);
    return self.resumed(exception);
  }

  /** An exception that is raised from its own handler keeps the frames that it has passed. */
  private resumed(exception: Instance): Raised {
    return this.handling?.exception === exception ? this.handling : new Raised(exception);
  }
}
