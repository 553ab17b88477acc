/** Ctrl+C, `kill`, and a terminal that closes. */
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A full pipe or a slow disk must not keep a process alive that has been told to end. */
const PATIENCE_MILLISECONDS = 2000;

const IS_WINDOWS = process.platform === 'win32';

/**
 * Lets a signal end the process only once `finish` is done; a second one ends it at once. The
 * process still dies of the signal, so that a shell stops its script. Gives a way to cancel this.
 */
export function beforeEndingSignal(finish: () => Promise<unknown>): () => void {
  function cancel(): void {
    for (const signal of ENDING_SIGNALS) process.off(signal, listener);
  }

  function listener(signal: NodeJS.Signals): void {
    cancel();
    // Whoever else listens decides how the process ends.
    if (process.listenerCount(signal) > 0) return;
    // Windows cannot send SIGHUP.
    const die = (): void => void process.kill(process.pid, IS_WINDOWS ? 'SIGTERM' : signal);
    setTimeout(die, PATIENCE_MILLISECONDS);
    finish().then(die, die);
  }

  for (const signal of ENDING_SIGNALS) process.prependListener(signal, listener);
  return cancel;
}
