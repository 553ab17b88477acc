import { Libraries } from '../../project/libraries';
import type { SourceTree } from '../../text/source-tree';
import { isLibraryModule } from '../library/library';
import { isName } from '../syntax/lexer/words';

export function librariesOf(root: string, files: SourceTree): Libraries {
  return new Libraries(root, files, objectionToLibraryName);
}

function objectionToLibraryName(name: string): string | null {
  if (isLibraryModule(name)) return `the library \`${name}\` clashes with a built-in module`;
  return isName(name) ? null : `\`${name}\` is not a name that an import can spell`;
}
