import { EXTENSIONS } from './bytecode/format';
import type { Language } from '../language/language';

/** Linked Joopathon programs. They have no text, so there is nothing to edit or to scan. */
export const bytecode: Language = {
  id: 'joopathon-bytecode',
  name: 'Joopathon byte code',
  extensions: EXTENSIONS,

  execution: async () => (await import('./bytecode-execution')).execution,
  profiling: async () => (await import('./bytecode-profiling')).profiling,
  debugging: async () => (await import('./bytecode-debugging')).debugging,
};
