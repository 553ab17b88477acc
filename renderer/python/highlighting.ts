import { HighlightStyle, LRLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags, type Tag } from '@lezer/highlight';
import { parser } from '@lezer/python';
import { colours } from '../syntax/colours';

/** Python's tokens take the colours of ours. */
const TOKENS: Readonly<Record<string, readonly Tag[]>> = {
  keyword: [tags.keyword, tags.bool, tags.meta],
  function: [tags.function(tags.variableName), tags.function(tags.propertyName)],
  class: [tags.className],
  string: [tags.string, tags.escape],
  number: [tags.number],
  operator: [tags.operator, tags.modifier],
  comment: [tags.comment],
  punctuation: [tags.punctuation, tags.derefOperator],
};

export const pythonHighlighting: Extension = [
  LRLanguage.define({ name: 'python', parser }),
  colours,
  syntaxHighlighting(
    HighlightStyle.define(
      Object.entries(TOKENS).map(([name, tag]) => ({ tag, class: `token-${name}` })),
    ),
  ),
];
