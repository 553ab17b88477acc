import { retro } from '../retro/language';
import { bytecode } from '../joopathon/bytecode-language';
import { joopathon } from '../joopathon/language';
import type { Language } from '../language/language';

export const LANGUAGES: readonly Language[] = [joopathon, bytecode, retro];

/** The language that a file's extension names, in any letter case. */
export function languageOf(path: string): Language | null {
  const name = path.toLowerCase();
  return LANGUAGES.find(({ extensions }) => extensions.some((end) => name.endsWith(end))) ?? null;
}
