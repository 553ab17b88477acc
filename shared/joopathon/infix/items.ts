/** Imports and definitions. */
import type * as tree from '../syntax/tree';
import { annotated, orPass, withSingleGaps } from './blocks';
import { enumDefinition } from './enums';
import { declarations, functionDefinition } from './functions';
import { linked, suite } from './marks';
import { dotted } from './statements';
import type { Writer } from './writer';

/** Of a `gdefun`, this writes only the variables. */
export function item(w: Writer, node: tree.Item): string {
  switch (node.kind) {
    case 'import':
      return node.modules.map(({ path, alias }) => moduleImport(w, path, alias)).join('\n');
    case 'from':
      return fromImport(w, node);
    case 'gdefun':
      return declarations(w, [...node.vars, ...node.ivars]).join('\n');
    case 'function':
      return functionDefinition(w, node);
    case 'class':
      return classDefinition(w, node);
    case 'enum':
      return enumDefinition(w, node);
  }
}

const OWN_MODULES = /^(files|testing)$/;

function noteOwnModule(w: Writer, path: tree.Path): void {
  const name = path.names.map(({ text }) => text).join('.');
  if (OWN_MODULES.test(name)) w.noTwin(path, `the module \`${name}\``);
}

function aliased(w: Writer, name: tree.Name, alias: tree.Name | null): string {
  const own = linked(name, w.names.variable(name.text));
  return alias ? `${own} as ${linked(alias, w.names.variable(alias.text))}` : own;
}

/** Python's `import a.b` would bind `a`, where ours binds `b`. */
function moduleImport(w: Writer, path: tree.Path, alias: tree.Name | null): string {
  noteOwnModule(w, path);
  const folders = path.names.slice(0, -1);
  const from = folders.length > 0 ? `from ${dotted(w, { ...path, names: folders })} ` : '';
  return `${from}import ${path.names
    .slice(-1)
    .map((name) => aliased(w, name, alias))
    .join('')}`;
}

function fromImport(w: Writer, { level, path, names }: tree.FromImport): string {
  if (level === 0) noteOwnModule(w, path);
  const listed = names === 'all' ? ['*'] : names.map(({ name, alias }) => aliased(w, name, alias));
  const dots = '.'.repeat(Math.min(level, DEEPEST_FOLDER));
  return `from ${dots}${dotted(w, path)} import ${listed.join(', ')}`;
}

const DEEPEST_FOLDER = 100;

function classDefinition(w: Writer, node: tree.ClassDefinition): string {
  const { name, base, does, methods } = node;
  const bases = (base ? [base, ...does] : does).map((path) => dotted(w, path));
  if (/^(abclass|i?hedron)$/.test(node.keyword) && does.length === 0) {
    w.needs('abc', 'ABC');
    bases.push('ABC');
  }
  const title = linked(name, w.names.variable(name.text));
  const variables = [...node.constants, ...node.cvars, ...node.vars, ...node.ivars];
  const fields = declarations(w, variables, (field) => w.names.member(field));
  const headEnd = Math.max(name.end, ...[variables.at(-1), base].map((part) => part?.end ?? 0));
  const scope = { parent: null, locals: new Set<string>(), owner: node };
  const lines = methods.flatMap((method, at) => [
    ...annotated(w, methods[at - 1]?.end ?? headEnd, method, () =>
      w.within({ scope }, () => functionDefinition(w, method)),
    ),
    '',
  ]);
  const closing = w.comments.take(methods.at(-1)?.end ?? headEnd, node.end);
  const body = withSingleGaps([...fields, '', ...lines, ...closing]);
  return suite(`class ${title}${bases.length > 0 ? `(${bases.join(', ')})` : ''}`, orPass(body));
}
