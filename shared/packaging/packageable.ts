import { bytecode } from '../joopathon/bytecode-language';
import { joopathon } from '../joopathon/language';
import { languageOf } from '../registry/languages';

/** Why the program that starts at a file cannot be packaged, to follow a command's name; or null. */
export function objectionToPackaging(entry: string): string | null {
  const language = languageOf(entry) ?? joopathon;
  if (language === joopathon || language === bytecode) return null;
  return `does not apply to ${language.name}, which has no byte code`;
}
