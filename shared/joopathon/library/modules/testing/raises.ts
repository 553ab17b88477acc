import { stringRepr } from '../../../code/scalars';
import { call, isCallable } from '../../../runtime/calls';
import { ClassValue } from '../../../runtime/classes';
import { CAUSE_SLOT, fail, raised, Raised, type Exit } from '../../../runtime/exceptions';
import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { andThen, attempt, postpone, type Later } from '../../../runtime/pending';
import { str } from '../../../runtime/repr';
import { property } from '../../../runtime/rows';
import { textOf, type Str } from '../../../runtime/strings';
import { needString, wrongType } from '../../../runtime/type-name';
import { Tuple, type Instance, type Value } from '../../../runtime/values';

class Expectation extends LibraryObject {
  caught: Instance | null = null;

  constructor(
    private readonly types: readonly ClassValue[],
    readonly part: string | null,
  ) {
    super();
  }

  get type(): LibraryType {
    return EXPECTATION;
  }

  override enter(): this {
    return this;
  }

  override exit(exception: Instance | null): Later<boolean> {
    if (exception === null) {
      const names = this.types.map(({ name }) => name).join(' or ');
      return fail('AssertionError', `expected ${names}, but nothing was raised`);
    }
    if (!this.types.some((type) => exception.type.ancestors.has(type))) return false;
    this.caught = exception;
    return this.part === null || andThen(str(exception), needPart, this.part, exception);
  }
}

function needPart(message: Str, part: string, exception: Instance): true {
  if (textOf(message).includes(part)) return true;
  const [wanted, found] = [part, textOf(message)].map(stringRepr);
  const failure = raised('AssertionError', `expected a message with ${wanted}, but got ${found}`);
  failure.exception.set(CAUSE_SLOT, exception);
  throw failure;
}

export const EXPECTATION: LibraryType = new LibraryType('Expectation', {
  objects: Expectation,
  members: () => [
    property('exception', 'any', 'What was raised, or null.', (self: Expectation) => self.caught),
  ],
});

function needExceptionClass(type: Value): ClassValue {
  if (type instanceof ClassValue && (type.isException || type.kind === 'hedron')) return type;
  return wrongType('what raises expects', 'an exception class, or a tuple of them', type);
}

export function raises(
  type: Value,
  action: Value | undefined,
  args: Value[],
  containing: Value = null,
): Later<Value> {
  const types = type instanceof Tuple && type.items.length > 0 ? type.items : [type];
  const part = containing === null ? null : needString(containing, 'containing');
  const expectation = new Expectation(types.map(needExceptionClass), part);
  if (action === undefined) return expectation;
  // Or else a slip would pass for the TypeError that is expected.
  if (!isCallable(action)) wrongType('what raises calls', 'a function', action);
  return attempt(postpone(call, action, args), returned, threw, expectation);
}

function returned(_: Value, expectation: Expectation): Later<Value> {
  return expectation.exit(null);
}

function threw(thrown: Raised | Exit, expectation: Expectation): Later<Value> {
  if (!(thrown instanceof Raised)) throw thrown;
  return andThen(expectation.exit(thrown.exception), caughtOrRaised, thrown);
}

function caughtOrRaised(isCaught: boolean, thrown: Raised): Value {
  if (!isCaught) throw thrown;
  return thrown.exception;
}
