/** Follows what interpreting a file would do to the dictionary and the compiler, and runs nothing. */
import type { Span } from '../../text/source';
import { Reader, type Token } from '../source/reader';
import { Checker } from './checker';
import { Doubts } from './doubts';
import { builtInName, Vocabulary, type Definition, type Entry, type Origin } from './vocabulary';

export interface SurveyedToken extends Token {
  /** The handler that takes it, if it has a prefix. */
  readonly prefix?: Entry;
  /** The word that it names or defines, and the part of the token that does so. */
  word?: Entry;
  name: Span;
  /** The definition that it is in. */
  readonly owner: Definition | null;
  readonly isInQuote: boolean;
  /** A comment that starts with `//` is one token to the end of its line. */
  readonly isComment: boolean;
}

/** The prefixes that are followed by a name. */
export const NAMING_PREFIXES = '&@!|^';

const BRANCHES = ['[', '0;', 'if', '-if', 'if;', '-if;', 'choose', 'case', 's:case'];

const CLASS_SETTERS = new Map([
  ['immediate', 'class:macro'],
  ['data', 'class:data'],
  ['primitive', 'class:primitive'],
  ['does', 'class:word'],
]);

export class Surveyor {
  readonly tokens: SurveyedToken[] = [];
  readonly vocabulary = new Vocabulary();
  private readonly doubts = new Doubts();
  readonly checker = new Checker(this.vocabulary, this.doubts);
  readonly reader: Reader;
  /** The tokens so far that are not comments. */
  private readonly code: SurveyedToken[] = [];
  private readonly openers: Token[] = [];
  private owner: Definition | null = null;
  /** Whether a run of the owner may miss the present token. */
  private mayHaveBranched = false;

  constructor(text: string, readsTests: boolean) {
    this.reader = new Reader(text, readsTests);
    for (let token; (token = this.reader.next()) !== null;) this.take(this.identify(token, text));
    this.checker.finish(this.openers, this.owner);
  }

  /** Whether the text ends inside a definition or a quote. */
  get isCompiling(): boolean {
    return this.owner !== null || this.openers.length > 0;
  }

  private identify(token: Token, text: string): SurveyedToken {
    const { vocabulary, owner } = this;
    const [first] = token.text;
    const prefix = token.text === first ? undefined : vocabulary.findPrefix(first);
    const skipped = prefix && NAMING_PREFIXES.includes(first) ? 1 : 0;
    const word = prefix && skipped === 0 ? undefined : vocabulary.find(token.text.slice(skipped));
    const skipsLine = this.skipsLine(prefix ?? word);
    const { start } = token;
    const end = skipsLine ? this.reader.skipLine() : token.end;
    return {
      start,
      end,
      text: skipsLine ? text.slice(start, end) : token.text,
      prefix,
      word,
      name: { start: start + skipped, end: token.end },
      owner,
      isInQuote: this.openers.length > 0,
      isComment: skipsLine || (prefix !== undefined && first === '('),
    };
  }

  /** Whether `//` runs when the entry is handed to its class. */
  private skipsLine(entry: Entry | undefined): boolean {
    if (entry === undefined) return false;
    if (this.vocabulary.find(entry.handler)?.skipsLine) return true;
    return entry.skipsLine === true && (!this.isCompiling || entry.handler === 'class:macro');
  }

  private take(token: SurveyedToken): void {
    const { owner } = this;
    const previous = this.tokens.at(-1);
    this.tokens.push(token);
    if (token.isComment) {
      const isEffect = owner && previous?.end === owner.origin.name.end && token.prefix;
      if (isEffect && token.text.includes('-')) owner.effect = token.text.replace(/^\(|\)$/g, '');
      return;
    }
    this.checker.inspect(token);
    this.doubts.learnFrom(token, this.isCompiling);
    if (owner !== null && token.word?.skipsLine) this.passOnSkipping(owner);
    if (token.prefix) this.takePrefixed(token, token.prefix);
    else if (token.word) this.takeWord(token, token.word);
    if (owner !== null && token.word !== this.owner) owner.origin.end = token.end;
    this.code.push(token);
  }

  /** If the word skips only at times, there is no telling code from comment after it. */
  private passOnSkipping(owner: Definition): void {
    if (this.mayHaveBranched) this.doubts.takesAnyToken = true;
    else owner.skipsLine = true;
  }

  private takePrefixed(token: SurveyedToken, prefix: Entry): void {
    if (token.text.startsWith(':')) {
      this.owner = this.define(token, 'class:word', 'function', token.end);
      this.mayHaveBranched = false;
    } else if (prefix.makes && !this.isCompiling) {
      this.define(token, prefix.makes, 'variable', token.end);
    }
  }

  private takeWord(token: SurveyedToken, word: Entry): void {
    const name = builtInName(word);
    if (BRANCHES.includes(name ?? '')) this.mayHaveBranched = true;
    if (name === '[' || name === '{') {
      this.openers.push(token);
    } else if (name === ']' || name === '}') {
      this.checker.close(token, this.openers.pop());
    } else if (name === ';') {
      this.checker.leaveOpen(this.openers.splice(0));
      this.owner = null;
    } else if (!this.isCompiling) {
      this.act(token, word);
    } else if (this.owner !== null) {
      const handler = this.owner.makes && this.classSetBy(name);
      this.owner.makes = word.makes ?? handler ?? this.owner.makes;
    }
  }

  /** A word that runs as soon as it is read. */
  private act(token: SurveyedToken, word: Entry): void {
    const { vocabulary } = this;
    const name = builtInName(word);
    const handler = this.classSetBy(name);
    if (handler && vocabulary.newest) vocabulary.newest.handler = handler;
    if (name === '{{') vocabulary.openScope();
    if (name === '---reveal---') vocabulary.reveal();
    if (name === '}}' && this.doubts.isScopeKnown) vocabulary.closeScope(token.start);
    if (word.makes === undefined) return;

    const isHeader = name === 'd:add-header';
    const literal = this.code.at(isHeader ? -3 : -1);
    if (literal?.prefix && literal.text.startsWith("'")) {
      const made = isHeader ? (this.code.at(-2)?.word?.name ?? word.makes) : word.makes;
      const kind = made === 'class:data' ? 'variable' : 'function';
      const isConstant = name?.endsWith('const');
      const entry = this.define(literal, made, isConstant ? 'constant' : kind, token.end);
      if (isHeader) entry.skipsLine = this.code.at(-1)?.word?.skipsLine;
    } else {
      this.doubts.mayHaveNewNames = true;
    }
  }

  private classSetBy(name: string | undefined): string | undefined {
    return name === 'reclass' ? this.code.at(-1)?.word?.name : CLASS_SETTERS.get(name ?? '');
  }

  /** The name is what follows the token's prefix. */
  private define(
    token: SurveyedToken,
    handler: string,
    kind: Origin['kind'],
    end: number,
  ): Definition {
    const { start } = token;
    const [first] = token.text;
    token.name = { start: start + first.length, end: token.end };
    const origin = { kind, name: token.name, start, end, hiddenAt: Infinity };
    const definition = { name: token.text.slice(first.length), handler, origin };
    this.vocabulary.add(definition);
    token.word = definition;
    return definition;
  }
}
