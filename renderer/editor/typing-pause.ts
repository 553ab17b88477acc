import type { Text } from '@codemirror/state';

const CHARACTERS_PER_MILLISECOND = 1500;
const LONGEST_MS = 500;

/**
 * How long the keys must rest before work that goes over a whole text. In a long one, doing it
 * for each key would take frames from the typing.
 */
export function typingPause({ length }: Text): number {
  return Math.min(length / CHARACTERS_PER_MILLISECOND, LONGEST_MS);
}
