import type { Fault, Location } from '../../language/debugging';
import type { Snapshot } from './snapshot';

/** How the user moves a paused program. */
export type Motion =
  | { readonly kind: 'continue' | 'over' | 'into' | 'out' | 'instruction' | 'frame' }
  | { readonly kind: 'run-to'; readonly stops: readonly number[] }
  | { readonly kind: 'back'; readonly count?: number }
  | { readonly kind: 'back-instruction' | 'back-frame' | 'reverse' }
  | { readonly kind: 'seek'; readonly step: number };

/** The Debug Adapter Protocol uses the same words. */
export type PauseReason =
  'entry' | 'step' | 'breakpoint' | 'data breakpoint' | 'exception' | 'pause' | 'goto';

export interface Pause {
  readonly reason: PauseReason;
  /** One plain line, with code between backticks. */
  readonly sentence: string;
  readonly breakpointIds?: readonly number[];
  readonly fault?: Fault;
  /** After a change, the statement that made it, which is shown in place of the next one. */
  readonly location?: Location;
  /** For a watched variable's first value: whether the step that gave it went into a call. */
  readonly firstValue?: { readonly isInCall: boolean };
  /** What the stacks are compared with, to show the last pushes and pops. */
  readonly before?: Snapshot;
}
