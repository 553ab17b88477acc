import type { FromImport, Import, Name } from '../syntax/tree';
import type { Fix } from '../../text/diagnostic';
import type { Span } from '../../text/source';
import type { Binding, Local, Variable } from '../resolver/bindings';
import { partRemoval, statementRemoval } from '../resolver/edits';
import type { Reporter } from '../resolver/reporter';
import type { Analysis } from './analysis';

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

  for (const node of imports) {
    const entries = entriesOf(node, module.source.text);
    for (const { name, span } of entries) {
      if (usedImports.has(name.text) || module.find(name.text)?.kind === 'lost') continue;
      const edits = [
        entries.length === 1
          ? statementRemoval(module.source, node)
          : partRemoval(module.source, span),
      ];
      reporter.warning(name, `\`${name.text}\` is imported, but never used`, {
        fixes: [{ title: `Remove the import of \`${name.text}\``, edits }],
      });
    }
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

/** Each name that an import binds, with the text that asks for it. */
function entriesOf(node: Import | FromImport, text: string): { name: Name; span: Span }[] {
  const entries =
    node.kind === 'import'
      ? node.modules.map(({ path, alias }) => ({ what: path, alias, last: path.names.at(-1) }))
      : (node.names === 'all' ? [] : node.names).map(({ name, alias }) => ({
          what: name,
          alias,
          last: name,
        }));
  return entries.flatMap(({ what, alias, last }) => {
    if (alias === null) return last ? [{ name: last, span: what }] : [];
    const span = {
      start: text.lastIndexOf('(', what.start - 1),
      end: text.indexOf(')', alias.end) + 1,
    };
    return [{ name: alias, span }];
  });
}
