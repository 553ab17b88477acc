/** Functions and lambdas. A function that a module does not simply define becomes a variable. */
import type { ClassModel } from '../model/classes';
import type { Scope, Variable } from '../model/scopes';
import type { Def, Expression, Lambda, Parameter } from '../python/tree';
import { contains, docstringOf, isOfNames, lastWordOf, runs, statementsIn } from '../python/walk';
import { applied } from './calls';
import { expression } from './expressions';
import { headerOf, type Header } from './parameters';
import { definedName } from './references';
import { statements } from './statements';
import { printStatement } from './strings';
import { block, commented, form, listing } from './text';
import { refuse, type Writer } from './writer';

export function headerFor(
  w: Writer,
  node: Def | Lambda,
  parameters: readonly Parameter[] = node.parameters,
): Header {
  if (node.kind === 'def' && node.isAsync)
    refuse(node, '`async` code', 'use plain functions, or generators');
  const scope = w.program.scopes.scopeOf(node);
  const owner = w.place.owner ?? (scope.parent?.node && w.program.classes.get(scope.parent.node));
  return headerOf(
    w,
    parameters,
    (name) => scope.variables.has(name) || owner?.has(name) === true,
    'default-',
  );
}

/** `for … in` and `as` declare their own names, unless a field or an item is among their targets. */
export function needsDeclaring({ bindings }: Variable): boolean {
  return !bindings.some(({ by }) =>
    by.kind === 'for' || by.kind === 'with'
      ? isOfNames(by.target!)
      : /^(parameter|handler|class)$/.test(by.kind),
  );
}

function assignedGlobals(w: Writer, scope: Scope, node: Def | Lambda): string[] {
  const names = new Set(
    statementsIn(node.body).flatMap((inner) => (inner.kind === 'global' ? inner.names : [])),
  );
  return [...names]
    .filter(
      (name) =>
        scope.module.variables.has(name) &&
        scope.module.variables
          .get(name)!
          .bindings.some(({ by }) => by.start >= node.start && by.end <= node.end),
    )
    .map((name) => definedName(w, scope.module.variables.get(name)!));
}

export interface Body {
  /** `(var …)` and `(gvar …)`. */
  readonly declarations: string;
  readonly block: string;
}

export function bodyOf(
  w: Writer,
  node: Def | Lambda,
  header: Header,
  isNamed: boolean,
  owner?: ClassModel,
): Body {
  const scope = w.program.scopes.scopeOf(node);
  const temporaries: string[] = [];
  const place = owner && node.kind === 'def' ? { owner, method: node } : {};
  const body = docstringOf(node.body) === null ? node.body : node.body.slice(1);
  const lines = w.within({ ...place, scope, temporaries, isTop: false, loopFlag: null }, () =>
    statements(w, body),
  );
  while (lines[0] === '') lines.shift();
  const locals = [...scope.variables.values()]
    .filter(needsDeclaring)
    .map((variable) => definedName(w, variable));
  const globals = isNamed ? assignedGlobals(w, scope, node) : [];
  const declarations = [
    listing('var', [...header.locals, ...locals, ...temporaries]),
    listing('gvar', globals),
  ];
  return {
    declarations: declarations.filter(Boolean).join(' '),
    block: block([...header.opening, ...lines]),
  };
}

/** Each function that is made keeps the defaults of its own making. */
function withSaved({ saved }: Header, lambda: string): string {
  if (saved.length === 0) return lambda;
  return form(
    'call',
    form('lambda', form(...saved.map(([name]) => name)), lambda),
    ...saved.map(([, value]) => value),
  );
}

export function writeLambda(w: Writer, node: Def | Lambda): string {
  const header = headerFor(w, node);
  const parameters = form(...header.parameters);
  const scope = w.program.scopes.scopeOf(node);
  const [only] = node.body;
  const value = node.body.length === 1 && only.kind === 'return' ? only.value : null;
  if (value && header.opening.length === 0 && !runs([value], ({ kind }) => kind === 'walrus')) {
    const write = (): string =>
      value.kind === 'call' && w.program.calleeOf(value) === 'print'
        ? block([printStatement(w, value)])
        : expression(w, value);
    return form('lambda', parameters, w.within({ scope }, write));
  }
  const body = bodyOf(w, node, header, false);
  return withSaved(header, form('lambda', parameters, body.declarations, body.block));
}

export function docLines(node: Pick<Def, 'body'>): string[] {
  return commented(docstringOf(node.body) ?? '');
}

/** `decor` runs before all start-up code, which only the library's decorators surely do not mind. */
function mayRunEarly(w: Writer, decorator: Expression): boolean {
  return !contains([decorator], (node) => node.kind === 'name' && w.program.pathOf(node) === '');
}

export function writeDef(w: Writer, node: Def): string[] {
  if (node.decorators.some((decorator) => lastWordOf(decorator) === 'overload')) return [];
  const variable = w.program.scopes.scopeAround(node).find(node.name)!;
  const name = definedName(w, variable);
  const decorators = node.decorators.filter(
    (decorator) => w.program.calleeOf(decorator) !== 'functools.wraps',
  );
  const definitions = variable.bindings.filter(
    ({ by }) => by.kind !== 'def' || !by.decorators.some((each) => lastWordOf(each) === 'overload'),
  );
  if (
    !w.place.isTop ||
    definitions.length > 1 ||
    !decorators.every((decorator) => mayRunEarly(w, decorator))
  ) {
    const value = decorators.reduceRight(
      (inner, decorator) => applied(w, decorator, [inner]),
      writeLambda(w, node),
    );
    return [...docLines(node), `set ${name} ${value};`];
  }
  const header = headerFor(w, node);
  const decor = listing(
    'decor',
    decorators.map((decorator) => expression(w, decorator)),
  );
  const body = bodyOf(w, node, header, true);
  return [
    ...header.saved.map(([saved, value]) => `set ${saved} ${value};`),
    ...docLines(node),
    `${form('defun', form(name, ...header.parameters), body.declarations, decor, body.block).slice(1, -1)};`,
  ];
}
