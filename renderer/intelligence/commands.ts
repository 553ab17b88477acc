import { documents } from '../editor/documents.svelte';
import { navigationHistory } from '../editor/navigation-history.svelte';
import type { TextDocument } from '../editor/text-document.svelte';
import type { Command, Commands } from '../workbench/commands';
import { workspace } from '../workbench/workspace.svelte';
import { servedLanguage, loadIntelligence, type Support } from './loader';

function atCursor(
  choose: (support: Support) => (document: TextDocument) => unknown,
): Pick<Command, 'enabled' | 'run' | 'editorOnly'> {
  return {
    editorOnly: true,
    enabled: () => servedLanguage(documents.active) !== null,
    async run() {
      const document = documents.active;
      document?.view.focus();
      if (document) await choose(await loadIntelligence())(document);
    },
  };
}

export const intelligenceCommands = {
  'intelligence.file-symbol': {
    title: 'Go to Symbol in File…',
    keys: ['Mod+Shift+O'],
    ...atCursor((it) => it.pickFileSymbol),
    editorOnly: false,
  },
  'intelligence.project-symbol': {
    title: 'Go to Symbol in Project…',
    keys: ['Mod+T'],
    enabled: () => workspace.root !== null,
    run: async () => (await loadIntelligence()).pickProjectSymbol(),
  },
  'intelligence.definition': {
    title: 'Go to Definition',
    keys: ['F12'],
    ...atCursor((it) => it.goToDefinition),
  },
  'intelligence.references': {
    title: 'Find References',
    keys: ['Shift+F12'],
    ...atCursor((it) => it.findReferences),
  },
  'intelligence.implementations': {
    title: 'Find Overrides and Subclasses',
    keys: ['Mod+F12'],
    ...atCursor((it) => it.findImplementations),
  },
  'intelligence.back': {
    title: 'Go Back',
    // On a Mac, Alt with an arrow moves by words.
    get keys() {
      return [workspace.isMac ? 'Ctrl+-' : 'Alt+ArrowLeft'];
    },
    enabled: () => !navigationHistory.isEmpty,
    run: () => navigationHistory.goBack(),
  },
  'intelligence.rename': {
    title: 'Rename Symbol…',
    keys: ['F2'],
    ...atCursor((it) => it.renameSymbol),
  },
  'intelligence.quick-fix': {
    title: 'Quick Fix…',
    keys: ['Mod+.'],
    ...atCursor((it) => it.offerActions),
  },
  'intelligence.format': {
    title: 'Format Document',
    keys: ['Shift+Alt+F'],
    ...atCursor((it) => it.formatDocument),
    enabled: () => servedLanguage(documents.active)?.formatting !== undefined,
  },
  'intelligence.complete': {
    title: 'Show Completions',
    keys: ['Ctrl+Space'],
    ...atCursor((it) => (document) => it.startCompletion(document.view)),
  },
  'intelligence.signature': {
    title: 'Show Parameters',
    keys: ['Mod+Shift+Space'],
    ...atCursor((it) => it.showSignature),
  },
  'intelligence.hover': {
    title: 'Show Documentation',
    keys: ['Mod+I'],
    ...atCursor((it) => it.showHover),
  },
} satisfies Commands;
