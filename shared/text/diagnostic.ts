import type { Source, Span } from './source';

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly source: Source;
  readonly span: Span;
  /** What is wrong, in the user's terms, on one line. */
  readonly message: string;
  /** How to mend it. */
  readonly hint?: string;
  /** Other places that explain it, such as the first of two declarations. */
  readonly related?: readonly RelatedPlace[];
  readonly fixes?: readonly Fix[];
  /** If it may come of another language's habit, where its statement starts. See `advised`. */
  readonly habitStart?: number;
}

export interface RelatedPlace {
  readonly source: Source;
  readonly span: Span;
  readonly message: string;
}

/** Edits to the diagnostic's own source that an editor can offer. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

export function errorsAmong<T extends Diagnostic>(diagnostics: readonly T[]): T[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}
