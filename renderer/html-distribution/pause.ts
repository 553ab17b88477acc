let cell: Int32Array | undefined;

/** Blocks a worker. */
export function pause(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  try {
    // Most browsers give out shared memory this way, as long as it stays within one thread.
    cell ??= new Int32Array(
      new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }).buffer,
    );
    Atomics.wait(cell, 0, 0, milliseconds);
  } catch {
    while (performance.now() < end);
  }
}
