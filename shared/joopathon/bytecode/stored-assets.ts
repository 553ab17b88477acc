/** The assets that end a file. Each is packed by itself, so that a run inflates only what it reads. */
import type { Asset } from '../../world/assets';
import { IoError } from '../../world/io';
import type { ByteReader } from './byte-reader';
import type { ByteWriter } from './byte-writer';
import { BadBytecode } from './format';
import { readPacked, unpack, writePacked, type Packed } from './packed';

export interface StoredAsset extends Asset, Pick<Packed, 'size'> {}

export function writeAssets(out: ByteWriter, assets: readonly Asset[]): void {
  out.list(assets, (asset) => {
    out.text(asset.library);
    out.text(asset.path);
    writePacked(out, asset.read());
  });
}

export function readAssets(input: ByteReader): StoredAsset[] {
  const assets = input.list(() => {
    const [library, path, packed] = [input.text(), input.text(), readPacked(input)];
    let plain: Uint8Array | undefined;
    return { library, path, size: packed.size, read: () => (plain ??= unpackAsset(packed, path)) };
  });
  return assets.length > 0 ? assets : input.fail('has bytes left over');
}

function unpackAsset(packed: Packed, path: string): Uint8Array {
  try {
    return unpack(packed, 'its content');
  } catch (error) {
    if (!(error instanceof BadBytecode)) throw error;
    throw new IoError(`cannot read the asset ${path}: ${error.message}`);
  }
}
