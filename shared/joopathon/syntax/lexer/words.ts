import { BUILT_IN_FUNCTION_NAMES } from '../../catalog/built-in-names';
import { lazyPattern } from '../../../text/lazy-pattern';
import { KEYWORDS } from './keywords';
import { OPERATORS } from './operators';
import { Category, type Token } from './token';

type KnownWord = Pick<Token, 'category' | 'word'>;

/** Every word with a fixed meaning, by its spelling. */
export const KNOWN_WORDS: ReadonlyMap<string, KnownWord> = knownWords();

function knownWords(): Map<string, KnownWord> {
  const words = new Map<string, KnownWord>();
  for (const name of BUILT_IN_FUNCTION_NAMES) {
    words.set(name, { category: Category.BuiltInFunction, word: '' });
  }
  for (const { word } of KEYWORDS) words.set(word, { category: Category.Keyword, word });
  for (const { symbol, keyword } of OPERATORS) {
    words.set(keyword, { category: Category.Keyword, word: symbol ?? keyword });
    if (symbol !== null) words.set(symbol, { category: Category.Operator, word: symbol });
  }
  return words;
}

const ASCII_IDENTIFIER = /^_?[A-Za-z][\w-]*$/;
const identifierStart = lazyPattern('^_?\\p{L}');
const notInIdentifier = lazyPattern('[^\\p{L}\\p{Nd}\\p{M}_-]');

const FORMS: readonly (readonly [RegExp, Category])[] = [
  [/^-?\d+$/, Category.Decimal],
  [/^-?\d+(?:\.\d*)?(?:[eE][+-]?\d+)?$/, Category.Float],
  [/^__[a-z]+__$/, Category.SystemFunction],
  [/^-?0[xX][\da-fA-F]+$/, Category.Hexadecimal],
  [/^-?0[bB][01]+$/, Category.Binary],
  [/^-?0[oO][0-7]+$/, Category.Octal],
  [/^-?\d+[lL]$/, Category.Long],
];

/** The category of a word that is not one of the known words. */
export function classifyWord(word: string): Category {
  if (ASCII_IDENTIFIER.test(word)) return Category.Identifier;
  for (const [form, category] of FORMS) if (form.test(word)) return category;
  if (identifierStart().test(word) && !notInIdentifier().test(word)) return Category.Identifier;
  if (word.includes('\\')) return Category.BadEscape;
  return word.includes('.') ? Category.BadPeriod : Category.BadSymbol;
}

/** Whether the text, all of it, can name a variable, a function or a member. */
export function isName(text: string): boolean {
  const category = KNOWN_WORDS.get(text)?.category ?? classifyWord(text);
  return category >= Category.BuiltInFunction && category <= Category.Identifier;
}

/** Names are compared in NFC. */
export function normalizeName(text: string): string {
  return /[\u0080-\uffff]/.test(text) ? text.normalize('NFC') : text;
}
