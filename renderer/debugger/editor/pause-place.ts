import type { Text } from '@codemirror/state';
import type { Span } from '../../../shared/text/source';
import type { LaunchedFile } from '../../run/launched-file';
import type { PauseState } from '../pause-state';
import type { DebugSession } from '../session.svelte';
import { debugState } from '../state.svelte';

export interface PausedSession {
  readonly session: DebugSession;
  readonly paused: PauseState;
  /** That of the chosen frame. */
  readonly file: LaunchedFile;
}

export interface PausePlace {
  readonly span: Span;
  readonly tone: 'next' | 'caller' | 'fault';
}

/** Reactive. Null unless the chosen frame of a paused program is in this file. */
export function pauseIn(path: string): PausedSession | null {
  const { session } = debugState;
  const paused = session?.paused;
  const file = session?.sources.fileOf(paused?.frame?.source);
  return session && paused && file?.path === path ? { session, paused, file } : null;
}

/** The code that the chosen frame is at, in a text that may have been edited since the launch. */
export function pausePlace(doc: Text, { paused, file }: PausedSession): PausePlace {
  const { line, column, endLine = line, endColumn = column } = paused.frame!;
  const span = file.spanIn(doc, {
    start: file.offsetOf(line, column),
    end: file.offsetOf(endLine, endColumn),
  });
  const isInnermost = paused.frame === paused.frames[0];
  return { span, tone: !isInnermost ? 'caller' : paused.reason === 'exception' ? 'fault' : 'next' };
}
