/** Values are shown shortened. These keep a shortened one from being copied or stored as if whole. */
import type { Shown } from '../../../shared/language/debugging';
import { TOO_LONG_TO_COPY } from '../../../shared/protocol/debug';
import { RequestError } from './requests';

const LONGEST_FULL_VALUE = 10_000_000;
/** So much of the text before a preview's `…` tells it from one that the user meant. */
const CUT_CONTEXT = 8;

export function fullValue(value: Shown, limit = LONGEST_FULL_VALUE): string | null {
  return value.fullText ? value.fullText(Math.min(limit, LONGEST_FULL_VALUE)) : value.text;
}

export function valueToCopy(value: Shown): string {
  const text = fullValue(value);
  if (text === null) throw new RequestError(TOO_LONG_TO_COPY);
  return text;
}

/** Other editors offer the preview for editing, and send back what the user made of it. */
export function refuseIfShortened(old: Shown, text: string): void {
  const cut = old.text.lastIndexOf('…');
  const stump = old.text.slice(Math.max(0, cut - CUT_CONTEXT), cut + 1);
  if (cut < 0 || !text.includes(stump) || fullValue(old)?.includes(stump)) return;
  throw new RequestError(
    'This is the shortened preview, and the rest would be lost. Use Copy Value to get all of it.',
  );
}
