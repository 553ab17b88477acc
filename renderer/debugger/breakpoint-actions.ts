import type { TextDocument } from '../editor/text-document.svelte';
import { showContextMenu } from '../widgets/menu';
import { showOverlay } from '../widgets/overlay';
import BreakpointDialog from './breakpoint-dialog.svelte';
import {
  breakpoints,
  NO_CONDITIONS,
  type Conditions,
  type LineBreakpoint,
} from './breakpoints.svelte';
import { debugState } from './state.svelte';

function askForConditions(line: number, initial: Conditions): Promise<Conditions | null> {
  return showOverlay<Conditions, { line: number; initial: Conditions }>(BreakpointDialog, {
    line,
    initial,
  });
}

export async function editBreakpoint(breakpoint: LineBreakpoint): Promise<void> {
  const conditions = await askForConditions(breakpoint.line, breakpoint);
  if (conditions) breakpoints.change(breakpoint.id, conditions);
}

/** Makes one if the line has none. */
export async function editBreakpointAt(document: TextDocument, line: number): Promise<void> {
  const found = breakpoints.near(document, line);
  if (found) return editBreakpoint(found);
  const conditions = await askForConditions(line, NO_CONDITIONS);
  if (conditions) breakpoints.add(document, line, conditions);
}

export function showGutterMenu(
  event: MouseEvent,
  document: TextDocument,
  line: number,
): Promise<void> {
  const found = breakpoints.near(document, line);
  const { session } = debugState;
  const toggle = (): void => breakpoints.toggle(document, line);
  const edit = (): Promise<void> => editBreakpointAt(document, line);
  return showContextMenu(event, [
    found
      ? [
          { label: 'Edit Breakpoint…', run: edit },
          {
            label: found.isEnabled ? 'Disable Breakpoint' : 'Enable Breakpoint',
            run: () => breakpoints.change(found.id, { isEnabled: !found.isEnabled }),
          },
          { label: 'Remove Breakpoint', run: toggle },
        ]
      : [
          { label: 'Add Breakpoint', run: toggle },
          { label: 'Add Condition or Log Message…', run: edit },
        ],
    [
      {
        label: 'Run to This Line',
        enabled: session?.isPaused ?? false,
        run: () => session?.runToLine(document.path, line),
      },
    ],
  ]);
}

/** Such as `if (> n 3), hit 2`. Empty for a plain breakpoint. */
export function describeConditions({ condition, hitCondition, logMessage }: Conditions): string {
  return [
    condition && `if ${condition}`,
    hitCondition && `hit ${hitCondition}`,
    logMessage && `log ${logMessage}`,
  ]
    .filter(Boolean)
    .join(', ');
}
