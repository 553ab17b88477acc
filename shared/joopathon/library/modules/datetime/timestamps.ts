/** Between the seconds since 1970 and what a clock shows, in a given zone or in the system's own. */
import type { Io } from '../../../../world/io';
import { isNumeric } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import { addInts, divideInts, multiplyInts, toDouble, wholeToInt } from '../../../runtime/numbers';
import { wrongType } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';
import { DAY, EPOCH_ORDINAL, needInCalendar, SECOND } from './calendar';
import { DateTime } from './moments';
import { TimeZone } from './timezone';

const DAY_IN_SECONDS = DAY / SECOND;

export function needTimestamp(value: Value): number {
  if (!isNumeric(value)) return wrongType('a timestamp', 'an int or a float', value);
  const size = Math.abs(Number(wholeToInt(Math.trunc(toDouble(value)))));
  return size < 2 ** 63 ? toDouble(value) : fail('OverflowError', 'the timestamp is too large');
}

/** A null zone stands for the system's. */
export function fromTimestamp(io: Io, timestamp: number, zone: TimeZone | null): DateTime {
  const exact = (timestamp % 1) * SECOND;
  const isOddTie = Math.abs(exact % 1) === 0.5 && Math.round(exact) % 2 !== 0;
  const rounded = Math.round(exact) - Number(isOddTie);
  const carried = Math.floor(rounded / SECOND);
  const [seconds, microsecond] = [Math.trunc(timestamp) + carried, rounded - carried * SECOND];
  if (zone) return showing(seconds, microsecond, null, 0).moved(0, zone.offset, zone);
  const shown = seconds + io.zoneOffset(seconds);
  return showing(shown, microsecond, null, Number(shown - localOffset(io, shown, 0) !== seconds));
}

function showing(
  seconds: number,
  microsecond: number,
  zone: TimeZone | null,
  fold: number,
): DateTime {
  const days = Math.floor(seconds / DAY_IN_SECONDS);
  const clock = (seconds - days * DAY_IN_SECONDS) * SECOND + microsecond;
  return new DateTime(needInCalendar(EPOCH_ORDINAL + days, 'ValueError'), clock, zone, fold);
}

/**
 * The system's offset when its clock shows these seconds since 1970. Where a change of offset repeats
 * or skips that reading, fold 0 takes the offset from before the change, and fold 1 that from after.
 */
function localOffset(io: Io, shown: number, fold: number): number {
  const toPreferred = fold ? DAY_IN_SECONDS : -DAY_IN_SECONDS;
  const preferred = io.zoneOffset(shown + toPreferred);
  const other = io.zoneOffset(shown - preferred);
  return other === preferred || io.zoneOffset(shown - other) !== other ? preferred : other;
}

/** In microseconds. */
function offsetOf(io: Io, { ordinal, clock, zone, fold }: DateTime): number {
  return zone?.offset ?? localOffset(io, wholeSeconds(ordinal, clock), fold) * SECOND;
}

function wholeSeconds(ordinal: number, clock: number): number {
  return (ordinal - EPOCH_ORDINAL) * DAY_IN_SECONDS + Math.floor(clock / SECOND);
}

export function toTimestamp(io: Io, moment: DateTime): number {
  const midnight = multiplyInts(moment.ordinal - EPOCH_ORDINAL, DAY);
  return divideInts(addInts(midnight, moment.clock - offsetOf(io, moment)), SECOND);
}

export function inZone(io: Io, moment: DateTime, wanted: TimeZone | null): DateTime {
  if (wanted && wanted === moment.zone) return moment;
  const universal = moment.moved(0, -offsetOf(io, moment));
  const seconds = wholeSeconds(universal.ordinal, universal.clock);
  const zone = wanted ?? new TimeZone(io.zoneOffset(seconds) * SECOND, io.zoneName(seconds));
  return universal.moved(0, zone.offset, zone);
}
