import type { Component } from 'svelte';
import type { Icon } from '../widgets/icon';
import type { Menu } from '../workbench/commands';
import type { CommandId } from '../workbench/ids';

/** By name, in order. */
export type MenuBar = Readonly<Record<string, Menu>>;

type Ends<Item> = Readonly<Record<'left' | 'right', readonly Item[]>>;

/** A line is drawn between groups. */
export type Toolbar = Ends<readonly (ToolbarButton | Component)[]>;

export type StatusBar = Ends<Component>;

export interface ToolbarButton {
  readonly id: CommandId;
  readonly icon: Icon;
  /** Where it is not the title. No label contains another, so voice control finds one button. */
  readonly label?: string;
  /** Without one, only the icon shows. */
  readonly style?: 'primary' | 'labelled';
}

export interface Bars {
  readonly menus: MenuBar;
  readonly toolbar: Toolbar;
  readonly statusBar: StatusBar;
}
