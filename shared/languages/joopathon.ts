import { SOURCE_EXTENSIONS } from '../project/module-files';
import type { Language } from './language';

export const joopathon: Language = {
  id: 'joopathon',
  name: 'Joopathon',
  extensions: SOURCE_EXTENSIONS,
  execution: async () => (await import('./joopathon-execution')).execution,
  debugging: async () => (await import('../debugger/joopathon/debugging')).debugging,
  lexicon: async () => (await import('../syntax/lexicon')).lexicon,
  editing: async () => (await import('../syntax/editing')).editing,
  formatting: () => import('../syntax/format'),
  intelligence: async () => (await import('../analysis/service/intelligence')).intelligence,
  interaction: async () => (await import('../console/joopathon-console')).interaction,
  testing: async () => (await import('../testing/joopathon-testing')).testing,
};
