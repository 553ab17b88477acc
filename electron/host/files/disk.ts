import { readdirSync, readFileSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { decodeText } from '../../../shared/text/encoding';
import { Source } from '../../../shared/text/source';
import { UnreadableFile, type SourceTree } from '../../../shared/text/source-tree';

/** A path as analysis and the protocol write it: absolute, with `/` between parts. */
export function absolutePath(path: string): string {
  return resolve(path).replaceAll(sep, '/');
}

export const diskTree: SourceTree = {
  read(path) {
    const bytes = this.readBytes(path);
    if (bytes === null) return null;
    const decoded = decodeText(bytes);
    if (decoded === null) throw new UnreadableFile(`${path} is not a text file`);
    return new Source(path, decoded.text, decoded.warning);
  },

  readBytes(path) {
    try {
      return readFileSync(path);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'EISDIR') return null;
      throw new UnreadableFile(`${path} cannot be read (${code})`);
    }
  },

  list(folder) {
    try {
      return readdirSync(folder, { withFileTypes: true }).map((entry) => {
        const target = entry.isSymbolicLink()
          ? statSync(`${folder}/${entry.name}`, { throwIfNoEntry: false })
          : entry;
        return { name: entry.name, isFolder: target?.isDirectory() ?? false };
      });
    } catch {
      return null;
    }
  },
};
