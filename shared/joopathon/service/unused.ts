import { Op } from '../code/op';
import type { FromImport, Import, Name } from '../syntax/tree';
import type { Fix } from '../../text/diagnostic';
import { isDeclared, type Binding, type Local, type Variable } from '../resolver/symbols/bindings';
import { partRemoval, statementRemoval } from '../resolver/symbols/edits';
import type { Module } from '../resolver/symbols/module';
import type { Reporter } from '../resolver/symbols/reporter';
import type { Analysis } from './analysis';
import { entriesOf } from './import-writing';
import { findStartUpEffect } from './start-up';

export function reportUnused(
  analysis: Analysis,
  reporter: Reporter,
  isImported: () => boolean,
): void {
  const { module, names, meanings, read, scopes } = analysis;
  const imports = module.tree.body.filter((node) => node.kind === 'import' || node.kind === 'from');

  const assigned = new Set<Binding>();
  const usedImports = new Set<string>();
  const note = (name: Name, binding: Binding): void => {
    if (binding.kind !== 'local' && module.imports.get(name.text)?.binding === binding) {
      usedImports.add(name.text);
    }
    const isVariable = binding.kind === 'local' || binding.kind === 'variable';
    const isDeclaration = binding.kind === 'local' && name === binding.at;
    if (isVariable && !isDeclaration && !read.has(binding)) assigned.add(binding);
  };
  names.forEach((name, at) => note(name, meanings[at]));
  const importsEnd = imports.at(-1)?.end ?? 0;
  for (const [name, binding] of module.references)
    if (name.start >= importsEnd) note(name, binding);

  const report = (variable: Local | Variable): void => {
    if (variable.name.startsWith('_')) return;
    const isAssigned = assigned.has(variable);
    const fault = isAssigned ? 'is given a value, but never read' : 'is never used';
    reporter.warning(variable.at, `the variable \`${variable.name}\` ${fault}`, () => ({
      hint: 'remove it, or start its name with `_` to keep it',
      fixes: isAssigned ? [] : removeDeclaration(variable, analysis),
    }));
  };
  for (const { locals } of scopes) {
    for (const local of locals.values())
      if (local.role === 'variable' && !read.has(local)) report(local);
  }
  let isScriptImported: boolean | undefined;
  for (const variable of module.declared) {
    if (variable.kind !== 'variable' || read.has(variable)) continue;
    // A module's public variables are there for others, and a loop needs its name.
    const isOwnAffair = variable.node.kind === 'name' && Boolean(analysis.writes.get(variable.at));
    if (variable.isPrivate || (isOwnAffair && !(isScriptImported ??= isImported()))) {
      report(variable);
    }
  }

  for (const node of imports) reportUnusedImports(node, usedImports, module, reporter);
}

function reportUnusedImports(
  node: Import | FromImport,
  used: ReadonlySet<string>,
  module: Module,
  reporter: Reporter,
): void {
  const { source, tree } = module;
  const entries = entriesOf(node, source.text);
  for (const { name, span } of entries) {
    const binding = module.find(name.text);
    if (used.has(name.text) || binding === undefined || binding.kind === 'lost') continue;
    // A module may be imported for what it does as it starts.
    if (binding.kind === 'module' && findStartUpEffect(binding)) continue;

    const message = `\`${name.text}\` is imported, but never used`;
    const isLast = entries.length === 1;
    const started = isLast && isDeclared(binding) && findStartUpEffect(binding.module);
    if (started) {
      const hint = `this import also runs the start-up code of \`${started.name}\`; to keep only that, import the module itself`;
      reporter.warning(name, message, { hint });
      continue;
    }
    const edits = [isLast ? statementRemoval(source, node) : partRemoval(source, span)];
    // A script that came to start with a `do` loop would be read as a module.
    const next = tree.body.at(1);
    const leavesDoFirst =
      isLast && node === tree.body[0] && next?.kind === 'loop' && next.op === Op.DoWhile;
    const fixes = leavesDoFirst ? [] : [{ title: `Remove the import of \`${name.text}\``, edits }];
    reporter.warning(name, message, { fixes });
  }
}

function removeDeclaration({ at, name }: Local | Variable, { module, scopes }: Analysis): Fix[] {
  const { text } = module.source;
  const declaration = scopes
    .flatMap(({ node }) => (node?.kind === 'gdefun' ? [...node.vars, ...node.ivars] : node?.vars))
    .find((each) => each?.name === at);
  if (declaration === undefined) return [];
  const opening = /\(\s*i?var\s+$/.exec(
    text.slice(Math.max(0, declaration.start - 80), declaration.start),
  );
  const closing = /^\s*\)/.exec(text.slice(declaration.end, declaration.end + 80));
  const span =
    opening && closing
      ? { start: declaration.start - opening[0].length, end: declaration.end + closing[0].length }
      : declaration;
  return [{ title: `Remove the variable \`${name}\``, edits: [partRemoval(module.source, span)] }];
}
