/** Tells a host with a small stack that it is full, before the program can catch the error. */

let listener: (() => void) | undefined;

export function watchingStack<T>(onOverflow: (() => void) | undefined, run: () => T): T {
  listener = onOverflow;
  try {
    return run();
  } finally {
    listener = undefined;
  }
}

export function noteStackOverflow(): void {
  listener?.();
}
