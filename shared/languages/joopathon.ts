import { SOURCE_EXTENSIONS } from '../project/module-files';
import type { Language } from './language';

/** Without one of these words nothing recurses, and without both of the others nothing piles up. */
const MAY_RECURSE = /\b(i?defun|defimp|lambda|compile|import)\b/;
const MAY_LOOP = /\b(while|for)\b/;
const MAY_STORE = /[=:]|set|dot|rplac|utpush/;

/** No shorter text can nest deeply enough to fill an ordinary stack. */
const LONGEST_SHALLOW_TEXT = 1000;

export const joopathon: Language = {
  id: 'joopathon',
  name: 'Joopathon',
  extensions: SOURCE_EXTENSIONS,
  needsRoom(entry, files) {
    const text = files.read(entry)?.text ?? '';
    if (text.length > LONGEST_SHALLOW_TEXT || MAY_RECURSE.test(text)) return true;
    return MAY_LOOP.test(text) && MAY_STORE.test(text);
  },
  execution: async () => (await import('./joopathon-execution')).execution,
  debugging: async () => (await import('../debugger/joopathon/debugging')).debugging,
  lexicon: async () => (await import('../syntax/lexicon')).lexicon,
  editing: async () => (await import('../syntax/editing')).editing,
  formatting: () => import('../syntax/format'),
  intelligence: async () => (await import('../analysis/service/intelligence')).intelligence,
  interaction: async () => (await import('../console/joopathon-console')).interaction,
  testing: async () => (await import('../testing/joopathon-testing')).testing,
};
