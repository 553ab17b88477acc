export interface PlainRun {
  readonly target: string;
  readonly args: readonly string[];
}

/** Takes `COMMAND [TARGET] [-- ARGS]`, which needs no argument parser, and declines all else. */
export function plainRunOf(words: readonly string[], wanted = 'run'): PlainRun | null {
  const divider = words.includes('--') ? words.indexOf('--') : words.length;
  const [command, target = '.', extra] = words.slice(0, divider);
  if (command !== wanted || target.startsWith('-') || extra !== undefined) return null;
  return { target, args: words.slice(divider + 1) };
}
