/** The files that travel with a program. */
import { IoError, type Io } from './io';

export interface Asset {
  /** The label of the library that it belongs to, or empty for the project's own. */
  readonly library: string;
  /** From that project's folder, normalized and in NFC. */
  readonly path: string;
  /** Gives the same array each time. */
  read(): Uint8Array;
}

/** No library's name ends in this. */
const THEN_OTHERS = '*';

/** How a library's own code asks for an asset: among its own first, and then among all others. */
export function startingWith(label: string): string {
  return label + THEN_OTHERS;
}

function isNamed(library: string): boolean {
  return library !== '' && !library.endsWith(THEN_OTHERS);
}

/** Those of `labels` to look in, in order. A library that a program names is the only place. */
export function placesToLook(library: string, labels: readonly string[]): string[] {
  const first = labels.filter((label) => label === library || startingWith(label) === library);
  if (!isNamed(library)) return [...first, ...labels];
  // The label of a library's own library is its name and a number.
  return [...first, ...labels.filter((label) => label.startsWith(`${library}#`))];
}

/** `cause` is for a search that was not held to one library. */
export function assetNotFound(path: string, library: string, cause: string): IoError {
  const reason = isNamed(library) ? `there is no library \`${library}\` that has it` : cause;
  return new IoError(`cannot read the asset ${path}: ${reason}`, 'missing');
}

/** The effect, for a program that carries its assets. The project's own come first among them. */
export function assetReader(assets: readonly Asset[]): Io['readAsset'] {
  const byPath = new Map<string, Asset[]>();
  for (const asset of assets) byPath.set(asset.path, [...(byPath.get(asset.path) ?? []), asset]);
  return (path, library) => {
    const found = byPath.get(path) ?? [];
    const labels = found.map((asset) => asset.library);
    const [place] = placesToLook(library, labels);
    if (place !== undefined) return found[labels.indexOf(place)].read();
    throw assetNotFound(path, library, 'it was not packaged with the program');
  };
}
