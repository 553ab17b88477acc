/** The imports that are written follow from the names that are used. An import itself is only checked. */
import { isLibraryModule } from '../../library/library';
import { finishingOrder } from '../model/merging';
import { dotted, importedFrom, type PythonModule } from '../model/modules';
import type { Program } from '../model/program';
import { adviceFor, isUnderstood } from '../model/twins';
import type { Expression, Import } from '../python/tree';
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

/** Whether its start-up code does more than define its own names. */
function actsAtStart(program: Program, module: PythonModule): boolean {
  const isOfAnother = (node: Expression): boolean => {
    const variable = program.variableOf(node);
    if (variable) return program.moduleOf(variable.scope) !== module;
    if (node.kind === 'call') return isOfAnother(node.callee);
    return (node.kind === 'attribute' || node.kind === 'subscript') && isOfAnother(node.object);
  };
  return module.body.some((node) => {
    if (node.kind === 'assign') return node.targets.some(isOfAnother);
    if (node.kind === 'def') return node.decorators.some(isOfAnother);
    return (
      /^(for|while|with|update)$/.test(node.kind) ||
      (node.kind === 'evaluate' && node.value.kind === 'call')
    );
  });
}

/** The program's modules that one names in its imports. With `withPackages`, each follows those that hold it. */
function importedBy(program: Program, module: PythonModule, withPackages: boolean): PythonModule[] {
  const names: string[] = [];
  walk(module.body, (node) => {
    if (node.kind !== 'import')
      return !(node.kind === 'if' && program.pathOf(node.test) === 'typing.TYPE_CHECKING');
    const from = importedFrom(node, module.name);
    names.push(from, ...node.aliases.map(({ path }) => dotted(from, path)));
    return false;
  });
  const above = (name: string): string[] =>
    name.split('.').map((_, at, parts) => dotted(...parts.slice(0, at + 1)));
  return (withPackages ? names.flatMap(above) : names).flatMap(
    (name) => program.findModule(name) ?? [],
  );
}

/** Whether a module's names can be used here, though Python did not name them, without making a ring. */
export function mayImport(w: Writer, other: PythonModule): boolean {
  const reachedFrom = (module: PythonModule): PythonModule[] =>
    finishingOrder([module], (each) => importedBy(w.program, each, false));
  if (!w.importable.has(other)) {
    const isBelow = (): boolean =>
      reachedFrom(w.module).includes(other) && !reachedFrom(other).includes(w.module);
    w.importable.set(other, w.isInFile(other) || isBelow());
  }
  return w.importable.get(other)!;
}

/**
 * A module whose start-up code does something is imported even if none of its names is used. The entry
 * imports all such, since a package and its modules may not import each other.
 */
export function importForEffect(w: Writer): void {
  const { program, module } = w;
  if (program.modules.size === 1) return;
  const isEntry = module === program.entry;
  const acting = (
    isEntry
      ? finishingOrder([module], (each) => importedBy(program, each, true))
      : importedBy(program, module, false)
  )
    .filter((each) => !w.isInFile(each) && actsAtStart(program, each))
    .map(({ name }) => w.names.modulePath(name));
  for (const parts of acting) {
    if (!w.imports.has(parts)) w.imports.module(parts, `${parts.join('-')}-module`);
  }
  w.imports.putFirst(acting);
}
