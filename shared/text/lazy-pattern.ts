/** A Unicode pattern built on first use. As a literal, its classes would slow every start-up. */
export function lazyPattern(pattern: string, flags = ''): () => RegExp {
  let built: RegExp | undefined;
  return () => (built ??= new RegExp(pattern, `u${flags}`));
}
