import { StreamLanguage, type StreamParser, type StringStream } from '@codemirror/language';
import { Tag } from '@lezer/highlight';
import type { Editing, Stretch, Style } from '../../shared/languages/editing';

const BRACKET_COLOURS = 4;

/** The brackets that are still open, innermost first. */
interface Opener {
  readonly depth: number;
  /** That of the line it opened on. */
  readonly indentation: number;
  readonly isFlat: boolean;
  readonly outer: Opener | null;
}

interface State {
  language: unknown;
  opener: Opener | null;
  /** The line in hand, and how many of its stretches have been given out. */
  stretches: readonly NamedStretch[];
  given: number;
}

type NamedStretch = Pick<Stretch, 'start' | 'end'> & { readonly name: TokenName };

const TOKEN_NAMES = [
  ...(['keyword', 'builtin', 'function', 'class', 'string', 'number', 'operator'] as const),
  ...(['comment', 'prose', 'punctuation', 'invalid'] as const),
  ...Array.from({ length: BRACKET_COLOURS }, (_, index) => `bracket${index + 1}` as const),
];
type TokenName = (typeof TOKEN_NAMES)[number];

/** A tag for each kind of token. The prefix keeps CodeMirror from reading a name as its own. */
export const TOKEN_TAGS = new Map(TOKEN_NAMES.map((name) => [name, Tag.define(name)]));
const PREFIX = 'joop_';

/** CodeMirror scans only the lines in view and those that an edit has changed the state of. */
export function streamLanguage(editing: Editing): StreamLanguage<State> {
  const closers = [...editing.brackets].filter((_, index) => index % 2 === 1);
  const parser: StreamParser<State> = {
    startState: () => ({ language: editing.startState, opener: null, stretches: [], given: 0 }),
    copyState: (state) => ({ ...state }),
    token(stream, state) {
      if (stream.sol()) readLine(editing, stream, state);
      return nextToken(stream, state);
    },
    blankLine(state) {
      state.language = editing.highlight('', state.language).state;
    },
    indent({ opener }, textAfter, { unit }) {
      if (opener === null) return editing.indentsByBracketsAlone ? 0 : null;
      const isInside = !opener.isFlat && !closers.includes(textAfter[0]);
      return opener.indentation + (isInside ? unit : 0);
    },
    tokenTable: Object.fromEntries([...TOKEN_TAGS].map(([name, tag]) => [PREFIX + name, tag])),
    languageData: {
      commentTokens: { line: editing.lineComment, block: editing.blockComment },
      closeBrackets: { brackets: editing.autoClose, before: `${closers.join('')};` },
      indentOnInput: new RegExp(`^\\s*[${closers.map((closer) => `\\${closer}`).join('')}]$`),
      wordChars: editing.wordCharacters,
    },
  };
  return StreamLanguage.define(parser);
}

function readLine(editing: Editing, stream: StringStream, state: State): void {
  const { stretches, state: language } = editing.highlight(stream.string, state.language);
  let indentation = stream.indentation();

  function nameOf(style: Style): TokenName {
    const { opener } = state;
    if (style === 'close') {
      if (opener === null) return 'invalid';
      // What opens after it, as in `(…) do (`, belongs to the line on which this one opened.
      indentation = opener.indentation;
      state.opener = opener.outer;
      return bracketName(opener);
    }
    if (style !== 'open' && style !== 'open-flat') return style;
    const depth = opener === null ? 0 : opener.depth + 1;
    state.opener = { depth, indentation, isFlat: style === 'open-flat', outer: opener };
    return bracketName(state.opener);
  }

  state.stretches = stretches.map(({ start, end, style }) => ({ start, end, name: nameOf(style) }));
  state.language = language;
  state.given = 0;
}

function bracketName({ depth }: Opener): TokenName {
  return `bracket${(depth % BRACKET_COLOURS) + 1}`;
}

function nextToken(stream: StringStream, state: State): string | null {
  const stretch = state.stretches.at(state.given);
  if (stretch === undefined || stream.pos < stretch.start) {
    stream.pos = stretch?.start ?? stream.string.length;
    return null;
  }
  state.given++;
  stream.pos = stretch.end;
  return PREFIX + stretch.name;
}
