import type { DebugSession } from './session.svelte';

/** Apart from the session itself, so that the toolbar can do without loading that. */
class DebugState {
  session = $state.raw<DebugSession | null>(null);
}

export const debugState = new DebugState();
