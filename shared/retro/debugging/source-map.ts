import type { Location, Stop } from '../../language/debugging';
import type { Source } from '../../text/source';
import { Surveyor, type SurveyedToken } from '../analysis/surveyor';
import type { Definition } from '../analysis/vocabulary';

export const TOP_LEVEL = 'top level';

/** Words that compile nothing, so that no run arrives at them. */
const CODELESS = ['repeat', '(', ')'];

/** Each token of a file's code is a stop. */
export class SourceMap {
  readonly stops: readonly Stop[];
  /** By name, the last of each that the text shows. */
  readonly definitions: ReadonlyMap<string, Definition>;
  private readonly tokens: readonly SurveyedToken[];
  /** By the offset at which a token starts. */
  private readonly stopNumbers: Int32Array;

  constructor(
    readonly source: Source,
    readonly readsTests: boolean,
  ) {
    const { tokens, vocabulary } = new Surveyor(source.text, readsTests);
    this.tokens = tokens.filter(({ isComment, text }) => !isComment && !CODELESS.includes(text));
    this.definitions = new Map(vocabulary.definitions.map((it) => [it.name, it]));
    this.stopNumbers = new Int32Array(source.text.length).fill(-1);

    let lastLineTaken = 0;
    this.stops = this.tokens.map(({ start, end, text, prefix }, number) => {
      this.stopNumbers[start] = number;
      const line = source.lineAt(start);
      // A breakpoint on a definition should pause when the word runs, not when it is made.
      const takesBreakpoint = line > lastLineTaken && !(prefix && text.startsWith(':'));
      if (takesBreakpoint) lastLineTaken = line;
      return { source, span: { start, end }, takesBreakpoint };
    });
  }

  /** -1 for a token that is no stop. */
  stopAt(location: Location | null): number {
    return location === null ? -1 : this.stopNumbers[location.span.start];
  }

  /** What to call the word or quote that a compiled token is in. */
  nameAround(location: Location): string {
    const token: SurveyedToken | undefined = this.tokens[this.stopAt(location)];
    if (!token?.owner) return 'quote';
    return token.isInQuote ? `quote in ${token.owner.name}` : token.owner.name;
  }
}
