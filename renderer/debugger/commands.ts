import { languageOf } from '../../shared/registry/languages';
import { drawings } from '../drawing/drawings.svelte';
import { documents } from '../editor/documents.svelte';
import type { TextDocument } from '../editor/text-document.svelte';
import { activeProgram, launchTarget } from '../run/launch';
import type { Command, Commands } from '../workbench/commands';
import { breakpoints } from './breakpoints.svelte';
import type { Move } from './session.svelte';
import { startDebugging } from './start';
import { debugState } from './state.svelte';

const isPaused = (): boolean => debugState.session?.isPaused ?? false;
const isBusy = (): boolean => debugState.session !== null && !isPaused();

function moving(move: Move, title: string, key: string): Command {
  return { title, keys: [key], enabled: isPaused, run: () => debugState.session?.move(move) };
}

function movingByFrame(move: Move, title: string, key: string): Command {
  return { ...moving(move, title, key), enabled: () => isPaused() && drawings.runShow !== null };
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
export const debuggerCommands = {
  'debug.continue': moving('continue', 'Continue', 'F5'),
  'debug.pause': {
    title: 'Pause',
    keys: ['Mod+F6'],
    enabled: () =>
      isBusy() || Boolean(debugState.session?.isPlaying || debugState.session?.progress),
    run: () => debugState.session?.pause(),
  },
  'debug.over': moving('over', 'Step Over', 'F10'),
  'debug.into': moving('into', 'Step Into', 'F11'),
  'debug.out': moving('out', 'Step Out', 'Shift+F11'),
  'debug.expression': moving('expression', 'Step Expression', 'F7'),
  'debug.back': moving('back', 'Step Back', 'Shift+F9'),
  'debug.expression-back': moving('expression-back', 'Step Expression Back', 'Shift+F7'),
  'debug.reverse': moving('reverse', 'Reverse Continue', 'Mod+Shift+F9'),
  'debug.frame': movingByFrame('frame', 'Next Frame', 'Mod+F7'),
  'debug.frame-back': movingByFrame('frame-back', 'Previous Frame', 'Mod+Shift+F7'),
  'debug.restart': {
    title: 'Restart',
    keys: ['Mod+Shift+F5'],
    enabled: () => debugState.session !== null,
    run: () => debugState.session && startDebugging(debugState.session.target),
  },
  'debug.runToCursor': {
    title: 'Run to Cursor',
    keys: ['Mod+F10'],
    enabled: () => isPaused() && runToCursor.enabled!(),
    run: runToCursor.run,
  },
  'debug.play': {
    title: 'Slow Motion',
    enabled: isPaused,
    checked: () => debugState.session?.isPlaying ?? false,
    run: () => debugState.session?.togglePlaying(),
  },
  'debug.start': {
    title: 'Debug',
    keys: ['F5'],
    enabled: () => launchTarget() !== null && !isBusy(),
    run: () => debugFile(launchTarget()),
  },
  'debug.file': {
    title: 'Debug Current File',
    enabled: () => activeProgram() !== null,
    run: () => debugFile(activeProgram()),
  },
  'debug.toggleBreakpoint': {
    title: 'Toggle Breakpoint',
    keys: ['F9'],
    ...atCursor((document, line) => breakpoints.toggle(document, line)),
  },
  'debug.editBreakpoint': {
    title: 'Edit Breakpoint…',
    keys: ['Mod+F9'],
    ...atCursor(async (document, line) =>
      (await import('./breakpoint-actions')).editBreakpointAt(document, line),
    ),
  },
  'debug.removeBreakpoints': {
    title: 'Remove All Breakpoints',
    enabled: () => breakpoints.all.length > 0,
    run: () => breakpoints.clear(),
  },
} satisfies Commands;
