import type { Diagnostic } from '../text/diagnostic';
import type { Source } from '../text/source';

export interface Formatting {
  format(source: Source): Formatted;
}

export interface Formatted {
  /** Null if the source does not parse, and so must be left alone. */
  readonly text: string | null;
  /** Why it does not. */
  readonly errors: readonly Diagnostic[];
}
