import type { Component } from 'svelte';
import type { Icon } from '../widgets/icon';
import type { TextDocument } from './text-document.svelte';

/** A tab that is not text, such as a diagram. Like a pane, it exists only while it shows. */
export interface ViewTab<Props extends object = object> {
  readonly id: string;
  readonly title: string;
  readonly icon: Icon;
  readonly props?: Props;
  load(): Promise<{ default: Component<Props> }>;
}

export type Tab = TextDocument | ViewTab;

export function isDocument(tab: Tab | null): tab is TextDocument {
  return tab !== null && 'view' in tab;
}

/** The tabs above the editor. */
class Tabs {
  all = $state.raw<readonly Tab[]>([]);
  /** The most recently shown first. */
  private history = $state.raw<readonly Tab[]>([]);
  readonly active: Tab | null = $derived(this.history[0] ?? null);
  /** Set while the active tab is yet to take the focus. */
  wantsFocus = $state(false);

  /** Opens the tab, or shows the one that has its id, with these props. */
  openView<Props extends object>(view: ViewTab<Props>): void {
    const tab = view as unknown as ViewTab;
    const old = this.all.find((other) => !isDocument(other) && other.id === tab.id);
    if (old) {
      this.all = this.all.map((other) => (other === old ? tab : other));
      this.history = this.history.filter((other) => other !== old);
    } else this.add(tab);
    this.activate(tab);
  }

  /** Adds it behind the others. */
  add(tab: Tab): void {
    this.all = [...this.all, tab];
    this.history = [...this.history, tab];
  }

  activate(tab: Tab, focus = true): void {
    if (this.active !== tab) this.history = [tab, ...this.history.filter((it) => it !== tab)];
    if (focus) this.wantsFocus = true;
  }

  activateNeighbour(step: 1 | -1): void {
    const index = this.active ? this.all.indexOf(this.active) : 0;
    const tab = this.all.at((index + step) % this.all.length);
    if (tab) this.activate(tab);
  }

  move(tab: Tab, index: number): void {
    this.all = this.all.filter((other) => other !== tab).toSpliced(index, 0, tab);
  }

  /** Asks nothing. For a document, use `closeTabs`. */
  remove(tab: Tab): void {
    this.all = this.all.filter((other) => other !== tab);
    this.history = this.history.filter((other) => other !== tab);
  }
}

export const tabs = new Tabs();
