import type { Feature } from '../workbench/features';
import { documents } from './documents.svelte';
import { editCommands } from './edit-commands';
import EditorStatus from './editor-status.svelte';
import { closedFiles, fileCommands } from './file-commands';
import { followOutsideChanges } from './outside-changes';

export default {
  commands: [...fileCommands, ...editCommands],
  statusItems: [{ side: 'right', order: 100, component: EditorStatus }],
  start(): void {
    followOutsideChanges();
    documents.closed.on(({ kind, path }) => kind === 'file' && closedFiles.push(path));
  },
} satisfies Feature;
