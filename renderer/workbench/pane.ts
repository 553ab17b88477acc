import type { Component } from 'svelte';

export const SIDES = ['left', 'right', 'bottom'] as const;
export type Side = (typeof SIDES)[number];

/**
 * Its component exists only while it shows, as a child of a flex column, so lasting state belongs
 * in a store. The focus enters at its `data-autofocus` element, else at its list or first control.
 */
export interface Pane<Id extends string = string> {
  readonly id: Id;
  readonly title: string;
  /** Keys for the "Show …" command that every pane gets. */
  readonly keys?: readonly string[];
  /** The percentage of the window that its side grows to while it shows. */
  readonly share?: number;
  /** A count to show beside the title. */
  readonly badge?: () => number;
  load(): Promise<{ default: Component }>;
}
