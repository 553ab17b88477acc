import type { RunFailure } from '../../shared/protocol/run';
import { documents } from '../editor/documents.svelte';
import { LaunchedFile } from './launched-file';
import type { FilePlace, Link } from './output-log';

/** Gives a function that links a place in a failure to where that code is when it is clicked. */
export function linksOf(failure: RunFailure): (place: FilePlace) => Link {
  const sources = failure.kind === 'message' ? {} : failure.sources;
  const files = new Map(
    Object.entries(sources).map(([path, text]) => [path, new LaunchedFile(path, text)]),
  );
  return ({ path, line, column }) => ({
    path,
    line,
    column,
    open: async (focus) => {
      const file = files.get(path);
      await (file?.open({ line, column }, focus) ??
        documents.open(path, { at: { line, column }, focus }));
    },
  });
}

/** To the first error, or to the innermost frame that has a source. */
export function firstLinkOf(failure: RunFailure): Link | null {
  if (failure.kind === 'message') return null;
  const place =
    failure.kind === 'problems'
      ? failure.problems[0]
      : failure.traceback.frames.find((frame) => frame.place)?.place;
  return place ? linksOf(failure)(place) : null;
}
