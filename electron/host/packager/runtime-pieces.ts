/** Chooses, of the pieces that `build/for-packager.js` cut, those that a program can reach. */

/** A top-level statement, or a part of one. A chunk is its pieces, joined. */
export interface Piece {
  readonly code: string;
  /** Variables of its own chunk and, with a dot before them, the exports of any chunk. */
  readonly uses: readonly string[];
  /** It is needed only if this variable or export is used. */
  readonly declares?: string;
  /** It is the library's row of this name. */
  readonly row?: string;
}

/** Gives the code of each chunk. */
export function joinPieces(
  chunks: readonly (readonly Piece[])[],
  unusedRows: ReadonlySet<string>,
): string[] {
  const waiting = new Map<string, [chunk: number, piece: Piece][]>();
  const reached: [chunk: number, piece: Piece][] = [];
  for (const [chunk, pieces] of chunks.entries()) {
    for (const piece of pieces) {
      if (piece.row !== undefined && unusedRows.has(piece.row)) continue;
      if (piece.declares === undefined) reached.push([chunk, piece]);
      else {
        const key = keyOf(chunk, piece.declares);
        waiting.set(key, [...(waiting.get(key) ?? []), [chunk, piece]]);
      }
    }
  }
  for (const [chunk, { uses }] of reached) {
    for (const key of uses.map((name) => keyOf(chunk, name))) {
      reached.push(...(waiting.get(key) ?? []));
      waiting.delete(key);
    }
  }
  const kept = new Set(reached.map(([, piece]) => piece));
  return chunks.map((pieces) =>
    pieces.map((piece) => (kept.has(piece) ? piece.code : '')).join(''),
  );
}

function keyOf(chunk: number, name: string): string {
  return name.startsWith('.') ? name : `${chunk} ${name}`;
}
