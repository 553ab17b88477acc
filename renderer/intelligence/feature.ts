import type { Language } from '../../shared/language/language';
import { languageOf } from '../../shared/registry/languages';
import { documents } from '../editor/documents.svelte';
import type { TextDocument } from '../editor/text-document.svelte';
import { settings } from '../settings/settings';
import type { Command } from '../workbench/commands';
import type { Feature } from '../workbench/features';
import { editorShown } from '../workbench/paint';
import { workspace } from '../workbench/workspace.svelte';
import { trail } from './trail.svelte';

type Support = typeof import('./editor-support');

let loading: Promise<Support> | undefined;

/** Kept, so that a later command starts before the next key arrives. */
function support(): Promise<Support> {
  return (loading ??= editorShown.then(() => import('./editor-support')));
}

/** The server knows nothing of source that is not the user's to edit. */
function servedLanguage(document: TextDocument | null): Language | null {
  return document === null || document.kind === 'readonly' ? null : languageOf(document.path);
}

function atCursor(
  choose: (support: Support) => (document: TextDocument) => unknown,
): Pick<Command, 'enabled' | 'run' | 'editorOnly'> {
  return {
    editorOnly: true,
    enabled: () => servedLanguage(documents.active) !== null,
    async run() {
      const document = documents.active;
      document?.view.focus();
      if (document) await choose(await support())(document);
    },
  };
}

const goCommands: Command[] = [
  {
    id: 'intelligence.file-symbol',
    title: 'Go to Symbol in File…',
    keys: ['Mod+Shift+O'],
    menu: { name: 'Go', order: 200 },
    ...atCursor((it) => it.pickFileSymbol),
    editorOnly: false,
  },
  {
    id: 'intelligence.project-symbol',
    title: 'Go to Symbol in Project…',
    keys: ['Mod+T'],
    menu: { name: 'Go', order: 201 },
    enabled: () => workspace.root !== null,
    run: async () => (await support()).pickProjectSymbol(),
  },
  {
    id: 'intelligence.definition',
    title: 'Go to Definition',
    keys: ['F12'],
    menu: { name: 'Go', order: 300 },
    editorMenu: 100,
    ...atCursor((it) => it.goToDefinition),
  },
  {
    id: 'intelligence.references',
    title: 'Find References',
    keys: ['Shift+F12'],
    menu: { name: 'Go', order: 301 },
    editorMenu: 101,
    ...atCursor((it) => it.findReferences),
  },
  {
    id: 'intelligence.implementations',
    title: 'Find Overrides and Subclasses',
    keys: ['Mod+F12'],
    menu: { name: 'Go', order: 302 },
    editorMenu: 102,
    ...atCursor((it) => it.findImplementations),
  },
  {
    id: 'intelligence.back',
    title: 'Go Back',
    // On a Mac, Alt with an arrow moves by words.
    get keys() {
      return [workspace.isMac ? 'Ctrl+-' : 'Alt+ArrowLeft'];
    },
    menu: { name: 'Go', order: 303 },
    enabled: () => !trail.isEmpty,
    run: () => trail.goBack(),
  },
];

const editCommands: Command[] = [
  {
    id: 'intelligence.rename',
    title: 'Rename Symbol…',
    keys: ['F2'],
    menu: { name: 'Edit', order: 400 },
    editorMenu: 200,
    ...atCursor((it) => it.renameSymbol),
  },
  {
    id: 'intelligence.quick-fix',
    title: 'Quick Fix…',
    keys: ['Mod+.'],
    menu: { name: 'Edit', order: 401 },
    editorMenu: 201,
    ...atCursor((it) => it.offerActions),
  },
  {
    id: 'intelligence.format',
    title: 'Format Document',
    keys: ['Shift+Alt+F'],
    menu: { name: 'Edit', order: 402 },
    editorMenu: 202,
    ...atCursor((it) => it.formatDocument),
    enabled: () => servedLanguage(documents.active)?.formatting !== undefined,
  },
  {
    id: 'intelligence.complete',
    title: 'Show Completions',
    keys: ['Ctrl+Space'],
    menu: { name: 'Edit', order: 500 },
    ...atCursor((it) => (document) => it.startCompletion(document.view)),
  },
  {
    id: 'intelligence.signature',
    title: 'Show Parameters',
    keys: ['Mod+Shift+Space'],
    menu: { name: 'Edit', order: 501 },
    ...atCursor((it) => it.showSignature),
  },
  {
    id: 'intelligence.hover',
    title: 'Show Documentation',
    keys: ['Mod+I'],
    menu: { name: 'Edit', order: 502 },
    ...atCursor((it) => it.showHover),
  },
];

export default {
  commands: [...goCommands, ...editCommands],
  panes: [
    {
      id: 'references',
      title: 'References',
      side: 'bottom',
      order: 4,
      load: () => import('./references-pane.svelte'),
    },
  ],

  start(): void {
    // The Problems list covers the project even while no file is open.
    if (workspace.root !== null) void support();
  },

  async editorExtension(document) {
    const language = servedLanguage(document);
    return language ? (await support()).editorSupport(document, language.id) : [];
  },

  async beforeSave(document) {
    if (!settings.formatOnSave.value || !servedLanguage(document)?.formatting) return;
    await (await support()).format(document);
  },
} satisfies Feature;
