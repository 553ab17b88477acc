/** The host has upper and lower case only, and title case differs from both in a few letters. */

/** Each stands for two letters, and lies between its own upper and lower case. */
const TITLE_DIGRAPHS = 'ǅǈǋǲ';
const GEORGIAN = /[\u10d0-\u10ff]/;
const IOTA_SUBSCRIPT = '\u0345';

/** One character as it is written at the start of a word. */
export function titleCase(character: string): string {
  const upper = character.toUpperCase();
  if (character < '\x80') return upper;
  if (GEORGIAN.test(character)) return character;
  // Its upper case is an apostrophe and then the capital.
  if (character === 'ŉ') return upper;
  for (const digraph of TITLE_DIGRAPHS) if (digraph.toUpperCase() === upper) return digraph;

  const [capital, ...expansion] = upper;
  if (expansion.length > 0 && character.normalize('NFD').endsWith(IOTA_SUBSCRIPT)) {
    // Upper case writes the iota out, and title case leaves it below its letter.
    const marked = upper.slice(0, -1) + IOTA_SUBSCRIPT;
    const composed = marked.normalize('NFC');
    return composed.length === 1 ? composed : marked;
  }
  return capital + expansion.join('').toLowerCase();
}
