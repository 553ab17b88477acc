import { hasDecorator, isClassMethod, isGetter, isStatic, type ClassModel } from '../model/classes';
import type { Def, Expression, Node } from '../python/tree';
import { contains, doesNothing, lastWordOf, mentions } from '../python/walk';
import { applied } from './calls';
import { accessorName, copiedAttributes, methodName } from './class-layout';
import { bodyOf, docLines, headerFor } from './functions';
import { systemMethodFor } from './names';
import type { Header } from './parameters';
import { className } from './references';
import { block, form } from './text';
import { refuse, type Writer } from './writer';

const UNDERSTOOD_DECORATORS =
  /^(property|cached_property|setter|staticmethod|classmethod|abstractmethod|abstractproperty|override|final)$/;
/** Python calls these by itself, and Joopathon never would. */
const UNCALLED =
  /^__(new|del|getattr|getattribute|setattr|delattr|get|set|set_name|init_subclass|missing|index|round|trunc|floor|ceil|invert|pos|divmod|rmatmul|r?[lr]shift|r(mod|pow|floordiv|and|or|xor)|a(enter|exit|iter|next|wait))__$/;

export function isAbstract(method: Def): boolean {
  return hasDecorator(method, 'abstractmethod', 'abstractproperty');
}

export function isCached(method: Def): boolean {
  return hasDecorator(method, 'cache', 'lru_cache', 'cached_property');
}

/** Whether the objects of a class fill fields from class variables as they are made. */
export function copiesAttributes(w: Writer, model: ClassModel): boolean {
  return model.root.relatives.some((relative) => copiedAttributes(w, relative).length > 0);
}

function nameOf(w: Writer, model: ClassModel, node: Def): string {
  if (isGetter(node)) return accessorName(w, 'get', node.name);
  return hasDecorator(node, 'setter')
    ? accessorName(w, 'set', node.name)
    : methodName(w, model, node.name);
}

/** Those that are applied as they are, where the class is defined. */
function ownDecorators({ decorators }: Def): Expression[] {
  return decorators.filter((each) => !UNDERSTOOD_DECORATORS.test(lastWordOf(each)));
}

function check(w: Writer, model: ClassModel, node: Def): void {
  const { name } = node;
  const [own] = isGetter(node) && isCached(node) ? [] : ownDecorators(node);
  const isOfObject = model.methods.has(name) && !isStatic(node) && !isClassMethod(node);
  const isFromClass = (each: Node): boolean =>
    each.kind === 'name' && model.scope.variables.has(each.id);
  if (
    own &&
    (!isOfObject ||
      name === '__init__' ||
      name === '__exit__' ||
      contains(ownDecorators(node), isFromClass))
  )
    refuse(own, 'this decorator on a method', 'have the method call a function that is decorated');
  if (UNCALLED.test(name))
    refuse(
      node,
      `\`${name}\`, which Joopathon never calls`,
      'make it an ordinary method, and call that',
    );
  if (
    name === '__ne__' &&
    !contains(node.body, (each) => each.kind === 'unary' && each.op === 'not')
  ) {
    w.report(
      'warning',
      { start: node.start, end: node.start + 3 },
      '`__ne__` is never called',
      '`!=` is the opposite of `__eq__`',
    );
  }
  if (
    methodName(w, model, name).endsWith('-method') &&
    !isGetter(node) &&
    !hasDecorator(node, 'setter')
  ) {
    w.report(
      'warning',
      { start: node.start, end: node.start + 3 },
      `\`${name}\` is also a field, so this method is renamed`,
      'every use of the name now means the field',
    );
  }
}

/** Joopathon's `__exit__` takes the exception alone. */
function exitHeader(w: Writer, node: Def): Header {
  const [type, value, trace] = node.parameters.slice(1).map(({ name }) => name);
  if (trace === undefined) {
    if (type && mentions(node.body, type))
      refuse(node, 'an `__exit__` that gathers its arguments', 'name the three of them');
    return { parameters: ['the-exception'], locals: [], opening: [], saved: [] };
  }
  const isTested = (name: string): boolean => mentions(node.body, name);
  if (
    isTested(type) &&
    contains(
      node.body,
      (each) =>
        (each.kind === 'call' && mentions([each], type)) ||
        (each.kind === 'compare' && mentions([each], type) && each.operands[1].kind !== 'constant'),
    )
  ) {
    refuse(
      node,
      'an `__exit__` that looks into the class of the exception',
      'use isinstance on the exception itself',
    );
  }
  const locals = [type, trace].filter(isTested).map((name) => w.names.local(name));
  const exception = w.names.local(value);
  return {
    parameters: [exception],
    locals,
    opening: locals.map((name) => `set ${name} ${exception};`),
    saved: [],
  };
}

