import type { LibraryEntry } from '../../runtime/library-entry';
import { constant, define, exception, libraryClass, withRuntime } from '../../runtime/rows';
import type { Runtime } from '../../runtime/runtime';
import type { Value } from '../../runtime/values';
import { Context } from './decimal/context';
import {
  CONTEXT,
  ContextObject,
  contextOr,
  needContext,
  Scope,
  SETTINGS,
} from './decimal/context-object';
import { Decimal, DECIMAL } from './decimal/decimal';
import { LOCAL_CONTEXT, LocalContext } from './decimal/local-context';
import { GREATEST_EXPONENT } from './decimal/number';
import { numberFrom } from './decimal/reading';
import { ROUNDINGS } from './decimal/rounding';
import { CLAMPED, DECIMAL_EXCEPTION, SIGNALS, UNDERFLOW } from './decimal/signals';

function newDecimal(runtime: Runtime, value: Value = 0, context?: Value): Decimal {
  const scope = runtime.stateOf(Scope);
  return new Decimal(numberFrom(value, contextOr(context, scope)), scope);
}

function newContext(runtime: Runtime, ...settings: Value[]): ContextObject {
  return runtime.stateOf(Scope).defaults.changed(settings);
}

function setContext(runtime: Runtime, context: Value): null {
  runtime.stateOf(Scope).current = needContext(context);
  return null;
}

function localContext(runtime: Runtime, base: Value = null, ...settings: Value[]): LocalContext {
  const original = base === null ? runtime.stateOf(Scope).current : needContext(base);
  return new LocalContext(original.changed(settings));
}

function standardContext(name: string, help: string, settings: Partial<Context>): LibraryEntry {
  return constant(
    name,
    CONTEXT,
    help,
    (runtime) =>
      new ContextObject(
        Object.assign(new Context(), { precision: 9 }, settings),
        runtime.stateOf(Scope),
        true,
      ),
  );
}

export const notes = `A Decimal shows as \`(Decimal "1.50")\`. There is no \`+\` with one operand, so round to the precision with
\`(: (getcontext) (plus x))\`. Exponents and the precision have at most 15 digits, where Python's have 18.
Under a rounding that is not to the nearest, the last digit of a power may differ from Python's.
These are left out: \`pow\` with a modulus, the logical operations, \`rotate\`, \`shift\`, \`logb\`, \`next_toward\`,
\`number_class\`, and the comparisons by total order and by magnitude.`;

export default [
  libraryClass(
    '(Decimal [value=] [context=])',
    DECIMAL,
    'pure',
    'An exact decimal number, from a str, an int or a float.',
    withRuntime(newDecimal),
  ),
  define(
    '(getcontext)',
    CONTEXT,
    'pure',
    'The precision and rounding that arithmetic uses now.',
    withRuntime((runtime) => runtime.stateOf(Scope).current),
  ),
  define(
    '(setcontext context)',
    'null',
    'acts',
    'Makes arithmetic use this context.',
    withRuntime(setContext),
  ),
  define(
    `(localcontext [ctx=] ${SETTINGS.map(({ name }) => `=${name}`).join(' ')})`,
    LOCAL_CONTEXT,
    'pure',
    'For a with, in which arithmetic uses a copy of the context.',
    withRuntime(localContext),
  ),
  libraryClass(
    `(Context ${SETTINGS.map(({ name }) => `[${name}=]`).join(' ')})`,
    CONTEXT,
    'pure',
    'Settings for arithmetic.',
    withRuntime(newContext),
  ),
  constant(
    'DefaultContext',
    CONTEXT,
    'What new contexts start from.',
    (runtime) => runtime.stateOf(Scope).defaults,
  ),
  standardContext(
    'BasicContext',
    'Nine digits, rounded half up, with the graver signals trapped.',
    { rounding: 'ROUND_HALF_UP', traps: new Context().traps | UNDERFLOW | CLAMPED },
  ),
  standardContext('ExtendedContext', 'Nine digits, with no signal trapped.', { traps: 0 }),
  ...Object.entries(ROUNDINGS).map(([name, help]) => constant(name, 'str', help, name)),
  constant('MAX_PREC', 'int', 'The greatest precision.', GREATEST_EXPONENT),
  constant('MAX_EMAX', 'int', 'The greatest Emax.', GREATEST_EXPONENT),
  constant('MIN_EMIN', 'int', 'The least Emin.', -GREATEST_EXPONENT),
  exception(DECIMAL_EXCEPTION, 'The ArithmeticError that each signal is a kind of.'),
  ...SIGNALS.map(({ type, meaning }) => exception(type, `The signal that ${meaning}.`)),
];
