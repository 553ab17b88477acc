import CaseSensitive from '@lucide/svelte/icons/case-sensitive';
import Regex from '@lucide/svelte/icons/regex';
import WholeWord from '@lucide/svelte/icons/whole-word';

/** The switches of a search, in one file or in the project. Each names a field of the query. */
export const FIND_OPTIONS = [
  { name: 'caseSensitive', label: 'Match case', icon: CaseSensitive },
  { name: 'wholeWord', label: 'Match whole word', icon: WholeWord },
  { name: 'regexp', label: 'Use regular expression', icon: Regex },
] as const;
