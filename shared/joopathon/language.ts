import { SOURCE_EXTENSIONS } from '../project/module-files';
import type { Language } from '../language/language';

export const joopathon: Language = {
  id: 'joopathon',
  name: 'Joopathon',
  extensions: SOURCE_EXTENSIONS,
  execution: async () => (await import('./source-execution')).execution,
  debugging: async () => (await import('./debugging/debugging')).debugging,
  profiling: async () => (await import('./profiling')).sourceProfiling,
  lexicon: async () => (await import('./syntax/lexicon')).lexicon,
  editing: async () => (await import('./syntax/editing')).editing,
  formatting: () => import('./syntax/formatter/format'),
  intelligence: async () => (await import('./service/intelligence')).intelligence,
  interaction: async () => (await import('./console/joopathon-console')).interaction,
  testing: async () => (await import('./testing/testing')).testing,
  advice: () => import('./from-python/advice'),
  pythonView: () => import('./infix/infix'),
  pythonPasting: () => import('./from-python/pasting'),
};
