/**
 * A feature is a folder of `renderer/` whose `feature.ts` exports a `Feature` as its default. Those
 * files are all in the start-up bundle, so they stay small and `import()` whatever is heavy.
 *
 * Switching project reloads the page, so a feature never sees a second project.
 */
import type { Extension } from '@codemirror/state';
import type { Component } from 'svelte';
import { extensionOf } from '../../shared/project/paths';
import type { TextDocument } from '../editor/text-document.svelte';
import type { Command } from './commands';

export interface Feature {
  readonly commands?: readonly Command[];
  readonly panes?: readonly Pane[];
  /** Controls other than buttons, which come from commands. */
  readonly toolbarItems?: readonly BarItem[];
  readonly statusItems?: readonly (BarItem & { readonly side: 'left' | 'right' })[];
  /** For files that are not text. */
  readonly fileOpeners?: readonly FileOpener[];
  /** Called once the project and stored state are known, before any document opens. */
  start?(): void;
  /** Asked for each document when it opens, and again when its path changes. */
  editorExtension?(document: TextDocument): Extension | Promise<Extension>;
  /** May edit the document. If it fails or takes too long, the save goes ahead. */
  beforeSave?(document: TextDocument): Promise<void>;
}

export type Side = 'left' | 'right' | 'bottom';

/**
 * Its component exists only while it shows, as a child of a flex column, so lasting state belongs
 * in a store. The focus enters at its `data-autofocus` element, else at its list or first control.
 */
export interface Pane {
  readonly id: string;
  readonly title: string;
  readonly side: Side;
  /** Its place among the tabs of that side, from 1. */
  readonly order: number;
  /** Keys for the "Show …" command that every pane gets. */
  readonly keys?: readonly string[];
  /** A count to show beside the title. */
  readonly badge?: () => number;
  load(): Promise<{ default: Component }>;
}

export interface BarItem {
  /** In the toolbar, this is on the same scale as a command's `toolbar.order`. */
  readonly order: number;
  readonly component: Component;
}

export interface FileOpener {
  /** In lower case, each with its period. */
  readonly extensions: readonly string[];
  open(path: string): unknown;
}

/** Filled once, at the start. */
export const features: Feature[] = [];

export function byOrder(a: { readonly order: number }, b: { readonly order: number }): number {
  return a.order - b.order;
}

/** Splits sorted items wherever the hundreds of their order change. */
export function groupByHundreds<Item extends { readonly order: number }>(
  items: readonly Item[],
): Item[][] {
  const groups = new Map<number, Item[]>();
  for (const item of items.toSorted(byOrder)) {
    const hundreds = Math.floor(item.order / 100);
    groups.set(hundreds, [...(groups.get(hundreds) ?? []), item]);
  }
  return [...groups.values()];
}

export function allPanes(): Pane[] {
  return features.flatMap((feature) => feature.panes ?? []).sort(byOrder);
}

export function openerOf(path: string): FileOpener | undefined {
  return features
    .flatMap((feature) => feature.fileOpeners ?? [])
    .find(({ extensions }) => extensions.includes(extensionOf(path)));
}
