import type { Traceback, TracebackFrame } from '../../shared/languages/language';
import type { RunFailure, RunProblem } from '../../shared/protocol/run';
import { displayWidth } from '../../shared/text/display-width';
import type { OutputPiece } from './output-log';

type Shorten = (path: string) => string;

const MOST_REPEATS = 3;
/** Of a longer traceback, half as many frames are shown from each end. */
const MOST_FRAMES = 60;

/** A failure as the Output pane shows it: whole lines, with each place a link. */
export function failurePieces(failure: RunFailure, shorten: Shorten): OutputPiece[] {
  switch (failure.kind) {
    case 'exception':
      return tracebackPieces(failure.traceback, shorten);
    case 'problems':
      return failure.problems.flatMap((problem) => problemPieces(problem, shorten));
    case 'message':
      return [error(`${failure.message}\n`)];
  }
}

/** One sentence, to be spoken. */
export function failureSummary(failure: RunFailure): string {
  switch (failure.kind) {
    case 'exception':
      return headline(failure.traceback);
    case 'problems':
      return failure.problems.map(({ line, message }) => `Line ${line}: ${message}`)[0] ?? '';
    case 'message':
      return failure.message;
  }
}

function error(text: string): OutputPiece {
  return { kind: 'error', text };
}

function note(text: string): OutputPiece {
  return { kind: 'note', text };
}

function link(place: NonNullable<OutputPiece['place']>, shorten: Shorten): OutputPiece {
  const { path, line, column } = place;
  return { ...note(`${shorten(path)}:${line}:${column}`), place: { path, line, column } };
}

function headline({ type, message }: Traceback): string {
  return message === '' ? type : `${type}: ${message}`;
}

function problemPieces(problem: RunProblem, shorten: Shorten): OutputPiece[] {
  const { line, column, message, hint } = problem;
  const text = problem.lineText.replaceAll('\t', ' ');
  const indent = ' '.repeat(displayWidth([...text].slice(0, column - 1).join('')));
  const margin = ' '.repeat(String(line).length);
  return [
    link(problem, shorten),
    error(`: error: ${message}\n`),
    note(`  ${line} | ${text}\n  ${margin} | ${indent}`),
    error('^\n'),
    note(hint === null ? '' : `  hint: ${hint}\n`),
  ];
}

function tracebackPieces(traceback: Traceback, shorten: Shorten): OutputPiece[] {
  const lines = frameLines(traceback.frames, shorten);
  const hidden = lines.length - MOST_FRAMES;
  if (hidden > 1) lines.splice(MOST_FRAMES / 2, hidden, [note(`  … ${hidden} more calls\n`)]);
  const { cause } = traceback;
  return [
    error(`${headline(traceback)}\n`),
    ...lines.flat(),
    ...(cause ? [note('caused by '), ...tracebackPieces(cause, shorten)] : []),
  ];
}

function frameLines(frames: readonly TracebackFrame[], shorten: Shorten): OutputPiece[][] {
  const lines: OutputPiece[][] = [];
  for (let start = 0, end = 0; start < frames.length; start = end) {
    const { name, place, site } = frames[start];
    while (frames[end]?.name === name && frames[end].site === site) end++;
    const where = place ? link(place, shorten) : note(`@${site}`);
    const shown = Math.min(end - start, MOST_REPEATS);
    for (let count = 0; count < shown; count++)
      lines.push([note(`  at ${name} (`), where, note(')\n')]);
    if (end - start > shown) lines.push([note(`  … repeated ${end - start - shown} more times\n`)]);
  }
  return lines;
}
