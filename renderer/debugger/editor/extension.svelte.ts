import type { Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';
import { untrack } from 'svelte';
import type { TextDocument } from '../../editor/text-document.svelte';
import { breakpoints } from '../breakpoints.svelte';
import { debugState } from '../state.svelte';
import { breakpointGutter, showBreakpoints } from './gutter';
import { valueHover } from './hover';
import { pauseMarks, showPause } from './pause-marks';
import { debuggerTheme } from './theme';

export function debuggerExtension(document: TextDocument): Extension {
  const follower = ViewPlugin.define((view) => ({
    destroy: $effect.root(() => {
      $effect(() => {
        const problems = debugState.session?.breakpoints.problems;
        const shown = breakpoints
          .of(document.path)
          .map((breakpoint) => ({ ...breakpoint, problem: problems?.get(breakpoint.id) }));
        untrack(() => showBreakpoints(view, shown));
      });
      $effect(() => {
        const { session } = debugState;
        const paused = session?.paused;
        const file = session?.sources.fileOf(paused?.frame?.source);
        const isHere = session && paused && file?.path === document.path;
        untrack(() => showPause(view, isHere ? { session, paused, file } : null));
      });
    }),
  }));
  return [breakpointGutter(document), pauseMarks, valueHover(document), debuggerTheme, follower];
}
