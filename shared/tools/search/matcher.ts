import { isLowSurrogate, type Source } from '../../text/source';
import { excerptOf, type Match } from './matches';

export interface Query {
  readonly text: string;
  readonly caseSensitive: boolean;
  readonly wholeWord: boolean;
  readonly regexp: boolean;
  readonly replacement: string;
}

const WORD_CHARACTER = /[\p{L}\p{M}\p{N}_]/u;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', '\\': '\\' };

/** Finds a query in any number of texts. */
export class Matcher {
  private readonly pattern: RegExp;

  /** Throws a `SyntaxError` that says what is wrong with a regular expression. */
  constructor(private readonly query: Query) {
    const { text, regexp, caseSensitive } = query;
    const source = regexp ? text : text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    this.pattern = compile(source, caseSensitive ? 'gm' : 'gmi');
  }

  /** `wordCharacters` are what a name may hold in this file, besides letters, digits and `_`. */
  *matchesIn(source: Source, wordCharacters = ''): Generator<Match> {
    const { text } = source;
    const isInWord = (character: string | undefined): boolean =>
      character !== undefined &&
      (WORD_CHARACTER.test(character) || wordCharacters.includes(character));
    const splitsWord = (offset: number): boolean =>
      isInWord([...text.slice(Math.max(0, offset - 2), offset)].at(-1)) &&
      isInWord([...text.slice(offset, offset + 2)][0]);
    const splitsCharacter = (offset: number): boolean => isLowSurrogate(text.charCodeAt(offset));
    const isBadEdge = (offset: number): boolean =>
      splitsCharacter(offset) || (this.query.wholeWord && splitsWord(offset));

    for (let from = 0; from < text.length;) {
      this.pattern.lastIndex = from;
      const found = this.pattern.exec(text);
      if (found === null) return;
      const span = { start: found.index, end: found.index + found[0].length };
      if (span.start === span.end || isBadEdge(span.start) || isBadEdge(span.end)) {
        from = span.start + (splitsCharacter(span.start + 1) ? 2 : 1);
      } else {
        from = span.end;
        yield { ...excerptOf(source, span), replacement: this.replacementOf(found) };
      }
    }
  }

  /** Only beside a regular expression do `$1`, `$<name>`, `$&`, `$$`, `\n` and `\t` stand for more. */
  private replacementOf(found: RegExpExecArray): string {
    const { replacement, regexp } = this.query;
    if (!regexp) return replacement;
    return replacement.replace(/\\[nt\\]|\$(?:[$&]|\d\d?|<\w+>)/g, (sign) => {
      const name = sign.slice(1);
      if (sign[0] === '\\') return ESCAPES[name];
      if (name === '$') return name;
      if (name === '&') return found[0];
      if (name[0] === '<') return found.groups?.[name.slice(1, -1)] ?? '';
      return Number(name) < found.length ? (found[Number(name)] ?? '') : sign;
    });
  }
}

/** Unicode mode knows `\p{L}` and astral characters, but refuses such habits as `\-`. */
function compile(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, `${flags}u`);
  } catch {
    try {
      return new RegExp(source, flags);
    } catch (error) {
      const reason = (error as Error).message.split(': ').at(-1);
      throw new SyntaxError(`This is not a regular expression: ${reason?.toLowerCase()}.`, {
        cause: error,
      });
    }
  }
}
