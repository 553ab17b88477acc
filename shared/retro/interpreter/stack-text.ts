import type { Machine } from '../machine/machine';

const MOST_ITEMS = 32;

/** The top of the data stack on one line, the deepest item first. */
export function describeStack({ stack }: Machine): string {
  const top = stack.subarray(-MOST_ITEMS).join(' ');
  return stack.length > MOST_ITEMS ? `… ${top}` : top;
}
