/** Says what a name that means nothing was most likely meant to be. */
import { isLeftOutName, leftOutMessage } from '../../catalog/left-out';
import { BUILT_IN_TYPES, BUILT_INS } from '../../library/built-ins';
import { libraryModule, libraryModuleNames } from '../../library/library';
import { KEYWORDS } from '../../syntax/lexer/keywords';
import type { Name } from '../../syntax/tree';
import type { Fix } from '../../../text/diagnostic';
import { isNamespace, type Binding, type ClassBinding } from '../symbols/bindings';
import { addFieldFix, addImportFix, addToClause } from '../symbols/edits';
import { libraryBinding } from '../symbols/library-bindings';
import { allMembers } from '../symbols/members';
import { exportsOf } from '../symbols/namespaces';
import { replacement, suggest, type Advice } from '../symbols/reporter';
import type { Scope } from '../symbols/scope';

/** Words of Python and its neighbours that have another spelling here. */
const RESPELLINGS = new Map(
  Object.entries({
    True: 'true',
    False: 'false',
    None: 'null',
    nil: 'null',
    this: 'self',
    any: 'some',
    type: 'typeof',
    xrange: 'range',
    raw_input: 'input',
    quit: 'exit',
    eval: 'compile',
    BaseException: 'Exception',
    IOError: 'OSError',
    FileNotFoundError: 'OSError',
  }),
);

/** And those that have no counterpart. */
const HABITS = new Map(
  Object.entries({
    pass: 'a block may be empty: do ()',
    open: 'import files, and write (: files (read path))',
    format: 'format text with %, as in (% "%.2f" x)',
    global: 'list module variables after the header: defun (f) (gvar name) do (…)',
    nonlocal: 'a lambda may assign to the variables around it with no more ado',
    new: 'calling a class makes an object: (Point 1 2)',
    NameError: 'there is no such exception: an unknown name is found before the program runs',
    static: 'only a method can be static',
    __name__: 'a function named `__main__` runs only if its module is the entry',
  }),
);

export function reportUnknownName(name: Name, scope: Scope, isAssigned: boolean): void {
  const { module, reporter } = scope.unit;
  if (name.text === '' || module.hasLostWildcard || scope.owner?.hasLostAncestor) return;
  if (scope.outermost.gvars.has(name.text)) return;
  reporter.error(name, `\`${name.text}\` is not declared`, () => {
    return isAssigned ? adviseOnTarget(name, scope) : adviseOnValue(name, scope);
  });
}

/** Every name that the code in a scope can use, the nearest first. */
export function visibleNames(scope: Scope): Map<string, Binding> {
  const names = new Map<string, Binding>();
  const add = (name: string, binding: Binding): void => {
    if (!names.has(name)) names.set(name, binding);
  };
  for (let around: Scope | null = scope; around !== null; around = around.parent) {
    for (const [name, local] of around.locals) add(name, local);
  }
  for (const member of scope.owner ? allMembers(scope.owner) : []) add(member.name, member);
  for (const [name, binding] of scope.unit.module.visible()) add(name, binding);
  for (const entry of BUILT_INS.all) add(entry.name, libraryBinding(entry));
  return names;
}

export function declareFixes({ text }: Name, scope: Scope): Fix[] {
  // A comprehension, or a lambda that is one expression, has no `(var …)`.
  let holder: Scope | null = scope;
  while (
    holder?.comprehension ||
    (holder?.node?.kind === 'lambda' && holder.node.body.kind !== 'block')
  ) {
    holder = holder.parent;
  }
  if (!holder?.node) return [];
  const edits = [addToClause(scope.reporter.source, holder.node, 'var', text)];
  return [{ title: `Declare the variable \`${text}\``, edits }];
}

