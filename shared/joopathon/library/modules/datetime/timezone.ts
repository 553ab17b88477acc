import { stringRepr } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import { keyOfType } from '../../../runtime/keys';
import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { form } from '../../../runtime/repr';
import { constant, define } from '../../../runtime/rows';
import { toStr } from '../../../runtime/strings';
import { needString, wrongType } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';
import { DAY, MINUTE } from './calendar';
import { offsetText } from './iso-format';
import { TimeDelta, TIMEDELTA } from './timedelta';

export class TimeZone extends LibraryObject {
  constructor(
    /** The microseconds by which it is ahead of UTC. */
    readonly offset: number,
    private readonly name: string | null = null,
  ) {
    super();
    if (Math.abs(offset) >= DAY)
      fail('ValueError', 'a timezone must be less than 24 hours from UTC');
  }

  get type(): LibraryType {
    return TIMEZONE;
  }

  get delta(): TimeDelta {
    return new TimeDelta(0, this.offset);
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof TimeZone ? this.offset === other.offset : undefined;
  }

  override asKey(): Value {
    return keyOfType(TIMEZONE, [this.offset]);
  }

  override show(): string {
    if (this === UTC) return '(: timezone utc)';
    return form('timezone', [
      this.delta.show(),
      ...(this.name === null ? [] : [stringRepr(this.name)]),
    ]);
  }

  override str(): string {
    return this.name ?? (this.offset === 0 ? 'UTC' : `UTC${offsetText(this.offset)}`);
  }
}

export const UTC = new TimeZone(0);

export function zoneAt(offset: number | null): TimeZone | null {
  return offset === null ? null : offset === 0 ? UTC : new TimeZone(offset);
}

export function newTimeZone(offset: Value, name?: Value): TimeZone {
  if (!(offset instanceof TimeDelta))
    return wrongType('the offset of a timezone', 'a timedelta', offset);
  const total = Number(offset.total);
  return name === undefined
    ? zoneAt(total)!
    : new TimeZone(total, needString(name, 'the name of a timezone'));
}

export function needZone(value: Value = null): TimeZone | null {
  return value === null || value instanceof TimeZone
    ? value
    : wrongType('a zone', 'a timezone or null', value);
}

export const TIMEZONE: LibraryType = new LibraryType('timezone', {
  objects: TimeZone,
  members: () => [
    define(
      '(utcoffset moment)',
      TIMEDELTA,
      'pure',
      'How far it is ahead of UTC, at any moment.',
      (self: TimeZone) => self.delta,
    ),
    define('(tzname moment)', 'str', 'pure', 'Its name.', (self: TimeZone) => toStr(self.str())),
    define(
      '(dst moment)',
      'null',
      'pure',
      'Null, as a fixed offset knows of no summer time.',
      () => null,
    ),
  ],
  classMembers: () => [
    constant('utc', TIMEZONE, 'Universal time.', UTC),
    constant('min', TIMEZONE, 'The zone farthest behind UTC.', new TimeZone(MINUTE - DAY)),
    constant('max', TIMEZONE, 'The zone farthest ahead of UTC.', new TimeZone(DAY - MINUTE)),
  ],
});
