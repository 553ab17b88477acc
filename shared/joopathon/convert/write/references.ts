/** Names, and dotted paths that lead into modules. */
import { underscored } from '../../catalog/spelling';
import type { ClassModel } from '../model/classes';
import type { Meaning } from '../model/program';
import type { Scope, Variable } from '../model/scopes';
import { adviceFor, isTyping, twinOf } from '../model/twins';
import type { Attribute, Name, Statement } from '../python/tree';
import { docstringOf } from '../python/walk';
import { unboundMethod } from './attributes';
import { classVariable } from './class-layout';
import { catchesExit } from './exits';
import { form, quoted, step } from './text';
import { refuse, type Writer } from './writer';

function isInside(scope: Scope | null, outer: Scope): boolean {
  return scope !== null && (scope.node === outer.node || isInside(scope.parent, outer));
}

/** A class that Python defines within something else is given a name of its own in the module. */
export function definedName(w: Writer, variable: Variable): string {
  const { name, scope, bindings } = variable;
  if (scope === scope.module) return w.names.moduleVariable(variable);
  const model = w.program.classes.get(bindings[0]?.by);
  if (model === undefined) return w.names.local(name);
  const home = scope.node !== null && 'name' in scope.node ? scope.node.name : null;
  return `${w.names.legal(name)}-in-${w.names.legal(home ?? 'lambda')}`;
}

export function variableOfClass({ scope, node }: ClassModel): Variable {
  return scope.parent!.find(node.name)!;
}

export function className(w: Writer, model: ClassModel): string {
  const variable = variableOfClass(model);
  if (w.isInFile(model.module)) return ownGlobal(w, variable);
  return step(
    moduleAlias(w, w.names.modulePath(model.module.name), null),
    definedName(w, variable),
  );
}

function ownGlobal(w: Writer, variable: Variable): string {
  // Python reaches that of a merged module through the module's name, which no local hides.
  const hider = w.place.scope.find(variable.name);
  const isHidden =
    hider !== undefined && hider.scope.parent !== null && variable.scope.parent === null;
  if (isHidden || w.place.owner?.has(variable.name)) w.names.hiding.globals.add(variable.name);
  return definedName(w, variable);
}

export function moduleAlias(w: Writer, parts: readonly string[], written: string | null): string {
  const wanted = written ?? parts[parts.length - 1];
  const isMember = w.program.memberNames.has(wanted);
  const isTaken =
    isMember || (written === null && (w.program.words.has(wanted) || wanted === 'main'));
  return w.imports.module(
    parts,
    isTaken ? `${w.names.legal(wanted)}-module` : w.names.local(wanted),
  );
}

function imported(
  w: Writer,
  node: Name | Attribute,
  parts: readonly string[],
  name: string,
  isSameModule: boolean,
): string {
  // The names in an inherited class method may mean something else in this module.
  if (w.place.scope.module !== w.moduleScope) return step(moduleAlias(w, parts, null), name);
  if (node.kind === 'attribute') {
    return step(
      moduleAlias(w, parts, isSameModule && node.object.kind === 'name' ? node.object.id : null),
      name,
    );
  }
  if (w.place.owner?.has(node.id)) w.names.hiding.globals.add(node.id);
  return w.imports.name(parts, name, w.names.global(node.id));
}

export function writeReference(w: Writer, node: Name | Attribute, meaning: Meaning | null): string {
  if (node.kind === 'name' && w.place.standIns.has(node.id)) return w.place.standIns.get(node.id)!;
  if (meaning?.is === 'variable') return writeVariable(w, node, meaning.variable);
  if (meaning?.is === 'library') return writeLibraryName(w, node, meaning.path);
  if (meaning === null)
    return refuse(
      node,
      `\`${w.textOf(node)}\``,
      'the module that it is imported from does not define it',
    );
  return refuse(node, 'a module that is used as a value', 'use the names that it defines');
}

