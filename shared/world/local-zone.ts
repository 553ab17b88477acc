/** What a host's `Date` objects tell of its time zone. */
import type { Calls } from './io';

/** They reach some 270,000 years on either side of 1970. */
const FARTHEST_SECONDS = 8e12;
/** Each knows the usual letters for the zones of its own part of the world. */
const LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-ZA', 'en-CA'];

/** In seconds. `getTimezoneOffset` would drop the odd seconds of old zones. */
function offsetOf(date: Date): number {
  const days = ((date.getDay() - date.getUTCDay() + 8) % 7) - 1;
  const hours = days * 24 + date.getHours() - date.getUTCHours();
  const minutes = hours * 60 + date.getMinutes() - date.getUTCMinutes();
  return minutes * 60 + date.getSeconds() - date.getUTCSeconds();
}

/** Where no letters are known, it is the offset, as in `+03` or `+0545`. */
function nameOf(date: Date): string {
  for (const locale of LOCALES) {
    const text = date.toLocaleDateString(locale, { timeZoneName: 'short' });
    const letters = /\s([a-z]+)$/i.exec(text);
    if (letters) return letters[1];
  }
  const offset = offsetOf(date);
  const minutes = Math.floor(Math.abs(offset) / 60);
  const digits = String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0');
  return (offset < 0 ? '-' : '+') + digits.replace(/00$/, '');
}

export function localZone(dateAt: (milliseconds: number) => Date): Calls<'zone'> {
  const at = (seconds: number): Date =>
    dateAt(Math.min(Math.max(seconds, -FARTHEST_SECONDS), FARTHEST_SECONDS) * 1000);
  return {
    zoneOffset: (seconds) => offsetOf(at(seconds)),
    zoneName: (seconds) => nameOf(at(seconds)),
  };
}
