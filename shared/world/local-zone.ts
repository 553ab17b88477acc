/** The system's time zone, which every host of ours tells alike: through `Date` and `Intl`. */
import type { Calls } from './io';

/** `Date` knows of some 270,000 years on either side of 1970. */
const FARTHEST = 8e12;
/** Each knows the usual letters for the zones of its own part of the world. */
const LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-ZA', 'en-CA'];

function dateAt(seconds: number): Date {
  return new Date(Math.min(Math.max(seconds, -FARTHEST), FARTHEST) * 1000);
}

function zoneOffset(seconds: number): number {
  const local = dateAt(seconds);
  // `getTimezoneOffset` would drop the odd seconds of old zones.
  const shown = new Date(0);
  shown.setUTCFullYear(local.getFullYear(), local.getMonth(), local.getDate());
  shown.setUTCHours(
    local.getHours(),
    local.getMinutes(),
    local.getSeconds(),
    local.getMilliseconds(),
  );
  return (shown.getTime() - local.getTime()) / 1000;
}

/** Where no letters are known, it is the offset, as in `+03` or `+0545`. */
function zoneName(seconds: number): string {
  for (const locale of LOCALES) {
    const parts = new Intl.DateTimeFormat(locale, { timeZoneName: 'short' }).formatToParts(
      dateAt(seconds),
    );
    const name = parts.find(({ type }) => type === 'timeZoneName')!.value;
    if (/^[a-z]+$/i.test(name)) return name;
  }
  const offset = zoneOffset(seconds);
  const [hours, minutes] = new Date(Math.abs(offset) * 1000).toISOString().slice(11, 16).split(':');
  return (offset < 0 ? '-' : '+') + hours + (minutes === '00' ? '' : minutes);
}

export const LOCAL_ZONE: Calls<'zone'> = { zoneOffset, zoneName };
