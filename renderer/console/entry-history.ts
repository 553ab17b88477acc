import * as v from 'valibot';
import { Stored } from '../workbench/stored.svelte';

const MOST_ENTRIES = 200;
const LONGEST_ENTRY = 10_000;

/** Earlier entries, newest first. They outlive the window. */
export class EntryHistory {
  private readonly entries = new Stored('project', 'console.history', v.array(v.string()), []);
  /** Which entry is showing; -1 for the draft. */
  private position = -1;
  private draft = '';

  add(text: string): void {
    this.position = -1;
    if (text.length > LONGEST_ENTRY) return;
    const others = this.entries.value.filter((entry) => entry !== text);
    this.entries.value = [text, ...others].slice(0, MOST_ENTRIES);
  }

  /** The text to show in place of `shown`, or null at either end. */
  step(direction: 'older' | 'newer', shown: string): string | null {
    const position = this.position + (direction === 'older' ? 1 : -1);
    if (position < -1 || position >= this.entries.value.length) return null;
    if (this.position === -1) this.draft = shown;
    this.position = position;
    return position === -1 ? this.draft : this.entries.value[position];
  }
}
