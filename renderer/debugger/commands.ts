import ArrowDownToDot from '@lucide/svelte/icons/arrow-down-to-dot';
import ArrowUpFromDot from '@lucide/svelte/icons/arrow-up-from-dot';
import Bug from '@lucide/svelte/icons/bug';
import ChevronLeft from '@lucide/svelte/icons/chevron-left';
import Parentheses from '@lucide/svelte/icons/parentheses';
import Pause from '@lucide/svelte/icons/pause';
import RedoDot from '@lucide/svelte/icons/redo-dot';
import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
import StepBack from '@lucide/svelte/icons/step-back';
import StepForward from '@lucide/svelte/icons/step-forward';
import UndoDot from '@lucide/svelte/icons/undo-dot';
import { languageOf } from '../../shared/registry/languages';
import { documents } from '../editor/documents.svelte';
import type { TextDocument } from '../editor/text-document.svelte';
import { activeProgram, launchTarget } from '../run/launch';
import type { Icon } from '../widgets/icon';
import type { Command } from '../workbench/commands';
import { breakpoints } from './breakpoints.svelte';
import type { Move } from './session.svelte';
import { startDebugging } from './start';
import { debugState } from './state.svelte';

const isPaused = (): boolean => debugState.session?.isPaused ?? false;
const isBusy = (): boolean => debugState.session !== null && !isPaused();

interface Placing {
  readonly title: string;
  /** On the toolbar. No label contains another, so voice control finds one button for each. */
  readonly label: string;
  readonly key: string;
  readonly order: number;
  readonly icon: Icon;
  readonly style?: 'labelled';
}

function placed(id: string, { title, key, order, ...button }: Placing): Omit<Command, 'run'> {
  const places = { menu: { name: 'Run', order }, toolbar: { order, ...button } } as const;
  return { id: `debug.${id}`, title, keys: [key], ...places };
}

function moving(move: Move, placing: Placing): Command {
  return { ...placed(move, placing), enabled: isPaused, run: () => debugState.session?.move(move) };
}

function atCursor(
  act: (document: TextDocument, line: number) => unknown,
): Pick<Command, 'enabled' | 'run'> {
  return {
    enabled: () => documents.active !== null && languageOf(documents.active.path) !== null,
    run: () => {
      const document = documents.active!;
      return act(document, document.doc.lineAt(document.state.selection.main.head).number);
    },
  };
}

function debugFile(path: string | null): unknown {
  return path !== null && startDebugging({ path });
}

const runToCursor = atCursor(({ path }, line) => debugState.session?.runToLine(path, line));

/** Continue comes before Debug, as they share a key. */
export const STEPPING_COMMANDS: readonly Command[] = [
  moving('continue', {
    title: 'Continue',
    label: 'Continue',
    key: 'F5',
    order: 200,
    icon: StepForward,
  }),
  {
    ...placed('pause', { title: 'Pause', label: 'Pause', key: 'Mod+F6', order: 205, icon: Pause }),
    enabled: () => isBusy() || (debugState.session?.isPlaying ?? false),
    run: () => debugState.session?.pause(),
  },
  moving('over', { title: 'Step Over', label: 'Step over', key: 'F10', order: 210, icon: RedoDot }),
  moving('into', {
    title: 'Step Into',
    label: 'Step into',
    key: 'F11',
    order: 215,
    icon: ArrowDownToDot,
  }),
  moving('out', {
    title: 'Step Out',
    label: 'Step out',
    key: 'Shift+F11',
    order: 220,
    icon: ArrowUpFromDot,
  }),
  moving('expression', {
    title: 'Step Expression',
    label: 'Step expression',
    key: 'F7',
    order: 225,
    icon: Parentheses,
    style: 'labelled',
  }),
  moving('back', {
    title: 'Step Back',
    label: 'Step back',
    key: 'Shift+F9',
    order: 230,
    icon: UndoDot,
  }),
  moving('expression-back', {
    title: 'Step Expression Back',
    label: 'Back one machine step',
    key: 'Shift+F7',
    order: 235,
    icon: ChevronLeft,
  }),
  moving('reverse', {
    title: 'Reverse Continue',
    label: 'Reverse',
    key: 'Mod+Shift+F9',
    order: 240,
    icon: StepBack,
  }),
  {
    ...placed('restart', {
      title: 'Restart',
      label: 'Restart',
      key: 'Mod+Shift+F5',
      order: 250,
      icon: RotateCcw,
    }),
    enabled: () => debugState.session !== null,
    run: () => debugState.session && startDebugging(debugState.session.target),
  },
  {
    id: 'debug.runToCursor',
    title: 'Run to Cursor',
    keys: ['Mod+F10'],
    menu: { name: 'Run', order: 245 },
    editorMenu: 820,
    enabled: () => isPaused() && runToCursor.enabled!(),
    run: runToCursor.run,
  },
  {
    id: 'debug.play',
    title: 'Slow Motion',
    menu: { name: 'Run', order: 247 },
    enabled: isPaused,
    checked: () => debugState.session?.isPlaying ?? false,
    run: () => debugState.session?.togglePlaying(),
  },
  {
    id: 'debug.start',
    title: 'Debug',
    keys: ['F5'],
    menu: { name: 'Run', order: 110 },
    toolbar: { order: 110, icon: Bug, style: 'labelled' },
    enabled: () => launchTarget() !== null && !isBusy(),
    run: () => debugFile(launchTarget()),
  },
  {
    id: 'debug.file',
    title: 'Debug Current File',
    menu: { name: 'Run', order: 115 },
    editorMenu: 810,
    enabled: () => activeProgram() !== null,
    run: () => debugFile(activeProgram()),
  },
];

export const BREAKPOINT_COMMANDS: readonly Command[] = [
  {
    id: 'debug.toggleBreakpoint',
    title: 'Toggle Breakpoint',
    keys: ['F9'],
    menu: { name: 'Run', order: 300 },
    editorMenu: 830,
    ...atCursor((document, line) => breakpoints.toggle(document, line)),
  },
  {
    id: 'debug.editBreakpoint',
    title: 'Edit Breakpoint…',
    keys: ['Mod+F9'],
    menu: { name: 'Run', order: 310 },
    ...atCursor(async (document, line) =>
      (await import('./breakpoint-actions')).editBreakpointAt(document, line),
    ),
  },
  {
    id: 'debug.removeBreakpoints',
    title: 'Remove All Breakpoints',
    menu: { name: 'Run', order: 320 },
    enabled: () => breakpoints.all.length > 0,
    run: () => breakpoints.clear(),
  },
];
