import type { Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';
import { untrack } from 'svelte';
import type { TextDocument } from '../../editor/text-document.svelte';
import { breakpoints } from '../breakpoints.svelte';
import { debugState } from '../state.svelte';
import { breakpointGutter, showBreakpoints } from './gutter';
import { valueHover } from './hover';
import { pauseMarks, showPause } from './pause-marks';
import { pauseIn } from './pause-place';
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
        const pause = pauseIn(document.path);
        untrack(() => showPause(view, pause));
      });
    }),
  }));
  return [breakpointGutter(document), pauseMarks, valueHover(document), debuggerTheme, follower];
}
