/** What the toolbar and the status bar hold, from left to right. */
import ArrowDownToDot from '@lucide/svelte/icons/arrow-down-to-dot';
import ArrowUpFromDot from '@lucide/svelte/icons/arrow-up-from-dot';
import Bug from '@lucide/svelte/icons/bug';
import ChevronLeft from '@lucide/svelte/icons/chevron-left';
import Flame from '@lucide/svelte/icons/flame';
import Package from '@lucide/svelte/icons/package';
import PanelBottom from '@lucide/svelte/icons/panel-bottom';
import PanelLeft from '@lucide/svelte/icons/panel-left';
import PanelRight from '@lucide/svelte/icons/panel-right';
import Parentheses from '@lucide/svelte/icons/parentheses';
import Pause from '@lucide/svelte/icons/pause';
import Play from '@lucide/svelte/icons/play';
import RedoDot from '@lucide/svelte/icons/redo-dot';
import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
import Settings from '@lucide/svelte/icons/settings';
import Square from '@lucide/svelte/icons/square';
import StepBack from '@lucide/svelte/icons/step-back';
import StepForward from '@lucide/svelte/icons/step-forward';
import UndoDot from '@lucide/svelte/icons/undo-dot';
import EditorStatus from '../editor/editor-status.svelte';
import ProblemsStatus from '../problems/problems-status.svelte';
import LaunchControls from '../run/launch-controls.svelte';
import RunStatus from '../run/run-status.svelte';
import type { StatusBar, Toolbar } from '../shell/bars';

export const TOOLBAR: Toolbar = {
  left: [
    [
      { id: 'run.start', icon: Play, style: 'primary' },
      { id: 'debug.start', icon: Bug, style: 'labelled' },
      { id: 'profile.start', icon: Flame },
      { id: 'run.stop', icon: Square, style: 'labelled' },
    ],
    [
      { id: 'debug.continue', icon: StepForward },
      { id: 'debug.pause', icon: Pause },
      { id: 'debug.over', icon: RedoDot, label: 'Step over' },
      { id: 'debug.into', icon: ArrowDownToDot, label: 'Step into' },
      { id: 'debug.out', icon: ArrowUpFromDot, label: 'Step out' },
      { id: 'debug.expression', icon: Parentheses, label: 'Step expression', style: 'labelled' },
      { id: 'debug.back', icon: UndoDot, label: 'Step back' },
      { id: 'debug.expression-back', icon: ChevronLeft, label: 'Back one machine step' },
      { id: 'debug.reverse', icon: StepBack, label: 'Reverse' },
      { id: 'debug.restart', icon: RotateCcw },
    ],
    [{ id: 'packager.package', icon: Package, label: 'Package', style: 'labelled' }],
  ],
  right: [
    [LaunchControls],
    [
      { id: 'view.toggle-left', icon: PanelLeft },
      { id: 'view.toggle-bottom', icon: PanelBottom },
      { id: 'view.toggle-right', icon: PanelRight },
      { id: 'settings.open', icon: Settings, label: 'Settings' },
    ],
  ],
};

export const STATUS_BAR: StatusBar = {
  left: [ProblemsStatus, RunStatus],
  right: [EditorStatus],
};
