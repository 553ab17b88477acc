/**
 * A thread's stack, in megabytes, by the job that it does. Windows commits the whole of a stack
 * when the thread starts, so none is larger than its job needs.
 */
export const STACK_MEGABYTES = {
  /** Compiled code recurses on it: as many calls as may be nested, of 10 kB each. */
  compiledCode: 256,
  /** The machine has stacks of its own, but `repr`, `==` and `json` recurse into nested data. */
  machine: 32,
  /** The parser and all that walks its trees recurse as deep as source may nest. */
  analysis: 8,
} as const;
