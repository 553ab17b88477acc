import { visitAssignedNames } from '../resolver/symbols/assigned-names';
import type * as tree from '../syntax/tree';
import { childrenOf, type Node } from '../syntax/walk';
import { blockLines, compound } from './blocks';
import { expression } from './expressions';
import { literal } from './literals';
import { linked, suite } from './marks';
import { mentionsIn, usedUnassigned } from './mentions';
import { isStatic, type Scope } from './names';
import { atom, Level, type Phrase } from './precedence';
import type { Writer } from './writer';

type Callable = tree.FunctionDefinition | tree.Lambda;

export function functionDefinition(w: Writer, node: tree.FunctionDefinition): string {
  const isMethod = w.place.scope.owner !== null;
  const decorators = node.decorators.map((each) =>
    isMethod && each.kind === 'name' && each.text === 'static'
      ? linked(each, '@staticmethod')
      : `@${expression(w, each)}`,
  );
  if (node.body === null) {
    w.needs('abc', 'abstractmethod');
    decorators.push('@abstractmethod');
  }
  let parameters = parametersOf(w, node);
  if (isMethod && node.name.text === '__exit__' && parameters.length === 1) {
    parameters = ['_type', ...parameters, '_traceback=None'];
  }
  if (isMethod && !isStatic(node)) parameters.unshift('self');
  const name = isMethod ? w.names.member(node.name.text) : w.names.variable(node.name.text);
  const heading = `def ${linked(node.header, `${linked(node.name, name)}(${parameters.join(', ')})`)}`;
  return [...decorators, definition(w, node, heading)].join('\n');
}

export function lambda(w: Writer, node: tree.Lambda): Phrase {
  const { body } = node;
  if (body.kind !== 'block' && !needsDefinition(node)) {
    const head = ['lambda', parametersOf(w, node).join(', ')].join(' ').trimEnd();
    const value = w.within({ scope: scopeOf(w, node) }, () => expression(w, body));
    return { text: `${head}: ${value}`, level: Level.Lambda };
  }
  const { unseenAbove, above } = w.place;
  const mentioned = unseenAbove.length > 0 ? mentionsIn(node) : null;
  if (unseenAbove.some((name) => mentioned?.has(name))) {
    w.noTwin(node, "a lambda with a block that uses a comprehension's variable");
  }
  const name = w.names.fresh('lambda');
  above.push(linked(node, lambdaDefinition(w, node, name)));
  return atom(name);
}

/** Python's lambda has no block, nor any place for the `def` of another lambda. */
export function needsDefinition(node: Node): boolean {
  if (node.kind === 'lambda' && (node.body.kind === 'block' || node.vars.length > 0)) return true;
  return childrenOf(node).some(needsDefinition);
}

export function lambdaDefinition(w: Writer, node: tree.Lambda, name: string): string {
  return definition(w, node, `def ${name}(${parametersOf(w, node).join(', ')})`);
}

function definition(w: Writer, node: Callable, heading: string): string {
  const { body } = node;
  if (body === null) return `${heading}: ...`;
  const inside = { scope: scopeOf(w, node), beforeContinue: [], unseenAbove: [] };
  if (body.kind !== 'block') {
    const above: string[] = [];
    const value = w.within({ ...inside, above }, () => expression(w, body, Level.Tuple));
    return suite(heading, [...declarations(w, node.vars), ...above, `return ${value}`]);
  }
  const lines = (): string[] =>
    w.within(inside, () => {
      const used = node.vars.length > 0 ? usedUnassigned(body) : null;
      const needed = node.vars.filter(({ name, value }) => value !== null || used?.has(name.text));
      return [...outerNames(w, body), ...declarations(w, needed), ...blockLines(w, body)];
    });
  return compound(w, node.start, [{ heading: () => heading, body, lines }]);
}

function parametersOf(w: Writer, { parameters, rest, keywordRest }: Callable): string[] {
  const spelled = (name: tree.Name): string => linked(name, w.names.variable(name.text));
  return [
    ...parameters.map(
      ({ name, value }) => spelled(name) + (value ? `=${expression(w, value)}` : ''),
    ),
    ...(rest ? [`*${spelled(rest)}`] : []),
    ...(keywordRest ? [`**${spelled(keywordRest)}`] : []),
  ];
}

function scopeOf(w: Writer, node: Callable): Scope {
  const { parameters, vars, rest, keywordRest, body } = node;
  const declared = [...[...parameters, ...vars].map(({ name }) => name), rest, keywordRest];
  const locals = new Set(declared.flatMap((name) => name?.text ?? []));
  const shared = node.kind === 'function' ? node.gvars.map(({ text }) => text) : [];
  visitAssignedNames(body?.kind === 'block' ? body.statements : [], ({ text }, assignment) => {
    if (assignment === null && !shared.includes(text)) locals.add(text);
  });
  return { parent: w.place.scope, locals, owner: w.place.scope.owner };
}

/** Python must be told of each variable from outside that a function assigns to. */
function outerNames(w: Writer, body: tree.Block): string[] {
  const { scope } = w.place;
  const assigned = new Set<string>();
  visitAssignedNames(body.statements, ({ text }) => scope.locals.has(text) || assigned.add(text));
  const line = (word: string, meaning: string): string[] => {
    const names = [...assigned].filter((name) => w.names.meaningOf(name, scope).is === meaning);
    return names.length > 0
      ? [`${word} ${names.map((name) => w.names.variable(name)).join(', ')}`]
      : [];
  };
  return [...line('global', 'global'), ...line('nonlocal', 'local')];
}

/** Those that start as null share a line. */
export function declarations(
  w: Writer,
  all: readonly tree.Declaration[],
  spell = (name: string): string => w.names.variable(name),
): string[] {
  const nulls = all
    .filter(({ value }) => value === null)
    .map((each) => linked(each, spell(each.name.text)));
  const others = all.flatMap(({ name, value, ...span }) =>
    value === null ? [] : linked(span, `${spell(name.text)} = ${literal(w, value).text}`),
  );
  return nulls.length > 0 ? [`${nulls.join(' = ')} = None`, ...others] : others;
}
