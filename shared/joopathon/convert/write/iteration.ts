/** Comprehensions, and Python's lazy built-ins, which give lists here. */
import { isRepeatable } from '../model/effects';
import type { Call, Comprehension, Expression, Node } from '../python/tree';
import { contains, mentions } from '../python/walk';
import { target } from './assignments';
import { membersOf } from './attributes';
import { noteHeld, numeric } from './bools';
import { applied, argumentsOf } from './calls';
import { entry, expression } from './expressions';
import { form } from './text';
import type { Writer } from './writer';

/** How a value is read: all at once, so that a list serves as well, or perhaps in part or later. */
export type Reading = 'wholly' | 'partly';

export const LAZY_BUILT_INS = new Set(['map', 'filter', 'zip', 'enumerate', 'reversed']);

export function iterable(w: Writer, node: Expression, reading: Reading): string {
  const model = w.program.classOf(node);
  if (model?.isEnum) return membersOf(w, model);
  if (node.kind !== 'call' || !LAZY_BUILT_INS.has(w.program.calleeOf(node)))
    return expression(w, node);
  return reading === 'wholly' ? eager(w, node) : lazy(w, node);
}

function eager(w: Writer, call: Call): string {
  const name = w.program.calleeOf(call);
  const takesFunction = name === 'map' || name === 'filter';
  const [first, ...sources] = call.args;
  if (name === 'filter' && first?.kind === 'constant')
    return form(w.builtIn(name), w.builtIn('bool'), iterable(w, sources[0], 'wholly'));
  // Of several sources, only the shortest is read to its end.
  const reading =
    call.args.length - Number(takesFunction) > 1 && name !== 'enumerate' ? 'partly' : 'wholly';
  const args = argumentsOf(w, call, true, (arg) =>
    iterable(w, arg, isFinite(w, arg) ? 'wholly' : reading),
  );
  return form(w.builtIn(name), ...args);
}

function isFinite(w: Writer, node: Expression): boolean {
  return w.program.calleeOf(node) === 'reversed';
}

export function lazy(w: Writer, call: Call): string {
  const name = w.program.calleeOf(call);
  const [first, ...others] = call.args;
  const source = (node: Expression): string => iterable(w, node, 'partly');
  const iter = w.builtIn('iter');
  const start = others[0] ?? call.keywords.find((keyword) => keyword.name === 'start')?.value;
  if (name === 'reversed' || first === undefined || (name === 'zip' && call.keywords.length > 0))
    return form(iter, eager(w, call));
  if (name === 'zip') return form(w.helper('lazy-zip'), ...argumentsOf(w, call, true, source));
  const item = w.fresh('item');
  if (name === 'enumerate') {
    const index = w.fresh('index');
    return form(
      iter,
      form('tuple', start ? form('+', index, expression(w, start)) : index, item),
      'for',
      item,
      index,
      'in',
      source(first),
    );
  }
  const isSingle = others.length === 1 && others[0].kind !== 'starred';
  const sources = isSingle
    ? source(others[0])
    : form(w.helper('lazy-zip'), ...argumentsOf(w, { ...call, args: others }, true, source));
  const isNamed =
    first.kind === 'lambda' ||
    first.kind === 'constant' ||
    (isRepeatable(first, w.program) && !isRebound(w, first));
  const held = isNamed ? null : w.fresh('function');
  const given = isSingle ? item : form('*', item);
  const result =
    first.kind === 'constant' ? item : held ? form(held, given) : applied(w, first, [given]);
  const generator =
    name === 'map'
      ? form(iter, result, 'for', item, 'in', sources)
      : form(iter, item, 'for', item, 'in', sources, 'if', result);
  return held
    ? form('call', form('lambda', form(held), generator), expression(w, first))
    : generator;
}

/** Whether a name may hold another function by the time that the items are asked for. */
function isRebound(w: Writer, node: Expression): boolean {
  const bindings = w.program.variableOf(node)?.bindings ?? [];
  return (
    bindings.length > 1 || bindings.some(({ by }) => by.kind === 'for' || by.kind === 'clause')
  );
}

