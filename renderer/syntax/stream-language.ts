import { StreamLanguage, type StreamParser, type StringStream } from '@codemirror/language';
import { Tag } from '@lezer/highlight';
import type { Editing, Style } from '../../shared/language/editing';
import type { Span } from '../../shared/text/source';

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
  /** CodeMirror gives up on a very long line before it has had all the tokens. */
  openerAtLineEnd: Opener | null;
  /** The line in hand, and how many of its stretches have been given out. */
  stretches: readonly NamedStretch[];
  given: number;
}

interface NamedStretch extends Span {
  readonly name: TokenName;
  readonly openerAfter: Opener | null;
}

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
export function streamLanguage(
  editing: Editing,
  startState = editing.startState,
): StreamLanguage<State> {
  const closers = [...editing.brackets].filter((_, index) => index % 2 === 1);
  const parser: StreamParser<State> = {
    startState: () => ({
      language: startState,
      opener: null,
      openerAtLineEnd: null,
      stretches: [],
      given: 0,
    }),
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
  let opener = (state.opener = state.openerAtLineEnd);
  let indentation = stream.indentation();

  function nameOf(style: Style): TokenName {
    if (style === 'close') {
      if (opener === null) return 'invalid';
      const name = bracketName(opener);
      // What opens after it, as in `(…) do (`, belongs to the line on which this one opened.
      indentation = opener.indentation;
      opener = opener.outer;
      return name;
    }
    if (style !== 'open' && style !== 'open-flat') return style;
    const depth = opener === null ? 0 : opener.depth + 1;
    opener = { depth, indentation, isFlat: style === 'open-flat', outer: opener };
    return bracketName(opener);
  }

  state.stretches = stretches.map(({ start, end, style }) => {
    const name = nameOf(style);
    return { start, end, name, openerAfter: opener };
  });
  state.openerAtLineEnd = opener;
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
  state.opener = stretch.openerAfter;
  stream.pos = stretch.end;
  return PREFIX + stretch.name;
}
