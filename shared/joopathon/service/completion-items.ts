import type { Completion } from '../../language/intelligence';
import { KEYWORDS, WITH, type Keyword } from '../syntax/lexer/keywords';
import { OPERATORS, type Operator } from '../syntax/lexer/operators';
import type { Binding } from '../resolver/symbols/bindings';
import { documentationOf, headingOf, kindOf } from './describe';

/** A binding is described only once it is sure to be listed. */
export type Offer = Binding | Completion;

export function itemOf(binding: Binding): Completion {
  const detail = binding.kind === 'local' ? undefined : headingOf(binding);
  const documentation = documentationOf(binding);
  return { label: binding.name, kind: kindOf(binding), detail, documentation };
}

/** A method is most often called, which in a `:` takes parentheses of its own. */
export function stepOf(binding: Binding): Completion {
  const item = itemOf(binding);
  if (item.kind !== 'method' && item.kind !== 'function') return item;
  const takesNone = item.detail?.includes(`(${binding.name})`);
  return { ...item, snippet: takesNone ? `(${binding.name})$0` : `(${binding.name} $0)` };
}

export function isCallable(binding: Binding): boolean {
  return ['method', 'function', 'class'].includes(kindOf(binding));
}

function keywordItem(label: string, { usage, help }: Keyword | Operator): Completion {
  return { label, kind: 'keyword', detail: usage, documentation: help };
}

export function keywords(role: Keyword['role']): Completion[] {
  return KEYWORDS.filter((each) => each.role === role).map((each) => keywordItem(each.word, each));
}

export function keywordsNamed(words: readonly string[]): Completion[] {
  return [...KEYWORDS, WITH]
    .filter(({ word }) => words.includes(word))
    .map((k) => keywordItem(k.word, k));
}

export function operators(role: Operator['role']): Completion[] {
  return OPERATORS.filter((each) => each.role === role).map((o) => keywordItem(o.keyword, o));
}
