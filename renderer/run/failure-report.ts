import { tracebackLines } from '../../shared/language/format-traceback';
import type { Traceback } from '../../shared/language/language';
import type { RunFailure, RunProblem } from '../../shared/protocol/run';
import { displayWidth } from '../../shared/text/display-width';
import { linksOf } from './failure-links';
import type { FilePlace, OutputPiece } from './output-log';

type Shorten = (path: string) => string;

/** A failure as the Output pane shows it: whole lines, with each place a link. */
export function failurePieces(failure: RunFailure, shorten: Shorten): OutputPiece[] {
  const linkTo = linksOf(failure);
  return plainPieces(failure, shorten).map((piece) =>
    piece.place ? { ...piece, place: linkTo(piece.place) } : piece,
  );
}

function plainPieces(failure: RunFailure, shorten: Shorten): OutputPiece[] {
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
      return tracebackLines(failure.traceback, (path) => path)[0].text;
    case 'problems':
      return failure.problems.map(({ line, message }) => `Line ${line}: ${message}`)[0] ?? '';
    case 'message':
      return failure.message;
  }
}

/** The summary, with the lines that explain it. */
export function failureDetails(failure: RunFailure): string {
  const notes = failure.kind === 'exception' ? (failure.traceback.notes ?? []) : [];
  return [failureSummary(failure), ...notes].join('\n');
}

function error(text: string): OutputPiece {
  return { kind: 'error', text };
}

function note(text: string): OutputPiece {
  return { kind: 'note', text };
}

function link(place: FilePlace, shorten: Shorten): OutputPiece {
  const { path, line, column } = place;
  return { ...note(`${shorten(path)}:${line}:${column}`), place: { path, line, column } };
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
  return tracebackLines(traceback, shorten).flatMap(({ text, frame }) => {
    if (frame?.place)
      return [note(`  at ${frame.name} (`), link(frame.place, shorten), note(')\n')];
    const isHeadline = !text.startsWith(' ');
    return (isHeadline ? error : note)(`${text}\n`);
  });
}
