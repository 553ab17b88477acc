import type { Completions } from '../../../shared/language/console';
import type { ConsoleAnswer } from '../../../shared/protocol/console';
import type { ObjectGraph, Opening } from '../../../shared/tools/objects/object-graph';
import type { CheckedLaunch } from '../run/launch';

export interface ConsoleSetup {
  /** Where imports and relative paths start. */
  readonly folder: string;
  /** Whether reports use a terminal's colours. */
  readonly colour: boolean;
}

export interface Entry {
  readonly language: string;
  /** Null to load the launch's target. */
  readonly text: string | null;
  readonly launch: CheckedLaunch;
}

export type ToConsole =
  | { readonly kind: 'setup'; readonly setup: ConsoleSetup }
  | { readonly kind: 'entry'; readonly entry: Entry }
  | { readonly kind: 'complete'; readonly language: string; readonly text: string }
  | { readonly kind: 'objects'; readonly language: string; readonly openings: readonly Opening[] }
  /** Only these two are sent while an entry runs. */
  | { readonly kind: 'interrupt' }
  | { readonly kind: 'input'; readonly line: string };

export type Answer = ConsoleAnswer | Completions | ObjectGraph;

export type FromConsole =
  { readonly kind: 'answer'; readonly answer: Answer } | { readonly kind: 'input-request' };
