import { advised } from '../../../shared/language/advice';
import { joopathon } from '../../../shared/joopathon/language';
import type { Execution, Language } from '../../../shared/language/language';
import { languageOf } from '../../../shared/registry/languages';
import { findEntry } from '../../../shared/project/entry';
import { failedWith, type RunOutcome } from '../../../shared/protocol/run';
import { UnreadableFile } from '../../../shared/text/source-tree';
import type { Terminal } from '../workers/host-link';
import type { CheckedLaunch } from './launch';
import { failedToLoad, outcomeForPage } from './outcome';
import { filesOf, ioOf } from './surroundings';

/** Runs a program at full speed. `executionOf` may refuse its language with a sentence. */
export async function runLaunch(
  launch: CheckedLaunch,
  terminal: Terminal,
  executionOf = (language: Language): Promise<Execution | string> => language.execution(),
): Promise<RunOutcome> {
  const files = filesOf(launch);
  try {
    const { entry, diagnostics } = findEntry(launch.target, files);
    if (entry === null) return failedToLoad(diagnostics, launch);
    const language = languageOf(entry) ?? joopathon;
    const execution = await executionOf(language);
    if (typeof execution === 'string') return failedWith(execution);
    const loaded = execution.load(entry, files);
    if (loaded.runnable === null)
      return failedToLoad(await advised(loaded.diagnostics, language), launch);
    const io = ioOf(launch, entry, terminal, { isBuffered: true });
    const outcome = io.finish(loaded.runnable.run(io, { tests: launch.tests }));
    return outcomeForPage(outcome, launch);
  } catch (error) {
    if (error instanceof UnreadableFile) return failedWith(error.message);
    throw error;
  }
}
