import { advised } from '../../../shared/language/advice';
import type { Debuggee, DebugOptions } from '../../../shared/language/debugging';
import { joopathon } from '../../../shared/joopathon/language';
import { languageOf } from '../../../shared/registry/languages';
import { findEntry } from '../../../shared/project/entry';
import type { Diagnostic } from '../../../shared/text/diagnostic';
import type { Source } from '../../../shared/text/source';
import { UnreadableFile } from '../../../shared/text/source-tree';
import type { CheckedLaunch } from '../run/launch';
import { filesOf } from '../run/surroundings';

/** A program that is ready to be debugged. */
export interface Program {
  readonly launch: CheckedLaunch;
  readonly entry: string;
  readonly debuggee: Debuggee;
  /** The files that have something to stop at. */
  readonly sources: readonly Source[];
}

export type LoadFailure =
  { readonly diagnostics: readonly Diagnostic[] } | { readonly message: string };

export async function loadProgram(
  launch: CheckedLaunch,
  options: DebugOptions,
): Promise<Program | LoadFailure> {
  const files = filesOf(launch);
  try {
    const found = findEntry(launch.target, files);
    const { entry } = found;
    if (entry === null) return { diagnostics: found.diagnostics };
    const language = languageOf(entry) ?? joopathon;
    const debugging = await language.debugging?.();
    if (!debugging) return { message: `${language.name} cannot be debugged.` };
    const { debuggee, diagnostics } = debugging.load(entry, files, options);
    if (debuggee === null) return { diagnostics: await advised(diagnostics, language) };
    const sources = [...new Set(debuggee.stops.map(({ source }) => source))];
    return { launch, entry, debuggee, sources };
  } catch (error) {
    if (error instanceof UnreadableFile) return { message: error.message };
    throw error;
  }
}
