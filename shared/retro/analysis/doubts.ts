/** A program can change how the rest of it is read. This gathers the signs that it may have. */
import type { SurveyedToken } from './surveyor';
import { builtInEntries, builtInName, type Entry } from './vocabulary';

const BASES = new Map(Object.entries({ binary: 2, octal: 8, decimal: 10, hex: 16 }));
const ANY_BASE = 36;
const EVALUATORS = ['s:evaluate', 'interpret'];
const ENTRY_MAKERS = [...EVALUATORS, 'prefix::', 'sigil::', 'Dictionary'];
const STATE_CHANGERS = ['[', ']', '{', '}', ';', 'Compiler', 'prefix::', 'sigil::'];
const SCOPE_WORDS = ['{{', '---reveal---', '}}'];
/** Through a hook, or under another name, each of these can make any text harmless. */
const TOKEN_TAKERS = ['interpret', 'err:notfound', '//', 'script:ignore-to-eol'];
const NAME_AND_LINK_FIELDS = ['d:name', 'd:last.name', 'd:link'];
const WRITERS = ['store', 'store-next', 's:store', 's:copy', 'copy', 'fill', 'buffer:set'];
/** How many tokens may lead from a field to the word that writes to it. */
const WRITE_REACH = 3;

export class Doubts {
  isStateKnown = true;
  isScopeKnown = true;
  /** Whether words may have been made that the text does not show. */
  mayHaveNewNames = false;
  /** Whether the program handles unknown tokens itself, or has ended. */
  takesAnyToken = false;

  private lastBase = 10;
  private isBaseKnown = true;
  /** The parts of the strings so far, any of which may have become a name. */
  private readonly quotedNames = new Set<string>();
  /** The built-in words among them, which count as used once strings are looked up. */
  private readonly quotedWords: Entry[] = [];
  private looksUpStrings = false;
  /** The built-in words that the last few tokens named, the latest first. */
  private recent: (string | undefined)[] = [];

  /** The base in which a number must be well formed. */
  get base(): number {
    return this.isBaseKnown ? this.lastBase : ANY_BASE;
  }

  isLikelyMade(name: string): boolean {
    return this.mayHaveNewNames && this.quotedNames.has(name);
  }

  learnFrom(token: SurveyedToken, isCompiling: boolean): void {
    const { prefix, text, word } = token;
    if (prefix && text.startsWith("'")) this.noteString(text.slice(1));
    // A program's own handler gets a string too.
    else if (prefix?.origin) this.quotedNames.add(text.slice(1));
    if (word && !word.origin) this.noteWord(word, prefix !== undefined, isCompiling);
    if (this.looksUpStrings) {
      for (const quoted of this.quotedWords.splice(0)) this.noteQuotedWord(quoted);
    }
    this.recent = [builtInName(word), ...this.recent.slice(0, WRITE_REACH - 1)];
  }

  private noteString(text: string): void {
    for (const part of text.split('_')) {
      for (const name of [part, part.slice(1)]) this.quotedNames.add(name);
      const word = builtInEntries().get(part.replace(/^[&|@!](?=.)/, ''));
      if (word) this.quotedWords.push(word);
    }
  }

  private noteQuotedWord(word: Entry): void {
    this.noteIndirectUse(word);
    if (TOKEN_TAKERS.includes(word.name)) this.takesAnyToken = true;
  }

  private noteWord(word: Entry, isPrefixed: boolean, isCompiling: boolean): void {
    const { name } = word;
    if (name === 'script:abort-include') this.takesAnyToken = true;
    const runsNow = !isPrefixed && (!isCompiling || word.handler === 'class:macro');
    if (runsNow) this.lastBase = BASES.get(name) ?? this.lastBase;
    else this.noteIndirectUse(word);

    if (name === 'Base') this.isBaseKnown = false;
    if (name === 'Compiler' || name.endsWith('::')) this.isStateKnown = false;
    if (name === 'd:lookup' || EVALUATORS.includes(name)) this.looksUpStrings = true;
    if (ENTRY_MAKERS.includes(name) || this.writesToEntry(name)) this.mayHaveNewNames = true;
    const isHooked = name === 'set-hook' && this.recent[0] === 'interpret';
    if (isHooked || (name === 'bye' && runsNow)) this.takesAnyToken = true;
    if (name === 'err:notfound' && isPrefixed) this.takesAnyToken = true;
  }

  /** The word may run at any time from here on, with nothing in the text to show when. */
  private noteIndirectUse({ name, makes }: Entry): void {
    if (name === 'Base' || BASES.has(name)) this.isBaseKnown = false;
    if (STATE_CHANGERS.includes(name)) this.isStateKnown = false;
    if (SCOPE_WORDS.includes(name)) this.isScopeKnown = false;
    if (makes || ENTRY_MAKERS.includes(name)) this.mayHaveNewNames = true;
  }

  /** A new name or link changes which words are found. An entry's address is that of its link. */
  private writesToEntry(name: string): boolean {
    if (!WRITERS.includes(name)) return false;
    const [last] = this.recent;
    if (last === 'd:last' || last === 'd:lookup') return true;
    return this.recent.some((field) => NAME_AND_LINK_FIELDS.includes(field ?? ''));
  }
}
