/** What a distribution carries only for a program that draws. `parts` are those of `Encoded`. */

export function usesStage(parts: readonly string[]): boolean {
  return parts.includes('canvas') || parts.includes('plot');
}

export function drawsAnything(parts: readonly string[]): boolean {
  return usesStage(parts) || parts.includes('turtle');
}
