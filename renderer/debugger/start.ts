export interface DebugTarget {
  readonly path: string;
  /** Functions to call after start-up, in place of `__main__`. */
  readonly functions?: readonly string[];
  /** Also run the file's test fences. */
  readonly tests?: boolean;
}

/** Ends any run before it. */
export async function startDebugging(target: DebugTarget): Promise<void> {
  const { DebugSession } = await import('./session.svelte');
  await DebugSession.start(target);
}
