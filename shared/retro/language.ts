import type { Language } from '../language/language';

export const retro: Language = {
  id: 'retro',
  name: 'RETRO',
  extensions: ['.retro', '.forth'],
  hasTestFences: true,
  execution: async () => (await import('./execution')).execution,
  lexicon: async () => (await import('./lexicon')).lexicon,
  editing: async () => (await import('./editing')).editing,
  intelligence: async () => (await import('./analysis/intelligence')).intelligence,
  debugging: async () => (await import('./debugging/debugging')).debugging,
  interaction: async () => (await import('./interaction')).interaction,
};
