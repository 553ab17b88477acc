import { onDocument } from '../editor/document-commands';
import { documents } from '../editor/documents.svelte';
import { showOverlay } from '../widgets/overlay';
import type { Commands } from '../workbench/commands';
import { takesPython } from './loader';

export const pythonCommands = {
  'python.import': {
    title: 'Import Python…',
    run: async () => showOverlay((await import('./import-dialog.svelte')).default, {}),
  },
  'python.convert': {
    title: 'Convert Python to Joopathon',
    keys: ['Shift+Alt+P'],
    ...onDocument(async (document) => (await import('./paste-offer')).convertPython(document)),
    enabled: () => takesPython(documents.active),
  },
} satisfies Commands;
