import { toFloat } from '../../code/scalars';
import { fail } from '../../runtime/exceptions';
import { define, withRuntime } from '../../runtime/rows';
import type { Runtime } from '../../runtime/runtime';
import type { Value } from '../../runtime/values';
import { needDouble } from '../numbers';

function sleep({ io }: Runtime, duration: Value): null {
  const seconds = needDouble(duration, 'sleep');
  if (!(seconds >= 0)) fail('ValueError', 'the time to sleep must be 0 or more');
  if (seconds === Infinity) fail('OverflowError', 'the time to sleep is too long');
  io.sleep(seconds);
  return null;
}

export default [
  define(
    '(time)',
    'float',
    'reads',
    'The seconds since 1970.',
    withRuntime(({ io }) => toFloat(io.time())),
  ),
  define(
    '(monotonic)',
    'float',
    'reads',
    'Seconds on a clock that never goes back.',
    withRuntime(({ io }) => toFloat(io.monotonic())),
  ),
  define('(sleep seconds)', 'null', 'acts', 'Waits.', withRuntime(sleep)),
];
