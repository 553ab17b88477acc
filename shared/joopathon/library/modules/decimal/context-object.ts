/** Contexts as a program sees them. */
import { fail } from '../../../runtime/exceptions';
import type { LibraryEntry, Result } from '../../../runtime/library-entry';
import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { preview } from '../../../runtime/preview';
import { form } from '../../../runtime/repr';
import { define, property } from '../../../runtime/rows';
import { needInt, wrongType } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';
import { Context } from './context';
import { Decimal, DECIMAL, needOperand } from './decimal';
import { GREATEST_EXPONENT } from './number';
import { CONTEXT_OPERATIONS, type Operation } from './operations';
import { numberFrom, numberFromFloat } from './reading';
import { ROUNDINGS, type Rounding } from './rounding';
import { bitsOf, SIGNAL_SET, SignalSet } from './signal-set';

/** A run's contexts. */
export class Scope {
  /** New contexts start as copies of this one. */
  readonly defaults: ContextObject = new ContextObject(new Context(), this, true);
  private chosen: ContextObject | null = null;

  get current(): ContextObject {
    return (this.chosen ??= this.defaults.copy());
  }

  set current(object: ContextObject) {
    this.chosen = object.isTemplate ? object.copy() : object;
  }

  get context(): Context {
    return this.current.context;
  }
}

export class ContextObject extends LibraryObject {
  constructor(
    readonly context: Context,
    readonly scope: Scope,
    /** One of the module's constants, which `setcontext` copies. */
    readonly isTemplate = false,
  ) {
    super();
  }

  get type(): LibraryType {
    return CONTEXT;
  }

  override copy(): ContextObject {
    return new ContextObject(this.context.copy(), this.scope);
  }

  /** A copy with other settings, in the order of `SETTINGS`. One that is null or absent stays. */
  changed(values: readonly (Value | undefined)[]): ContextObject {
    const copy = this.copy();
    values.forEach((value = null, at) => value !== null && SETTINGS[at].write(copy.context, value));
    return copy;
  }

  override show(): string {
    return form(
      'Context',
      SETTINGS.map(({ name, read }) => form('=', [name, preview(read(this.context), 200)])),
    );
  }
}

export function needContext(value: Value): ContextObject {
  return value instanceof ContextObject ? value : wrongType('a context', 'a Context', value);
}

export function contextOr(given: Value | undefined, scope: Scope): Context {
  return given === undefined || given === null ? scope.context : needContext(given).context;
}

export function needRounding(value: Value): Rounding {
  if (typeof value === 'string' && Object.hasOwn(ROUNDINGS, value)) return value as Rounding;
  return fail('TypeError', `${preview(value)} is no rounding, such as ROUND_HALF_UP`);
}

function within(value: Value, name: string, least: number, most: number): number {
  const int = needInt(value, name);
  return int >= least && int <= most
    ? Number(int)
    : fail('ValueError', `${name} must be from ${least} to ${most}`);
}

interface Setting {
  readonly name: string;
  readonly type: Result;
  readonly help: string;
  read(this: void, context: Context): Value;
  write(this: void, context: Context, value: Value): unknown;
}

export const SETTINGS: readonly Setting[] = [
  {
    name: 'prec',
    type: 'int',
    help: 'How many significant digits a result keeps.',
    read: (context) => context.precision,
    write: (context, value) => (context.precision = within(value, 'prec', 1, GREATEST_EXPONENT)),
  },
  {
    name: 'rounding',
    type: 'str',
    help: 'How results are rounded.',
    read: (context) => context.rounding,
    write: (context, value) => (context.rounding = needRounding(value)),
  },
  {
    name: 'Emin',
    type: 'int',
    help: 'The least power of ten of a result with the full precision.',
    read: (context) => context.least,
    write: (context, value) => (context.least = within(value, 'Emin', -GREATEST_EXPONENT, 0)),
  },
  {
    name: 'Emax',
    type: 'int',
    help: 'The greatest power of ten of a result.',
    read: (context) => context.greatest,
    write: (context, value) => (context.greatest = within(value, 'Emax', 0, GREATEST_EXPONENT)),
  },
  {
    name: 'capitals',
    type: 'int',
    help: '1 to write an exponent with E, and 0 with e.',
    read: (context) => Number(context.hasCapitals),
    write: (context, value) => (context.hasCapitals = within(value, 'capitals', 0, 1) === 1),
  },
  {
    name: 'clamp',
    type: 'int',
    help: "1 to keep exponents within those of IEEE's formats.",
    read: (context) => Number(context.clamps),
    write: (context, value) => (context.clamps = within(value, 'clamp', 0, 1) === 1),
  },
  {
    name: 'flags',
    type: SIGNAL_SET,
    help: 'For each signal, whether it has occurred.',
    read: (context) => new SignalSet(context, 'flags'),
    write: (context, value) => (context.flags = bitsOf(value)),
  },
  {
    name: 'traps',
    type: SIGNAL_SET,
    help: 'For each signal, whether it raises.',
    read: (context) => new SignalSet(context, 'traps'),
    write: (context, value) => (context.traps = bitsOf(value)),
  },
];

function settingRow({ name, type, help, read, write }: Setting): LibraryEntry {
  return property(
    name,
    type,
    help,
    (self: ContextObject) => read(self.context),
    (self, value) => void write(self.context, value),
  );
}

function operationRow({ name, others, help, run }: Operation): LibraryEntry {
  const usage = `(${[name, 'x', ...others].join(' ')})`;
  return define(
    usage,
    DECIMAL,
    'pure',
    help,
    ({ context, scope }: ContextObject, ...args: Value[]) =>
      new Decimal(run(context, ...args.map(needOperand)), scope),
  );
}

function clearingRow(field: 'flags' | 'traps'): LibraryEntry {
  return define(
    `(clear-${field})`,
    'null',
    'mutates',
    `Turns all the ${field} off.`,
    ({ context }: ContextObject) => {
      context[field] = 0;
      return null;
    },
  );
}

export const CONTEXT: LibraryType = new LibraryType('Context', {
  objects: ContextObject,
  members: () => [
    ...SETTINGS.map(settingRow),
    define(
      '(copy)',
      CONTEXT,
      'pure',
      'A new context with the same settings.',
      (self: ContextObject) => self.copy(),
    ),
    clearingRow('flags'),
    clearingRow('traps'),
    define(
      '(create-decimal [value])',
      DECIMAL,
      'pure',
      'A Decimal, rounded to this context.',
      ({ context, scope }: ContextObject, value: Value = 0) =>
        new Decimal(context.fit(numberFrom(value, context)), scope),
    ),
    define(
      '(create-decimal-from-float x)',
      DECIMAL,
      'pure',
      'The same for a float, which signals no FloatOperation.',
      ({ context, scope }: ContextObject, x: Value) =>
        new Decimal(context.fit(numberFromFloat(x)), scope),
    ),
    ...CONTEXT_OPERATIONS.map(operationRow),
  ],
});
