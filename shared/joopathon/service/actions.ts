/** The code actions that need more than one file's diagnostics can carry. */
import { Refusal, type Action } from '../../language/intelligence';
import { isInside } from '../../project/paths';
import { isName, normalizeName } from '../syntax/lexer/words';
import type { Fix, TextEdit } from '../../text/diagnostic';
import type { Span } from '../../text/source';
import type { ClassBinding } from '../resolver/symbols/bindings';
import {
  INDENT,
  addImportFix,
  addMethodsFix,
  appendToList,
  endOfItems,
  indentationAt,
  methodStub,
} from '../resolver/symbols/edits';
import { findBuiltIn } from '../resolver/symbols/library-bindings';
import type { Module } from '../resolver/symbols/module';
import { accessorActions } from './accessors';
import { pathFromRoot, withoutExtension, writePath } from './import-writing';
import { Occurrences } from './occurrences';
import type { Project } from './project';
import { checkNewName } from './rename';
import { where } from './rename-check';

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
    ...(type
      ? [
          ...accessorActions(type, touches, new Occurrences(project)),
          ...abstractMethodActions(type),
        ]
      : []),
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
  const way = root === undefined ? null : pathFromRoot(root, withoutExtension(path));
  return way && writePath(way);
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
  if (module.find(name) !== undefined || name === parent?.name) {
    throw new Refusal(`\`${module.name}\` already has something named \`${name}\`.`);
  }
  checkNothingIsHidden(name, module, project);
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

/** A new definition hides a built-in, or another import, here and wherever `import all` takes it. */
function checkNothingIsHidden(name: string, home: Module, project: Project): void {
  for (const module of project.modulesMentioning([name])) {
    const takesAll = module.tree.body.some((item) => {
      const last = item.kind === 'from' && item.names === 'all' && item.path.names.at(-1);
      return last && module.references.get(last) === home;
    });
    if (module !== home && !takesAll) continue;
    if (module.definitions.has(name) || module.imports.has(name)) continue;
    const hidden = module.find(name) ?? findBuiltIn(name);
    for (const [at, binding] of project.analysis(module).references) {
      if (binding !== hidden || at.text !== name) continue;
      throw new Refusal(`\`${name}\` already means something else on ${where(module, at.start)}.`);
    }
  }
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
