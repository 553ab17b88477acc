/** What a language that is close to Python offers to those who come from it. */
import type { Diagnostic } from '../text/diagnostic';
import type { Source, Span } from '../text/source';

export interface PythonPasting {
  /** Null unless the stretch is Python, and stands where code can. */
  convertPasted(source: Source, span: Span): Promise<ConvertedPaste | null>;
}

export interface ConvertedPaste {
  /** It starts at the margin, and has no final line end. */
  readonly text: string;
  /** What it needs elsewhere in the source, such as imports. */
  readonly additions: readonly { readonly at: number; readonly text: string }[];
  /** How many places are left to convert by hand. */
  readonly problemCount: number;
}

export interface PythonView {
  /** Gives a text for any source, however broken. */
  spell(source: Source): Spelling;
}

/** A source, written as Python. */
export interface Spelling {
  readonly text: string;
  /**
   * Four numbers for each form: its start and end in the source, then its start and end in `text`.
   * A form comes before those within it. One array passes between threads with no copy.
   */
  readonly links: Int32Array;
  /** The source's syntax errors, and a warning for each form that Python has no twin for. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface Link {
  readonly source: Span;
  readonly python: Span;
}

export const CELLS_PER_LINK = 4;

/** The smallest form that holds a span of one of the two texts. */
export function linkAround(links: Int32Array, side: keyof Link, span: Span): Link | null {
  let [best, least] = [-1, Infinity];
  const offset = side === 'source' ? 0 : 2;
  for (let at = 0; at < links.length; at += CELLS_PER_LINK) {
    const start = links[at + offset];
    const end = links[at + offset + 1];
    if (start <= span.start && span.end <= end && end - start < least) {
      [best, least] = [at, end - start];
    }
  }
  if (best < 0) return null;
  return {
    source: { start: links[best], end: links[best + 1] },
    python: { start: links[best + 2], end: links[best + 3] },
  };
}
