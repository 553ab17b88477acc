import type { Source, Span } from '../text/source';

/** What an editor needs to know of a language's text, without analysing it. */
export interface Editing<State = unknown> {
  /** What `highlight` needs to know of the lines above. A state is never changed, only replaced. */
  readonly startState: State;
  /** Takes the place of `startState` where the rest of the text decides how its start is read. */
  startStateFor?(text: string): State;
  highlight(line: string, state: State): HighlightedLine<State>;
  readonly lineComment?: string;
  readonly blockComment?: { readonly open: string; readonly close: string };
  /** The pairs of one-character brackets to match, one after another, as in `()[]`. */
  readonly brackets: string;
  /** Whether a line outside all brackets starts at the margin, and not below the line before. */
  readonly indentsByBracketsAlone?: boolean;
  /** The brackets and quotes whose partner is typed for the user. */
  readonly autoClose: readonly string[];
  /** What a name may hold besides letters, digits and `_`. */
  readonly wordCharacters: string;
  /** How the text nests, broken or not, for editing by structure. */
  forms?(source: Source): Form;
}

export interface HighlightedLine<State> {
  /** In order, with offsets into the line. Plain text needs none. */
  readonly stretches: readonly Stretch[];
  readonly state: State;
}

export interface Stretch extends Span {
  readonly style: Style;
}

/**
 * `open` and `close` are brackets: they are coloured by depth, and the lines between them are
 * indented. Those after an `open-flat` are not.
 */
export type Style =
  | 'keyword'
  | 'builtin'
  | 'function'
  | 'class'
  | 'string'
  | 'number'
  | 'operator'
  | 'comment'
  | 'prose'
  | 'punctuation'
  | 'invalid'
  | 'open'
  | 'open-flat'
  | 'close';

/** A token, a statement, or a pair of brackets with what is between them. */
export interface Form extends Span {
  readonly children: readonly Form[];
  /** Whether its first and last characters are its own brackets. */
  readonly isBracketed: boolean;
  /** Whether it is mere punctuation, which a selection passes over. */
  readonly isSeparator?: boolean;
}
