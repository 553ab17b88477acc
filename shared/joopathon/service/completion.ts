import type { Completions } from '../../language/intelligence';
import { Category, isCommentToken, isLiteralToken } from '../syntax/lexer/token';
import type { Module } from '../resolver/symbols/module';
import { Context } from './completion-context';
import { itemOf, stepOf, type Offer } from './completion-items';
import type { Occurrences } from './occurrences';
import { isMemberForm, readCursor } from './open-forms';

/** Past this many, only those that fit the word so far are listed, and no more of them. */
const MOST_LISTED = 500;

export function completeAt(
  module: Module,
  offset: number,
  occurrences: Occurrences,
  isUnasked: boolean,
): Completions | null {
  const { token, forms } = readCursor(module.tree, offset);
  if (token && (isCommentToken(token) || isLiteralToken(token))) return null;
  if (token && (token.category === Category.Operator || module.source.slice(token).includes('"'))) {
    return null;
  }
  if (isUnasked && !isMemberForm(forms, 0) && forms[0].parts.at(-1)?.word !== 'import') return null;
  const scope = occurrences.project.analysis(module).scopeAt(offset);
  const context = new Context(forms, offset, scope, occurrences);
  if (isUnasked && !context.isImport && !context.knowsReceiver) return null;
  const seen = new Set<string>();
  let offers = context.offers().filter((offer) => {
    return offer.kind === 'snippet' || seen.size < seen.add(labelOf(offer)).size;
  });

  const span = token ?? { start: offset, end: offset };
  const isIncomplete = offers.length > MOST_LISTED;
  if (isIncomplete) {
    const typed = module.source.text.slice(span.start, offset).toLowerCase();
    const fits = offers.filter((offer) => labelOf(offer).toLowerCase().includes(typed));
    offers = fits.slice(0, MOST_LISTED);
  }
  const describe = isMemberForm(forms, 0) && !context.isImport ? stepOf : itemOf;
  const items = offers.map((offer) => ('label' in offer ? offer : describe(offer)));
  return { span, items, isIncomplete };
}

function labelOf(offer: Offer): string {
  return 'label' in offer ? offer.label : offer.name;
}
