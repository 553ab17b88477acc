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

export function missingAsset(path: string, cause: string): IoError {
  return new IoError(`cannot read the asset ${path}: ${cause}`, 'missing');
}

/** The effect, for a program that carries its assets. The project's own come first among them. */
export function assetReader(assets: readonly Asset[]): Io['readAsset'] {
  const byPath = new Map<string, Asset[]>();
  for (const asset of assets) byPath.set(asset.path, [...(byPath.get(asset.path) ?? []), asset]);
  return (path, library) => {
    const found = byPath.get(path);
    if (!found) throw missingAsset(path, 'it was not packaged with the program');
    return (found.find((asset) => asset.library === library) ?? found[0]).read();
  };
}
