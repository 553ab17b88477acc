import type { Diagnostic } from '../text/diagnostic';

/** Hints that take too much code to load with the parser. */
export interface Advice {
  /** The same diagnostic, with a better hint and fix where one is sure. */
  advise<Found extends Diagnostic>(diagnostic: Found): Found;
}

/** For diagnostics that are about to be shown. The advice is loaded only if one of them can use it. */
export async function advised<Found extends Diagnostic>(
  diagnostics: readonly Found[],
  language: { advice?(): Promise<Advice> } | null,
): Promise<readonly Found[]> {
  const isWanted = diagnostics.some(({ habitStart }) => habitStart !== undefined);
  const advice = isWanted ? await language?.advice?.() : undefined;
  return advice ? diagnostics.map((each) => advice.advise(each)) : diagnostics;
}
