/** The imports that are written follow from the names that are used. An import itself is only checked. */
import { isLibraryModule } from '../../library/library';
import { dotted, importedFrom, type PythonModule } from '../model/modules';
import { adviceFor, isUnderstood } from '../model/twins';
import type { Import } from '../python/tree';
import { walk } from '../python/walk';
import { commented } from './text';
import type { Writer } from './writer';

function modulesOf(w: Writer, node: Import): string[] {
  const from = importedFrom(node, w.module.name);
  return node.from === null ? node.aliases.map(({ path }) => path) : [from];
}

export function checkImport(w: Writer, node: Import): string[] {
  const lacking = modulesOf(w, node).filter(
    (name) =>
      w.program.meaningOfModule(name).is === 'library' &&
      !isUnderstood(name) &&
      (!isLibraryModule(name) || name === 'files'),
  );
  for (const name of lacking) {
    w.report(
      'warning',
      node,
      `the library has no module \`${name}\`, so this import is left out`,
      adviceFor(name),
    );
  }
  return lacking.length > 0 ? commented(w.textOf(node)) : [];
}

function actsAtStart({ body }: PythonModule): boolean {
  return body.some(
    (node) =>
      /^(for|while|with|update)$/.test(node.kind) ||
      (node.kind === 'evaluate' && node.value.kind === 'call'),
  );
}

/** A module whose start-up code does something is imported even if none of its names is used. */
export function importForEffect(w: Writer): void {
  walk(w.module.body, (node) => {
    if (node.kind !== 'import')
      return !(node.kind === 'if' && w.program.pathOf(node.test) === 'typing.TYPE_CHECKING');
    const from = importedFrom(node, w.module.name);
    for (const name of [from, ...node.aliases.map(({ path }) => dotted(from, path))]) {
      const module = w.program.findModule(name);
      const parts =
        module && module !== w.module && actsAtStart(module)
          ? w.names.modulePath(module.name)
          : null;
      if (parts && !w.imports.has(parts)) w.imports.module(parts, `${parts.join('-')}-module`);
    }
    return false;
  });
}
