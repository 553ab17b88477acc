import { SOURCE_EXTENSIONS } from '../project/module-files';
import type { Language } from './language';

/** Without one of these words, no code runs twice. */
const MAY_REPEAT = /\b(while|for|i?defun|defimp|lambda|compile|import)\b/;

/** No shorter text can nest deeply enough to fill an ordinary stack. */
const LONGEST_SHALLOW_TEXT = 1000;

export const joopathon: Language = {
  id: 'joopathon',
  name: 'Joopathon',
  extensions: SOURCE_EXTENSIONS,
  needsRoom(entry, files) {
    const text = files.read(entry)?.text ?? '';
    return text.length > LONGEST_SHALLOW_TEXT || MAY_REPEAT.test(text);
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