function adviseOnTarget(name: Name, scope: Scope): Advice {
  const variables = [...visibleNames(scope)]
    .filter(([, { kind }]) => kind === 'local' || kind === 'variable' || kind === 'field')
    .map(([text]) => text);
  const { node } = scope;
  const listed = [...(node?.vars.map((each) => each.name.text) ?? []), name.text].join(' ');
  let heading = node?.kind === 'lambda' ? 'lambda (…)' : 'gdefun';
  if (node?.kind === 'function') heading = `${node.keyword} (${node.name.text} …)`;
  const owner = fieldOwnerIn(scope);
  const asField = owner ? `; or, for a field: class ${owner.name} … (var ${name.text})` : '';
  const hint = `declare it first: ${heading} (var ${listed}) do (…)${asField}`;
  const { hint: guess, fixes = [] } = suggest(name, variables);
  return {
    hint: guess === undefined ? hint : `${guess} If not, ${hint}`,
    fixes: [
      ...fixes,
      ...declareFixes(name, scope),
      ...(owner ? [addFieldFix(owner, name.text)] : []),
    ],
  };
}

/** The class that could be given a field for this code to use. */
function fieldOwnerIn({ hasSelf, owner }: Scope): ClassBinding | null {
  return hasSelf && owner?.flavor !== 'hedron' ? owner : null;
}

function adviseOnValue(name: Name, scope: Scope): Advice {
  const { text } = name;
  const respelling = RESPELLINGS.get(text);
  if (respelling !== undefined) {
    return { hint: `Joopathon writes \`${respelling}\``, fixes: [replacement(name, respelling)] };
  }
  const habit = HABITS.get(text);
  if (habit !== undefined) return { hint: habit };
  const home = [...scope.unit.module.references.values()].find(
    (each) => each.kind === 'library-module' && isLeftOutName(each.name, text),
  );
  if (home) return { hint: leftOutMessage(`\`${text}\` in \`${home.name}\``) };

  const visible = visibleNames(scope);
  const parts = text.split('-');
  if (parts.length > 1 && parts.every((part) => visible.has(part) || /^\d+$/.test(part))) {
    return { hint: `a hyphen is part of a name; to subtract, write (- ${parts.join(' ')})` };
  }
  const elsewhere = adviseOnOwner(name, visible) ?? adviseOnImport(text, scope);
  // To change `n-m` to `n` would drop what may be half of a subtraction.
  const known = [...visible.keys(), ...KEYWORDS.map(({ word }) => word)];
  const guess = suggest(
    name,
    known.filter((word) => !parts.includes(word)),
  );
  return {
    hint:
      elsewhere?.hint ??
      adviseOnMethod(text) ??
      guess.hint ??
      `declare it in a (var …), define it or import it; for text, write "${text}"`,
    fixes: [...(elsewhere?.fixes ?? []), ...(guess.fixes ?? []), ...declareFixes(name, scope)],
  };
}

/** For a name that an imported module or an enum has. */
function adviseOnOwner(name: Name, visible: ReadonlyMap<string, Binding>): Advice | undefined {
  for (const [ownerName, owner] of visible) {
    const member = isNamespace(owner)
      ? exportsOf(owner).find((binding) => binding.name === name.text)
      : owner.kind === 'enum' && owner.members.get(name.text);
    if (!member) continue;
    const isCallable =
      member.kind === 'library' ? member.entry.kind !== 'constant' : 'node' in member;
    const text = `(: ${ownerName} ${name.text})`;
    const hint = `it belongs to \`${ownerName}\`: write `;
    return isCallable && member.kind !== 'variable'
      ? { hint: `${hint}(: ${ownerName} (${name.text} …))` }
      : { hint: hint + text, fixes: [replacement(name, text)] };
  }
  return undefined;
}

function adviseOnImport(text: string, scope: Scope): Advice | undefined {
  // What `compile` is given can import nothing, and a distribution lacks the modules to search.
  if (scope.unit.hasNoSource) return undefined;
  const statements = libraryModuleNames().flatMap((module) => [
    ...(module === text ? [`import ${text}`] : []),
    ...(text.length > 1 && libraryModule(module).entries.find(text)
      ? [`from ${module} import ${text}`]
      : []),
  ]);
  if (statements.length === 0 || isMethodOfBuiltInType(text)) return undefined;
  return {
    hint: `import it first: ${statements[0]};`,
    fixes: statements.map((statement) => addImportFix(scope.unit.module.tree, statement)),
  };
}

function isMethodOfBuiltInType(text: string): boolean {
  return Object.values(BUILT_IN_TYPES).some(({ members }) => members.find(text));
}

function adviseOnMethod(text: string): string | undefined {
  return isMethodOfBuiltInType(text) ? `it is a method: write (: object (${text} …))` : undefined;
}
