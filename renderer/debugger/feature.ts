import type { Feature } from '../workbench/features';
import { languageOf } from '../../shared/registry/languages';
import { breakpoints } from './breakpoints.svelte';
import { BREAKPOINT_COMMANDS, STEPPING_COMMANDS } from './commands';

export default {
  panes: [
    {
      id: 'debugger',
      title: 'Debugger',
      side: 'right',
      order: 2,
      keys: ['Mod+Shift+D'],
      load: () => import('./debugger-pane.svelte'),
    },
  ],
  commands: [...STEPPING_COMMANDS, ...BREAKPOINT_COMMANDS],
  start: () => breakpoints.followDocuments(),
  editorExtension: (document) =>
    languageOf(document.path)
      ? import('./editor/extension.svelte').then(({ debuggerExtension }) =>
          debuggerExtension(document),
        )
      : [],
} satisfies Feature;
