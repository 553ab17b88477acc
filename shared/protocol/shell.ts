import * as v from 'valibot';
import { extensionOf, withDefaultExtension } from '../project/paths';
import { AT_PATH, event, NO_PARAMS, PATH, request, returns } from './contract';
import type { FolderEntry } from '../text/source-tree';

export interface ShellInfo {
  /** False in a browser, which has no native menu, dialogs, zoom or trash. */
  readonly desktop: boolean;
  readonly platform: 'linux' | 'mac' | 'windows';
  readonly version: string;
  /** Where new projects go unless the user picks another place. */
  readonly projectsFolder: string;
}

const MENU_ROLES = ['cut', 'copy', 'paste', 'togglefullscreen', 'minimize', 'quit'] as const;

export type MenuItem =
  | { kind: 'separator' }
  | { kind: 'role'; role: (typeof MENU_ROLES)[number] }
  | { kind: 'submenu'; label: string; items: MenuItem[] }
  | {
      kind: 'command';
      id: string;
      label: string;
      /** In Electron's notation. It is only shown: the renderer handles the keys. */
      accelerator?: string;
      enabled: boolean;
      checked?: boolean;
    };

const MENU_ITEM: v.GenericSchema<MenuItem> = v.variant('kind', [
  v.object({ kind: v.literal('separator') }),
  v.object({ kind: v.literal('role'), role: v.picklist(MENU_ROLES) }),
  v.object({
    kind: v.literal('submenu'),
    label: v.string(),
    items: v.array(v.lazy(() => MENU_ITEM)),
  }),
  v.object({
    kind: v.literal('command'),
    id: v.string(),
    label: v.string(),
    accelerator: v.optional(v.string()),
    enabled: v.boolean(),
    checked: v.optional(v.boolean()),
  }),
]);

const MENU_STATE = v.object({
  id: v.string(),
  enabled: v.boolean(),
  checked: v.optional(v.boolean()),
});

export type MenuState = v.InferOutput<typeof MENU_STATE>;

const PICK_KIND = v.picklist(['folder', 'file', 'save']);

const PICK_OPTIONS = v.object({
  kind: PICK_KIND,
  title: v.string(),
  /** The folder to start in, or for `save` the path to suggest. */
  defaultPath: v.optional(PATH),
  /** Extensions without their period. */
  filters: v.optional(v.array(v.object({ name: v.string(), extensions: v.array(v.string()) }))),
});

export type PickOptions = v.InferOutput<typeof PICK_OPTIONS>;

/** A name that is saved under without an extension gets that of the suggested one. */
export function completePath(path: string, { kind, defaultPath = '' }: PickOptions): string {
  return kind === 'save' ? withDefaultExtension(path, extensionOf(defaultPath)) : path;
}

const APPEARANCE = v.object({
  theme: v.picklist(['system', 'light', 'dark']),
  /** 1 is the natural size. */
  zoom: v.pipe(v.number(), v.minValue(0.25), v.maxValue(5)),
});

export type Appearance = v.InferOutput<typeof APPEARANCE>;

export interface BrowsedFolder {
  readonly path: string;
  readonly parent: string | null;
  readonly entries: readonly FolderEntry[];
}

export const SHELL = {
  /** The page has all that it first shows. */
  ready: request('shell/ready', NO_PARAMS),
  info: request('shell/info', NO_PARAMS, returns<ShellInfo>()),

  /** A native dialog. The renderer may then use the path, and its `completePath`. Null if cancelled. */
  pick: request('shell/pick', PICK_OPTIONS, returns<string | null>()),
  /** In a browser only, for a dialog in the page. Null is the home folder. */
  browse: request('shell/browse', v.object({ path: v.nullable(PATH) }), returns<BrowsedFolder>()),
  /** In a browser only: what the user chose in that dialog. Gives the path in its plain form. */
  choose: request('shell/choose', v.object({ kind: PICK_KIND, path: PATH }), returns<string>()),

  /** Under `npm run dev`: the renderer has been built anew. */
  rebuilt: event('shell/rebuilt'),

  // The rest do nothing in a browser.

  /** The menu bar: a list of submenus. */
  setMenu: request('shell/setMenu', v.array(MENU_ITEM)),
  /** Changes commands that are in the menu bar, without building it anew. */
  setMenuStates: request('shell/setMenuStates', v.array(MENU_STATE)),
  menuCommand: event<{ id: string }>('shell/menuCommand'),
  /** The window remembers it, so that the next start shows no flash of another theme. */
  setAppearance: request('shell/setAppearance', APPEARANCE),
  /** Whether any buffer is unsaved. The window's title follows `document.title`. */
  setEdited: request('shell/setEdited', v.object({ edited: v.boolean() })),
  reveal: request('shell/reveal', AT_PATH),
  copyText: request('shell/copyText', v.object({ text: v.string() })),
  /** Pastes the clipboard where the focus is. The page itself may not read the clipboard. */
  paste: request('shell/paste', NO_PARAMS),

  /** The user wants to close or quit. Pass the close guard, store what is due, then `close`. */
  closeRequested: event('shell/closeRequested'),
  close: request('shell/close', NO_PARAMS),
};
