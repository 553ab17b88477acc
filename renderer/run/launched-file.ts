import { isInside } from '../../shared/project/paths';
import type { Position } from '../../shared/text/source';
import { documents } from '../editor/documents.svelte';
import { notify } from '../widgets/notices.svelte';
import { LaunchedText } from './launched-text';

/** Every rename and move since the window opened, in order. */
const moves: { readonly from: string; readonly to: string }[] = [];

export function recordMoves(): void {
  documents.moved.on((move) => moves.push(move));
  documents.renamed.on(({ document, from }) => moves.push({ from, to: document.path }));
}

/** Gives a function that tells where a file of this moment has been moved to since. */
export function followMoves(): (path: string) => string {
  const known = moves.length;
  return (launched) =>
    moves
      .slice(known)
      .reduce(
        (path, { from, to }) =>
          path === from || isInside(from, path) ? to + path.slice(from.length) : path,
        launched,
      );
}

/** A launched text that also follows its file through renames. */
export class LaunchedFile extends LaunchedText {
  constructor(
    private readonly launchedPath: string,
    text: string,
    private readonly pathNow = followMoves(),
  ) {
    super(text);
  }

  get path(): string {
    return this.pathNow(this.launchedPath);
  }

  /** Shows a place of the launched text in the editor. */
  async open(position: Position, focus = true): Promise<void> {
    const document = await documents.open(this.path, {
      at: (now) => this.spanIn(now, position),
      focus,
    });
    if (document && this.lineIn(document.doc, position.line) === null) {
      notify(`Line ${position.line} of ${document.title} has been deleted since it ran.`);
    }
  }
}
