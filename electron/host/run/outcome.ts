/** From what a language reports to what the page shows. */
import type { Outcome, Traceback } from '../../../shared/language/language';
import { resolvePath } from '../../../shared/project/paths';
import type { RunOutcome, RunProblem } from '../../../shared/protocol/run';
import type { Diagnostic } from '../../../shared/text/diagnostic';
import type { CheckedLaunch } from './launch';

/** The Problems pane has them all. */
const PROBLEM_LIMIT = 50;

export function failedToLoad(
  diagnostics: readonly Diagnostic[],
  launch: CheckedLaunch,
): RunOutcome {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').slice(0, PROBLEM_LIMIT);
  const problems = problemsOf(errors, launch);
  const sources = Object.fromEntries(
    errors.map(({ source }) => [pathForPage(source.path, launch), source.text]),
  );
  return { exitCode: 1, failure: { kind: 'problems', problems, sources } };
}

export function problemsOf(
  diagnostics: readonly Diagnostic[],
  launch: CheckedLaunch,
): RunProblem[] {
  return diagnostics.slice(0, PROBLEM_LIMIT).map((each) => problemOf(each, launch));
}

export function outcomeForPage({ exitCode, failure }: Outcome, launch: CheckedLaunch): RunOutcome {
  switch (failure?.kind) {
    case 'exception': {
      const sources: Record<string, string> = {};
      const traceback = forPage(failure.traceback, launch, sources);
      return { exitCode, failure: { kind: 'exception', traceback, sources } };
    }
    case 'diagnostic':
      return { ...failedToLoad([failure.diagnostic], launch), exitCode };
    default:
      return { exitCode, failure };
  }
}

/** The page knows an untitled buffer by its bare name. */
export function pathForPage(path: string, launch: CheckedLaunch): string {
  return launch.isUntitled && path === launch.target ? launch.title : path;
}

function problemOf({ source, span, message, hint }: Diagnostic, launch: CheckedLaunch): RunProblem {
  const { line, column } = source.positionAt(span.start);
  const path = pathForPage(source.path, launch);
  return { path, line, column, message, hint: hint ?? null, lineText: source.lineText(line) };
}

/** Moves the frames' texts to `sources`, so that each is sent once. */
function forPage(
  traceback: Traceback,
  launch: CheckedLaunch,
  sources: Record<string, string>,
): Traceback {
  const frames = traceback.frames.map(({ sourceText, ...frame }) => {
    if (frame.place === null) return frame;
    // The paths in a debug build of byte code start at its project, which the run's folder may be.
    const path = pathForPage(resolvePath(launch.folder, frame.place.path), launch);
    if (sourceText !== undefined) sources[path] ??= sourceText;
    return { ...frame, place: { ...frame.place, path } };
  });
  return {
    ...traceback,
    frames,
    cause: traceback.cause && forPage(traceback.cause, launch, sources),
  };
}
