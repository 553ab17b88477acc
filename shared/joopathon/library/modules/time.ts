import { toFloat, toInt } from '../../code/scalars';
import { fail } from '../../runtime/exceptions';
import type { LibraryEntry } from '../../runtime/library-entry';
import { orOsError } from '../../runtime/io-errors';
import { define, withRuntime } from '../../runtime/rows';
import type { Runtime } from '../../runtime/runtime';
import type { Value } from '../../runtime/values';
import { needDouble } from '../numbers';

function sleep({ io }: Runtime, duration: Value): null {
  const seconds = needDouble(duration, 'sleep');
  if (!(seconds >= 0)) fail('ValueError', 'the time to sleep must be 0 or more');
  if (seconds === Infinity) fail('OverflowError', 'the time to sleep is too long');
  orOsError(() => io.sleep(seconds));
  return null;
}

/** The rows of a clock in seconds, and of the same in nanoseconds. */
function clockRows(name: string, clock: 'time' | 'monotonic', help: string): LibraryEntry[] {
  return [
    define(
      `(${name})`,
      'float',
      'reads',
      help,
      withRuntime(({ io }) => toFloat(io[clock]())),
    ),
    define(
      `(${name}-ns)`,
      'int',
      'reads',
      `The same as ${name}, in nanoseconds.`,
      withRuntime(({ io }) => nanoseconds(io[clock]())),
    ),
  ];
}

/** A double holds the seconds since 1970 only to the microsecond, so the rest would be noise. */
function nanoseconds(seconds: number): Value {
  return toInt(BigInt(Math.round(seconds * 1e6)) * 1000n);
}

export const notes = `\`time\` moves in whole milliseconds. For dates and their text, use \`datetime\`: \`localtime\`, \`strftime\`
and their kin are left out here.`;

export default [
  ...clockRows('time', 'time', 'The seconds since 1970.'),
  ...clockRows('monotonic', 'monotonic', 'Seconds on a clock that never goes back.'),
  ...clockRows('perf-counter', 'monotonic', 'Seconds on the finest clock, for timing code.'),
  define('(sleep seconds)', 'null', 'acts', 'Waits.', withRuntime(sleep)),
];
