import { closestMatch } from '../../text/did-you-mean';

export interface UnknownWord {
  readonly message: string;
  readonly hint?: string;
  /** What to write instead, where that is one token. */
  readonly replacement?: string;
}

const LEFT_OUT = /^(?:(?:f|e|unix|socket|clock|io|random|image):.|include$|n:random$)/;

/** What other Forths call a word. */
const FORTH_NAMES = new Map([
  ['.', 'n:put'],
  ['.s', 'dump-stack'],
  ['emit', 'c:put'],
  ['type', 's:put'],
  ['cr', 'nl'],
  ['space', 'sp'],
  ['words', 'd:words'],
  ['@', 'fetch'],
  ['!', 'store'],
  ['=', 'eq?'],
  ['<>', '-eq?'],
  ['<', 'lt?'],
  ['>', 'gt?'],
  ['<=', 'lteq?'],
  ['>=', 'gteq?'],
  ['2dup', 'dup-pair'],
  ['2drop', 'drop-pair'],
  ['>r', 'push'],
  ['r>', 'pop'],
  ['\\', '//'],
]);

/** Says that a name is none of the known ones, and what may have been meant. */
export function unknownWord(name: string, known: readonly string[]): UnknownWord {
  return { message: `unknown word \`${name}\``, ...advice(name, known) };
}

function advice(name: string, known: readonly string[]): Omit<UnknownWord, 'message'> {
  if (/^-?\d+$/.test(name)) {
    const replacement = `#${name}`;
    return { hint: `a number takes a prefix: \`${name}\` is written \`#${name}\``, replacement };
  }
  if (/^\.?-?\d*\.?\d+$/.test(name)) return { hint: 'numbers are whole here; floats are left out' };
  if (LEFT_OUT.test(name)) {
    return {
      hint: 'the words for floats, the system, devices and random numbers are left out here',
    };
  }
  if (name === ':') return { hint: 'a definition starts `:name`, with no space after the colon' };
  if (/^(?:\.?"|[“‘’])/.test(name)) {
    return { hint: "a string starts with `'` and has `_` for each space, as in `'two_words`" };
  }
  if (/\s/.test(name)) return { hint: 'it holds a special space, which does not separate words' };
  if (/[^(]\)$/.test(name)) {
    return { hint: 'a comment in parentheses is one token: write `(two_words)`, or use `//`' };
  }
  if (/^[[{].|.[\]};]$/.test(name) && known.includes(name.replace(/^[[{]|[\]};]$/g, ''))) {
    return { hint: 'brackets and `;` are words, so each needs a space on both sides' };
  }
  const replacement =
    FORTH_NAMES.get(name.toLowerCase()) ??
    closestMatch(name, known) ??
    known.find((other) => other === `n:${name}`);
  return replacement === undefined ? {} : { hint: `did you mean \`${replacement}\`?`, replacement };
}
