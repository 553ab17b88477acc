/** Ctrl+C, `kill`, and a terminal that closes. */
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A full pipe or a slow disk must not keep a process alive that has been told to end. */
export const PATIENCE_MILLISECONDS = 2000;

/** `timeout` signals a process and then its group, which must not count as a second signal. */
const ECHO_MILLISECONDS = 250;

type Finisher = (signal: NodeJS.Signals) => Promise<unknown>;

const finishers = new Set<Finisher>();
let passOnInterrupt = (): boolean => false;

/** Offers each Ctrl+C to `passOn` first. One that it takes ends nothing. */
export function offerInterruptsTo(passOn: () => boolean): void {
  passOnInterrupt = passOn;
}

/**
 * Lets a signal end the process only once `finish` is done; a later one ends it at once. The
 * process still dies of the signal, so that a shell stops its script. Gives a way to cancel this.
 */
export function beforeEndingSignal(finish: Finisher): () => void {
  if (finishers.size === 0) {
    for (const signal of ENDING_SIGNALS) process.prependListener(signal, onSignal);
  }
  finishers.add(finish);
  return () => {
    finishers.delete(finish);
    if (finishers.size === 0) stopListening();
  };
}

/** For brief work that would leave a mess if a signal ended the process halfway. */
export async function holdingSignals(work: () => Promise<void>): Promise<void> {
  // Electron has handlers of its own, which Node's would replace.
  if ('electron' in process.versions) return work();
  const cancel = beforeEndingSignal(() => done);
  const done = work();
  try {
    await done;
  } finally {
    // Node tells of a signal after all else that has happened in the same turn.
    await new Promise((resolve) => setImmediate(resolve));
    cancel();
  }
}

function stopListening(): void {
  for (const signal of ENDING_SIGNALS) process.off(signal, onSignal);
}

function onSignal(signal: NodeJS.Signals): void {
  if (signal !== 'SIGINT' || !passOnInterrupt()) endBySignal(signal);
}

function ignore(): void {}

export function endBySignal(signal: NodeJS.Signals): void {
  const stopIgnoring = (): void => void process.off(signal, ignore);
  process.on(signal, ignore);
  stopListening();
  // Whoever else listens decides how the process ends.
  if (process.listeners(signal).some((listener) => listener !== ignore)) {
    return stopIgnoring();
  }
  setTimeout(stopIgnoring, ECHO_MILLISECONDS);
  // Windows cannot send SIGHUP, and ends a process in the same way for the others.
  const sent = process.platform === 'win32' ? 'SIGTERM' : signal;
  const die = (): void => {
    process.removeAllListeners(signal);
    process.kill(process.pid, sent);
  };
  setTimeout(die, PATIENCE_MILLISECONDS);
  void Promise.allSettled([...finishers].map((finish) => finish(signal))).then(die);
}