function warnIfChanging(w: Writer, node: Name | Attribute, variable: Variable): void {
  const { name, scope, bindings } = variable;
  const changes =
    w.job.assignedElsewhere.has(variable) || bindings.some((binding) => binding.scope !== scope);
  if (node.kind === 'name' && changes) {
    w.report(
      'warning',
      node,
      `\`${name}\` follows the variable of its module here`,
      'Python keeps the value that it had at the import',
    );
  }
}

function writeVariable(w: Writer, node: Name | Attribute, variable: Variable): string {
  const { program, place } = w;
  const { name, scope } = variable;
  const home = program.moduleOf(scope);
  if (program.selfOf(node)) return 'self';
  const model = program.classOf(node);
  if (model && (scope !== scope.module || program.receiverOf(variable))) return className(w, model);
  if (home !== w.module && scope === scope.module) warnIfChanging(w, node, variable);
  if (!w.isInFile(home) && scope === scope.module) {
    const isWritten = node.kind === 'attribute' && program.meaningOf(node.object)?.is === 'module';
    const owner = isWritten ? (program.meaningOf(node.object) as Meaning & { is: 'module' }) : null;
    return imported(
      w,
      node,
      w.names.modulePath(home.name),
      definedName(w, variable),
      owner !== null && program.findModule(owner.name) === home,
    );
  }
  if (scope === scope.module) return ownGlobal(w, variable);
  const holder = scope.node && program.classes.get(scope.node);
  if (holder)
    return (
      unboundMethod(w, holder, name) ?? step(className(w, holder), classVariable(w, holder, name))
    );
  if (place.owner && !isInside(scope, place.owner.scope)) {
    refuse(
      node,
      `a method that uses \`${name}\` of the function around its class`,
      'pass the value to the constructor, and keep it in a field',
    );
  }
  return definedName(w, variable);
}

export function docstring(body: readonly Statement[]): string {
  const text = docstringOf(body);
  return text === null ? 'null' : quoted(text);
}

const CONSTANTS = new Map([
  ['sys.float_info.epsilon', '2.220446049250313e-16'],
  ['sys.float_info.max', '1.7976931348623157e308'],
  ['sys.float_info.min', '2.2250738585072014e-308'],
  ['sys.maxunicode', '0x10FFFF'],
  ['typing.TYPE_CHECKING', 'false'],
  ['__debug__', 'true'],
]);

function writeLibraryName(w: Writer, node: Name | Attribute, path: string): string {
  if (path === '__name__') return quoted(w.module === w.program.entry ? '__main__' : w.module.name);
  if (path === '__doc__') return docstring(w.module.body);
  if (path === 'print') return w.helper('print-values');
  if (path === 'SystemExit' && catchesExit(w)) {
    w.report(
      'warning',
      node,
      'this catches only the exits that this file asks for',
      'raise an exception of your own instead',
    );
    return w.helper('system-exit');
  }
  if (path === 'NotImplemented') {
    if (w.place.method?.name === '__eq__') return 'false';
    return form(
      w.helper('fail-with'),
      form(w.builtIn('TypeError'), quoted('unsupported operand type')),
    );
  }
  if (CONSTANTS.has(path)) return CONSTANTS.get(path)!;
  const twin = twinOf(path);
  if (twin === null) {
    if (w.job.isFragment && node.kind === 'name' && path === node.id) {
      return path === 'self' ? path : w.names.local(path);
    }
    const what = isTyping(path)
      ? 'it is only for annotations'
      : path.includes('.')
        ? 'the library lacks it'
        : 'it is not defined, or the library lacks it';
    return refuse(node, `\`${path}\`: ${what}`, adviceFor(path));
  }
  const [module, name] = twin.split('.');
  if (name === undefined) return w.builtIn(twin);
  return imported(w, node, [module], underscored(name), path.startsWith(`${module}.`));
}

/** A name of the library that the source does not spell. */
export function libraryName(w: Writer, module: string, name: string): string {
  return step(w.imports.module([module], `${module}-module`), name);
}
