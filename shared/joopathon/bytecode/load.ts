import { baseName } from '../../project/paths';
import { UnreadableFile, type SourceTree } from '../../text/source-tree';
import { BadBytecode } from './format';
import { readBytecode, type Bytecode } from './read';

/** Reads and verifies a file. Whatever is wrong with it is thrown as `UnreadableFile`. */
export function loadBytecode(path: string, files: Pick<SourceTree, 'readBytes'>): Bytecode {
  const file = files.readBytes(path);
  if (file === null) throw new UnreadableFile(`there is no byte-code file ${path}`);
  try {
    return readBytecode(file);
  } catch (error) {
    if (!(error instanceof BadBytecode)) throw error;
    throw new UnreadableFile(`cannot load ${baseName(path)}: ${error.message}`);
  }
}
