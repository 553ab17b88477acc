/** Where the cursor is in a comprehension, or in a tuple of names, that is still being typed. */
import type { OpenForm } from './open-forms';

/** The word before the cursor, or before the `(tuple …)` and `(* …)` that it is in. */
export function wordBeforePattern(forms: readonly OpenForm[]): string | undefined {
  const around = forms.find(({ parts, isStatement }) => {
    const isPattern = ['tuple', '*'].includes(parts.at(0)?.word ?? '') && !hasClause(parts);
    return isStatement || !isPattern;
  });
  return around?.parts.at(-1)?.word;
}

function hasClause(parts: OpenForm['parts']): boolean {
  return parts.some(({ word }) => word === 'for');
}

/** Whether the last `for` has its names, and no `in` yet. */
export function awaitsIn({ parts }: OpenForm): boolean {
  const words = parts.map(({ word }) => word);
  return words.lastIndexOf('for') > words.lastIndexOf('in');
}

/** The keywords that could start a clause at the cursor. */
export function clauseWordsFor({ parts }: OpenForm): string[] {
  if (hasClause(parts)) return ['in', 'if'].includes(parts.at(-2)!.word) ? ['for', 'if'] : [];
  const [head] = parts;
  const takesClauses = head.isName || ['lyst', 'jist', 'tuple', 'dict'].includes(head.word);
  return takesClauses && parts.length === 2 ? ['for'] : [];
}
