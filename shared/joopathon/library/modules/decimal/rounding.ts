import { toInt, type Int } from '../../../code/scalars';
import { addInts, moduloInts } from '../../../runtime/numbers';
import { digitCount, SMALL_DIGITS, SMALL_POWERS, tenTo } from './digits';

export const ROUNDINGS = {
  ROUND_HALF_EVEN: 'To the nearest, with a tie going to the even digit. This is the default.',
  ROUND_HALF_UP: 'To the nearest, with a tie going away from zero.',
  ROUND_HALF_DOWN: 'To the nearest, with a tie going toward zero.',
  ROUND_UP: 'Away from zero.',
  ROUND_DOWN: 'Toward zero.',
  ROUND_CEILING: 'Toward the greater number.',
  ROUND_FLOOR: 'Toward the lesser number.',
  ROUND_05UP: 'Toward zero, unless that would leave 0 or 5 as the last digit.',
};

export type Rounding = keyof typeof ROUNDINGS;

export interface Rounded {
  readonly kept: Int;
  readonly isExact: boolean;
}

/** Drops one or more digits from the end of a coefficient. */
export function roundOff(size: Int, count: number, isNegative: boolean, how: Rounding): Rounded {
  let kept: Int = 0;
  let isExact = size === 0;
  let pastHalf = -1;
  if (typeof size === 'number') {
    if (count <= SMALL_DIGITS) {
      const unit = SMALL_POWERS[count];
      kept = Math.floor(size / unit);
      isExact = size === kept * unit;
      pastHalf = 2 * (size - kept * unit) - unit;
    }
  } else if (count < 100 || count <= digitCount(size)) {
    const unit = tenTo(count);
    const quotient = size / unit;
    const twiceRest = (size - quotient * unit) * 2n;
    kept = toInt(quotient);
    isExact = twiceRest === 0n;
    pastHalf = twiceRest < unit ? -1 : twiceRest > unit ? 1 : 0;
  }
  const isRaised = !isExact && goesAway(how, kept, pastHalf, isNegative);
  return { kept: isRaised ? addInts(kept, 1) : kept, isExact };
}

/** Whether an inexact number moves away from zero. What was dropped is half a unit plus `pastHalf`. */
export function goesAway(how: Rounding, kept: Int, pastHalf: number, isNegative: boolean): boolean {
  switch (how) {
    case 'ROUND_HALF_EVEN':
      return pastHalf > 0 || (pastHalf === 0 && moduloInts(kept, 2) === 1);
    case 'ROUND_HALF_UP':
      return pastHalf >= 0;
    case 'ROUND_HALF_DOWN':
      return pastHalf > 0;
    case 'ROUND_UP':
      return true;
    case 'ROUND_DOWN':
      return false;
    case 'ROUND_CEILING':
      return !isNegative;
    case 'ROUND_FLOOR':
      return isNegative;
    case 'ROUND_05UP':
      return moduloInts(kept, 5) === 0;
  }
}
