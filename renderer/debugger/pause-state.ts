import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { IdentifiedVariable, Progress } from '../../shared/protocol/debug';
import type { DapClient } from './client';

export const THREAD = { threadId: 1 };
const MOST_FRAMES = 200;
/** A larger scope is fetched only when it is opened. */
const MOST_EAGER_VARIABLES = 200;

export interface LoadedScope extends Dap.Scope {
  readonly variables: readonly IdentifiedVariable[] | null;
}

/** All that is shown of a paused program as soon as it pauses, for one of its frames. */
export interface PauseState {
  readonly reason: string;
  readonly frames: readonly Dap.StackFrame[];
  readonly totalFrames: number;
  readonly frame: Dap.StackFrame | undefined;
  readonly progress: Progress;
  /** Without the two stacks, which come with the progress. */
  readonly scopes: readonly LoadedScope[];
}

export async function loadPauseState(
  client: DapClient,
  reason: string,
  frameId: number | undefined,
): Promise<PauseState> {
  const [{ stackFrames: frames, totalFrames = 0 }, progress] = await Promise.all([
    client.request('stackTrace', { ...THREAD, levels: MOST_FRAMES }),
    client.request('progress', { frameId }),
  ]);
  const frame = frames.find(({ id }) => id === frameId) ?? frames.at(0);
  const scopes = frame ? await loadScopes(client, frame.id) : [];
  return { reason, frames, totalFrames, frame, progress, scopes };
}

async function loadScopes(client: DapClient, frameId: number): Promise<LoadedScope[]> {
  const { scopes } = await client.request('scopes', { frameId });
  const load = async (scope: Dap.Scope): Promise<LoadedScope> => {
    const { variablesReference, expensive, namedVariables = Infinity } = scope;
    if (expensive || namedVariables > MOST_EAGER_VARIABLES) return { ...scope, variables: null };
    return { ...scope, ...(await client.request('variables', { variablesReference })) };
  };
  return Promise.all(scopes.filter((it) => it.presentationHint !== 'registers').map(load));
}