const MUTATORS = /^(append|extend|insert|pop|remove|reverse|sort|clear)$/;

/** Whether the code may change a list that a call of `zip` reads. */
function changesSource(w: Writer, { args }: Call, body: readonly Node[]): boolean {
  const sources = args
    .filter(({ kind }) => kind === 'name' || kind === 'attribute')
    .map((arg) => w.textOf(arg));
  const isStore = (node: Expression): boolean =>
    node.kind === 'tuple'
      ? node.items.some(isStore)
      : node.kind === 'subscript' && sources.includes(w.textOf(node.object));
  return contains(body, (node) => {
    if (node.kind === 'assign' || node.kind === 'delete') return node.targets.some(isStore);
    if (node.kind === 'update')
      return isStore(node.target) || sources.includes(w.textOf(node.target));
    return (
      node.kind === 'attribute' &&
      MUTATORS.test(node.name) &&
      sources.includes(w.textOf(node.object))
    );
  });
}

/** What follows `for`, in a statement or a comprehension. `body` is what runs for each item. */
export function loopHead(
  w: Writer,
  bound: Expression,
  source: Expression,
  body: readonly Node[],
  outside = w.place.scope,
): string {
  const name = w.program.calleeOf(source);
  const from = (write: () => string): string => w.within({ scope: outside }, write);
  if (source.kind !== 'call')
    return `${target(w, bound)} in ${from(() => iterable(w, source, 'partly'))}`;
  const [index, item] = bound.kind === 'tuple' && bound.items.length === 2 ? bound.items : [];
  const counts = name === 'enumerate' && source.args.length === 1 && source.keywords.length === 0;
  if (counts && index?.kind === 'name' && item.kind !== 'starred' && !mentions([item], index.id)) {
    return `${target(w, item)} ${target(w, index)} in ${from(() => iterable(w, source.args[0], 'partly'))}`;
  }
  const changes = LAZY_BUILT_INS.has(name) && changesSource(w, source, body);
  if (changes && name === 'reversed') {
    const [items, at] = [from(() => expression(w, source.args[0])), w.fresh('index')];
    const [iter, range, len] = ['iter', 'range', 'len'].map((each) => w.builtIn(each));
    return `${target(w, bound)} in (${iter} (slice ${items} ${at}) for ${at} in (${range} (- (${len} ${items}) 1) -1 -1))`;
  }
  const mayBeEndless = source.args.some(
    (arg) => w.kinds.of(arg) === 'iterator' && !isFinite(w, arg),
  );
  const isSafe =
    name === 'reversed' || ((name === 'zip' || name === 'enumerate') && !changes && !mayBeEndless);
  return `${target(w, bound)} in ${from(() => iterable(w, source, isSafe ? 'wholly' : 'partly'))}`;
}

/** The element and its clauses, without the parentheses around them. */
export function comprehensionParts(w: Writer, node: Comprehension, isCounted = false): string {
  const outside = w.place.scope;
  const scope = w.program.scopes.scopeOf(node);
  const { element } = node;
  if (node.makes === 'set') w.mayShow('sets', node);
  if (node.makes !== 'generator' && element.kind !== 'entry') noteHeld(w, [element]);
  return w.within({ scope }, () => {
    const clauses = node.clauses.flatMap(({ target, source, tests }, at) => [
      `for ${loopHead(w, target, source, [], at === 0 ? outside : scope)}`,
      ...tests.map((test) => `if ${expression(w, test)}`),
    ]);
    const written =
      element.kind === 'entry' ? entry(w, element) : (isCounted ? numeric : expression)(w, element);
    return [written, ...clauses].join(' ');
  });
}

export function writeComprehension(w: Writer, node: Comprehension): string {
  const { makes } = node;
  const head =
    makes === 'list'
      ? 'lyst'
      : makes === 'dict'
        ? 'dict'
        : w.builtIn(makes === 'set' ? 'hashset' : 'iter');
  return form(head, comprehensionParts(w, node));
}
