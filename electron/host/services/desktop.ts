import type { Appearance, MenuItem, MenuState, PickOptions } from '../../../shared/protocol/shell';

/** What only Electron can do. Under `joop serve` there is none. */
export interface Desktop {
  /** Null if the user cancels. */
  pick(options: PickOptions): Promise<string | null>;
  setMenu(menus: MenuItem[], onCommand: (id: string) => void): void;
  setMenuStates(states: readonly MenuState[]): void;
  setAppearance(appearance: Appearance): void;
  setEdited(edited: boolean): void;
  reveal(path: string): void;
  copyText(text: string): void;
  paste(): void;
  /** Rejects where there is no trash. */
  trash(path: string): Promise<void>;
  /** Shows the window, which is hidden while its first page starts. */
  show(): void;
  close(): void;
}
