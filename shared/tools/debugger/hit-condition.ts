const COMPARISONS: Record<string, (hits: number, count: number) => boolean> = {
  '': (hits, count) => hits === count,
  '=': (hits, count) => hits === count,
  '==': (hits, count) => hits === count,
  '>': (hits, count) => hits > count,
  '>=': (hits, count) => hits >= count,
  '<': (hits, count) => hits < count,
  '<=': (hits, count) => hits <= count,
  '%': (hits, count) => hits % count === 0,
};

export const HIT_CONDITION_HELP = 'A hit count is written as 5, >= 5, < 5 or % 5.';

/** Null if the text is no hit condition. */
export function parseHitCondition(text: string): ((hits: number) => boolean) | null {
  const [, operator, digits] = /^\s*(==?|[<>]=?|%|)\s*(\d+)\s*$/.exec(text) ?? [];
  return digits === undefined ? null : (hits) => COMPARISONS[operator](hits, Number(digits));
}
