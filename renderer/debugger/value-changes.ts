import type { PauseState } from './pause-state';

/** What is known of a value's identity. Two calls of a function share no local. */
export interface ValueId {
  /** Its way down the tree, from a scope or a watch. */
  readonly key: string;
  readonly cell?: string;
  readonly isWatch?: boolean;
}

/** Remembers the values of the previous pause, to flag those that the last move has changed. */
export class ValueChanges {
  private before = new Map<string, string>();
  private now = new Map<string, string>();

  /** The program has paused anew. */
  advance(): void {
    this.before = this.now;
    this.now = new Map();
  }

  /** The next move may return to the caller, whose variables are not on show. */
  noteCaller({ progress }: PauseState): void {
    for (const [cell, value] of progress.callerValues) this.now.set(cell, value);
  }

  /** Notes a value, and says whether it has changed. */
  note({ frame, progress }: PauseState, { key, cell, isWatch }: ValueId, value: string): boolean {
    const id = cell ?? `${isWatch ? frame?.name : progress.callId} ${key}`;
    this.now.set(id, value);
    return (this.before.get(id) ?? value) !== value;
  }
}

export function childKey(parent: string, name: string): string {
  return `${parent}\n${name}`;
}