/** What Python does for an exception before its `__init__` runs: it keeps the arguments as the message. */
function keepsMessage(w: Writer, node: Def): string[] {
  const callsBase = contains(
    node.body,
    (each) => each.kind === 'attribute' && each.name === '__init__',
  );
  const given = node.parameters
    .slice(1)
    .filter(({ fallback, role }) => role === 'plain' && !fallback)
    .map(({ name }) => w.names.local(name));
  if (callsBase || given.length === 0) return [];
  return [`set (: self message) ${given.length === 1 ? given[0] : form('tuple', ...given)};`];
}

/** `setUp` takes statements that must run where the class is defined. */
export function writeMethod(
  w: Writer,
  model: ClassModel,
  node: Def,
  setUp: string[],
  isAbstractClass: boolean,
): string[] {
  if (![model.methods, model.getters, model.setters].some((table) => table.get(node.name) === node))
    return [];
  check(w, model, node);
  const isOfClass = isStatic(node) || isClassMethod(node);
  const receiver = isStatic(node) || node.parameters[0].role === 'rest' ? null : node.parameters[0];
  const header =
    systemMethodFor(node.name) === '__exit__'
      ? exitHeader(w, node)
      : headerFor(w, node, node.parameters.slice(receiver ? 1 : 0));
  setUp.push(...header.saved.map(([name, value]) => `set ${name} ${value};`));
  if (
    receiver &&
    w.program.scopes.scopeOf(node).variables.get(receiver.name)!.bindings.length > 1
  ) {
    header.locals.push(w.names.local(receiver.name));
    header.opening.unshift(`set ${w.names.local(receiver.name)} self;`);
  }
  if (!receiver && !isStatic(node)) {
    const [rest, first] = [
      w.names.local(node.parameters[0].name),
      isOfClass ? className(w, model) : 'self',
    ];
    header.opening.unshift(`set ${rest} (tuple ${first} (* ${rest}));`);
  }
  if (node.name === '__init__' && model.isException) header.opening.push(...keepsMessage(w, node));
  if (node.name === '__init__' && copiesAttributes(w, model))
    header.opening.unshift('copy-attributes;');

  const name = nameOf(w, model, node);
  const decor = isOfClass ? '(decor static)' : '';
  if (
    isAbstractClass &&
    isAbstract(node) &&
    !isOfClass &&
    node.body.every((each) => doesNothing(each) || each.kind === 'raise') &&
    node.name !== '__init__'
  ) {
    return [...docLines(node), `abdefun ${form(name, ...header.parameters)};`];
  }
  const body = bodyOf(w, node, header, true, model);
  const defun = (named: string): string =>
    `${form('defun', form(named, ...header.parameters), body.declarations, decor, body.block).slice(1, -1)};`;
  if (!isCached(node) && ownDecorators(node).length === 0) return [...docLines(node), defun(name)];
  return [
    ...docLines(node),
    ...decoratedMethod(w, model, node, name, header, setUp),
    '',
    defun(`${name}-in-${model.node.name}`),
  ];
}

/** A method takes no decorator, so it calls a decorated function of the module, which calls its own body. */
function decoratedMethod(
  w: Writer,
  model: ClassModel,
  node: Def,
  name: string,
  header: Header,
  setUp: string[],
): string[] {
  const inner = `${name}-in-${model.node.name}`;
  if (isGetter(node)) {
    const field = `${name}-cache`;
    return [
      `defun (${name}) ${block([`||= ${field} (lyst (${inner}));`, `return (slice ${field} 0);`])};`,
    ];
  }
  const decorators = ownDecorators(node);
  // A cache changes no argument, and is faster if they are passed by position.
  const isPlain = isCached(node) && decorators.length === 1;
  const all = isPlain ? '(* args)' : '(* args) (** options)';
  const parameters = isPlain ? header.parameters : [all];
  const args = parameters.map((parameter) => parameter.replace(/^\(= (\S+) .*/s, '$1'));
  const decorated = w.fresh(`decorated-${name}`);
  const value = decorators.reduceRight(
    (wrapped, decorator) => applied(w, decorator, [wrapped]),
    `(lambda (it ${all}) (: it (${inner} ${all})))`,
  );
  setUp.push(`set ${decorated} ${value};`);
  return [
    `defun ${form(name, ...parameters)} ${block([`return ${form(decorated, 'self', ...args)};`])};`,
  ];
}
