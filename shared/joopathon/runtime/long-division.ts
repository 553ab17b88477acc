/** From about here on, V8 takes as long over a short quotient as over a long one. */
const LONG_BITS = 4096;
const LONG = 1n << BigInt(LONG_BITS);

/** A quotient of fewer bits is off by at most one when it is taken from twice as many top bits. */
const SHORT_BITS = 64;
const SHORT = 1n << BigInt(SHORT_BITS);

/** As `/` on bigints. */
export function truncatedQuotient(dividend: bigint, divisor: bigint): bigint {
  if (divisor < LONG || dividend < 0n) return dividend / divisor;
  const dropped = BigInt(roughBitLength(divisor) - 3 * SHORT_BITS);
  const estimate = (dividend >> dropped) / (divisor >> dropped);
  if (estimate >= SHORT) return dividend / divisor;
  return estimate * divisor > dividend ? estimate - 1n : estimate;
}

/** Too high by less than `SHORT_BITS`. A shift costs only as much as the bits that it leaves. */
function roughBitLength(value: bigint): number {
  const isShorter = (bits: number): boolean => value >> BigInt(bits) === 0n;
  let high = 2 ** 30;
  while (isShorter(high / 2)) high /= 2;
  for (let step = high / 4; step >= SHORT_BITS; step /= 2) if (isShorter(high - step)) high -= step;
  return high;
}
