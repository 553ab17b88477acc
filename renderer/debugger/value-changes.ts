import type { PauseState } from './pause-state';

/** Remembers what each frame's values were when it was last shown, to flag those that differ. */
export class ValueChanges {
  private readonly before = new Map<string, string>();
  private readonly now = new Map<string, string>();

  /** The program has paused anew. */
  advance(): void {
    for (const [key, value] of this.now) this.before.set(key, value);
    this.now.clear();
  }

  /** Notes a value under a key, and says whether it has changed. */
  note({ frame, frames, totalFrames }: PauseState, key: string, value: string): boolean {
    const fullKey = `${totalFrames - frames.indexOf(frame!)} ${frame?.name} ${key}`;
    this.now.set(fullKey, value);
    return (this.before.get(fullKey) ?? value) !== value;
  }
}

export function childKey(parent: string, name: string): string {
  return `${parent}\n${name}`;
}
