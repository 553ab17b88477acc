import { highlightSelectionMatches, search, searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { keymap, type EditorView, type Panel } from '@codemirror/view';
import { flushSync, mount, unmount } from 'svelte';
import { leavesAltGrFree } from '../workbench/keys';
import FindPanel from './find-panel.svelte';

function createPanel(view: EditorView): Panel {
  const dom = document.createElement('div');
  const panel = mount(FindPanel, { target: dom, props: { view } });
  return {
    dom,
    top: true,
    mount: () => {
      flushSync();
      dom.querySelector('input')?.select();
    },
    update: (update) => panel.show(update.state),
    destroy: () => void unmount(panel),
  };
}

export const findAndReplace: Extension = [
  search({ createPanel, literal: true }),
  highlightSelectionMatches({ minSelectionLength: 2 }),
  keymap.of(searchKeymap.filter(leavesAltGrFree)),
];
