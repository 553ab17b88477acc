/** The code actions that need more than one file's diagnostics can carry. */
import { Refusal, type Action } from '../../language/intelligence';
import { isInside, relativePath } from '../../project/paths';
import { isName, normalizeName } from '../syntax/words';
import type { Fix, TextEdit } from '../../text/diagnostic';
import type { Span } from '../../text/source';
import type { ClassBinding, Field } from '../resolver/bindings';
import {
  INDENT,
  addImportFix,
  addMethodsFix,
  appendToList,
  endOfItems,
  indentationAt,
  methodStub,
} from '../resolver/edits';
import { accessorNames, findAccessor, findMember } from '../resolver/members';
import type { Module } from '../resolver/module';
import type { Project } from './project';
import { checkNewName } from './rename';

export function actionsAt(module: Module, span: Span, project: Project): Action[] {
  const touches = ({ start, end }: Span): boolean => start <= span.end && span.start <= end;
  const analysis = project.analysis(module);
  const unresolved = analysis.diagnostics
    .filter((diagnostic) => touches(diagnostic.span))
    .map((diagnostic) => normalizeName(module.source.slice(diagnostic.span)))
    .filter((text) => isName(text) && analysis.scopeAt(span.start).find(text) === undefined);
  const imports = [...new Set(unresolved)].flatMap((name) => importFixes(name, module, project));
  const type = module.classes.find(({ node }) => touches(node));
  return [
    ...imports.map((fix): Action => ({ ...fix, kind: 'quickfix' })),
    ...(type ? [...accessorActions(type, touches), ...abstractMethodActions(type)] : []),
  ];
}

function importFixes(name: string, module: Module, project: Project): Fix[] {
  const modules = project.modules();
  const wouldCycle = new Set([module.source.path, ...project.dependentsOf(module.source.path)]);
  return modules.flatMap((other) => {
    const path = wouldCycle.has(other.source.path) ? null : importPathOf(other, module, project);
    if (path === null) return [];
    const statements = [
      ...(other.definitions.get(name)?.isPrivate === false ? [`from ${path} import ${name}`] : []),
      ...(other.name === name ? [`import ${path}`] : []),
    ];
    return statements.map((statement) => addImportFix(module.tree, statement));
  });
}

/** How one module names another in an import; null if it cannot. */
function importPathOf(imported: Module, importer: Module, project: Project): string | null {
  const { path } = imported.source;
  const root = project.rootsOf(importer.source.path).find((folder) => isInside(folder, path));
  if (root === undefined) return null;
  const names = [
    ...relativePath(root, path).normalize('NFC').split('/').slice(0, -1),
    imported.name,
  ];
  if (!names.every(isName)) return null;
  return names.length === 1 ? names[0] : `(: ${names.join(' ')})`;
}

/** For the field at the cursor; elsewhere in the class's heading, for all its fields. */
function accessorActions(type: ClassBinding, touches: (span: Span) => boolean): Action[] {
  const fields = [...type.members.values()].filter((member): member is Field => {
    return member.kind === 'field' && member.access !== 'shared' && member.access !== 'constant';
  });
  const chosen = fields.filter(({ node }) => touches(node));
  const isInMethod = type.node.methods.some(touches);
  const targets = chosen.length > 0 || isInMethod ? chosen : fields;
  const getters = targets.flatMap(getterOf);
  const setters = targets.flatMap(setterOf);
  const both = targets.flatMap((field) => [...getterOf(field), ...setterOf(field)]);
  const whose = targets.length === 1 ? `\`${targets[0].name}\`` : 'the fields';
  const plural = targets.length === 1 ? '' : 's';
  const choices: [string, string[][]][] = [
    ['accessors', getters.length > 0 && setters.length > 0 ? both : []],
    [`the getter${plural}`, getters],
    [`the setter${plural}`, setters],
  ];
  return choices
    .filter(([, methods]) => methods.length > 0)
    .map(([what, methods]) => ({
      ...addMethodsFix(`Generate ${what} for ${whose}`, type, methods),
      kind: 'refactor.accessors',
    }));
}

function getterOf(field: Field): string[][] {
  const isBoolean = typeof field.node.value?.value === 'boolean' && !field.name.startsWith('is-');
  const name = isBoolean ? `is-${field.name}` : accessorNames(field.name).getters[0];
  if (findAccessor(field, 'getters') || findMember(field.owner, name)) return [];
  return [[`defun (${name}) do (`, `${INDENT}return ${field.name};`, ');']];
}

function setterOf(field: Field): string[][] {
  const [name] = accessorNames(field.name).setters;
  if (findAccessor(field, 'setters') || findMember(field.owner, name)) return [];
  const value = field.name === 'value' ? 'new-value' : 'value';
  return [[`defun (${name} ${value}) do (`, `${INDENT}set ${field.name} ${value};`, ');']];
}

function abstractMethodActions(type: ClassBinding): Action[] {
  const missing = type.unimplemented.filter(({ name }) => !type.members.has(name));
  if (missing.length === 0 || type.flavor === 'hedron') return [];
  const fix = addMethodsFix('Add the missing abstract methods', type, missing.map(methodStub));
  return [{ ...fix, kind: 'refactor.abstractMethods' }];
}

export function newClassEdits(
  module: Module,
  written: string,
  parent: ClassBinding | null,
  project: Project,
): TextEdit[] {
  const name = normalizeName(written.trim());
  checkNewName(name);
  if (module.definitions.has(name) || module.imports.has(name) || name === parent?.name) {
    throw new Refusal(`\`${module.name}\` already has something named \`${name}\`.`);
  }
  const { source, tree } = module;
  if (module.hasSyntaxErrors)
    throw new Refusal(`Mend the syntax errors in \`${module.name}\` first.`);

  const { reference = '', edits = [] } = parent ? referenceTo(parent, module, project) : {};
  const heading = parent?.flavor === 'hedron' ? `(does ${reference})` : reference;
  const methods = (parent?.unimplemented ?? []).flatMap(methodStub).map((line) => INDENT + line);
  const lines = [`class ${name} ${heading && `${heading} `}do (`, ...methods, ');'];

  const last = tree.body.at(-1);
  const indent = last && tree.isModule ? indentationAt(source, last.start) : '';
  const gap =
    last || tree.comments.length > 0 || edits.length > 0 ? '\n\n' : tree.isModule ? '\n' : '';
  const text = `${gap}${lines.map((line) => indent + line).join('\n')}\n`;
  return [...edits, ...appendToList(source, last, endOfItems(tree), text)];
}

/** How a module can name a class, with the import that it may need for that. */
function referenceTo(
  type: ClassBinding,
  module: Module,
  project: Project,
): { reference: string; edits: readonly TextEdit[] } {
  for (const [name, binding] of module.visible()) {
    if (binding === type) return { reference: name, edits: [] };
  }
  if (type.isPrivate) throw new Refusal(`\`${type.name}\` is private to \`${type.module.name}\`.`);
  for (const [name, binding] of module.visible()) {
    if (binding === type.module) return { reference: `(: ${name} ${type.name})`, edits: [] };
  }
  const path = importPathOf(type.module, module, project);
  if (path === null || module.find(type.name) !== undefined) {
    throw new Refusal(`\`${module.name}\` cannot import \`${type.name}\` by that name.`);
  }
  if (project.dependentsOf(module.source.path).includes(type.module.source.path)) {
    throw new Refusal(
      `\`${type.module.name}\` imports \`${module.name}\`, so that would be a cycle.`,
    );
  }
  const { edits } = addImportFix(module.tree, `from ${path} import ${type.name}`);
  return { reference: type.name, edits };
}
