import { isReserved } from '../../syntax/lexer/keywords';
import { isClassMethod, isStatic, type ClassModel } from '../model/classes';
import { IDLE_CALLS, TYPE_NAMES } from '../model/twins';
import { spanOf, type Attribute, type Call, type Expression } from '../python/tree';
import { isProperty } from './accessors';
import { store } from './assignments';
import { exactClassOf, isSuper, memberName, memberOf, membersOf } from './attributes';
import { impliedKey, keyFunction, noteHeld } from './bools';
import { builtInCall } from './built-ins';
import { EXITS, exitStatement } from './exits';
import { expression, itemsOf } from './expressions';
import { idOf } from './identity';
import { comprehensionParts, iterable } from './iteration';
import { printStatement, shown } from './strings';
import { form, step } from './text';
import { refuse, type Writer } from './writer';

/** `isForLibrary` keeps the names of keywords, since the library's are never renamed. */
export function argumentsOf(
  w: Writer,
  { args, keywords }: Call,
  isForLibrary: boolean,
  write = (arg: Expression): string => iterable(w, arg, 'partly'),
): string[] {
  const [first] = args;
  const isGenerator =
    args.length === 1 && first.kind === 'comprehension' && first.makes === 'generator';
  const positional = isGenerator
    ? [comprehensionParts(w, first)]
    : args.map((arg) =>
        arg.kind === 'starred'
          ? itemsOf(w, [arg])[0]
          : !isForLibrary && w.program.classOf(arg)
            ? expression(w, arg)
            : write(arg),
      );
  const named = keywords.map(({ name, value }) => {
    if (name === null) return form('**', expression(w, value));
    return form(
      '=',
      isForLibrary ? w.names.legal(name) : w.names.local(name),
      name === 'key' ? keyFunction(w, value) : expression(w, value),
    );
  });
  return [...positional, ...named];
}

/** Calls text that gives a function. A member is called as a step, which makes no callback. */
function called(callee: string, args: readonly string[]): string {
  const member = /^(\(: .*) ([^\s()"]+)\)$/s.exec(callee);
  if (member) return `${member[1]} ${form(member[2], ...args)})`;
  return /^[\p{L}_]/u.test(callee) && !isReserved(callee)
    ? form(callee, ...args)
    : form('call', callee, ...args);
}

export function applied(w: Writer, callee: Expression, args: readonly string[]): string {
  return called(expression(w, callee), args);
}

export function writeCall(w: Writer, node: Call): string {
  const { program } = w;
  const { callee, args } = node;
  const path = program.pathOf(callee);
  if (path !== '') return builtInCall(w, node, path);
  const model = exactClassOf(w, callee);
  if (model?.isEnum && args.length === 1) {
    return model.origin?.is === 'constants'
      ? expression(w, args[0])
      : form(w.helper('member-with'), membersOf(w, model), expression(w, args[0]));
  }
  if (model?.isException && !model.findMethod('__init__'))
    return applied(w, callee, messageOf(w, node));
  const isMethod =
    callee.kind === 'attribute' &&
    program.meaningOf(callee) === null &&
    program.meaningOf(callee.object)?.is !== 'module';
  if (isMethod && callee.name !== '__class__') return methodCall(w, node, callee);
  return called(expression(w, callee), argumentsOf(w, node, false));
}

/** An exception takes one argument here, and Python shows several as a tuple. */
export function messageOf(w: Writer, { args }: Call): string[] {
  const items = itemsOf(w, args);
  if (items.length > 1) w.mayShow('printing', args[0]);
  return items.length > 1 ? [form('tuple', ...items)] : items;
}

const WHOLE_READERS =
  /^(join|extend|update|union|intersection|difference|symmetric_difference|writelines|writerows?|extendleft|fromkeys)$/;
const OPERATOR_METHODS = new Map([
  ['__len__', 'len'],
  ['__iter__', 'iter'],
  ['__next__', 'next'],
  ['__str__', 'str'],
  ['__repr__', 'repr'],
  ['__hash__', 'hash'],
]);

function methodCall(w: Writer, node: Call, callee: Attribute): string {
  const { program } = w;
  const { object, name } = callee;
  const isOwn = program.methodNames.has(name) || program.stores.has(name);
  const write = (arg: Expression): string =>
    name === 'format'
      ? shown(w, arg)
      : iterable(w, arg, WHOLE_READERS.test(name) && !isOwn ? 'wholly' : 'partly');
  const args = (call = node): string[] => argumentsOf(w, call, !isOwn, write);
  const [receiver, ...rest] = node.args;

  const model = exactClassOf(w, object);
  const method = model?.findMethod(name);
  const isUnbound = model
    ? method
      ? !isStatic(method) && !isClassMethod(method)
      : name === '__init__'
    : name.startsWith('__') && /Exception$|Error$|^object$/.test(program.pathOf(object));
  if (isSuper(w, object) && !isProperty(w, callee)) return superCall(w, node, name);
  if (isUnbound && receiver && receiver.kind !== 'starred') {
    const shorter = { ...node, args: rest };
    const owner = program.selfOf(receiver);
    if (
      owner?.base?.findMethod(name) === method &&
      owner?.findMethod(name) !== undefined &&
      (owner.methods.has(name) || !method)
    )
      return superCall(w, shorter, name);
    if (model?.descendants.some(({ methods }) => methods.has(name))) {
      refuse(
        node,
        `a call of \`${model.node.name}.${name}\` that passes over an override`,
        'call it through super(), from the class just below',
      );
    }
    return memberOf(w, receiver, name, w.names.member(name), args(shorter));
  }
  if (TYPE_NAMES.has(program.pathOf(object)) && !/^(fromkeys|maketrans)$/.test(name) && receiver) {
    if (receiver.kind !== 'starred')
      return methodCall(w, { ...node, args: rest }, { ...callee, object: receiver });
  }
  if (model || program.isClassObject(object) || TYPE_NAMES.has(program.pathOf(object)))
    return called(expression(w, callee), args());
  if (
    callsProperty(w, callee) ||
    (program.innerClassNames.has(name) && !program.methodNames.has(name))
  )
    return called(expression(w, callee), args());
  if (OPERATOR_METHODS.has(name) && node.args.length === 0)
    return form(w.builtIn(OPERATOR_METHODS.get(name)!), expression(w, object));
  if (name === 'add' && !program.instanceOf(object)) {
    if (node.args.length !== 1 && !isOwn)
      return step(expression(w, object), form('add_', ...args()));
    if (node.args.length === 1 && !w.names.addIsInsert && program.usesSets)
      return form(w.helper('add-item'), expression(w, object), expression(w, receiver));
  }
  if (!program.instanceOf(object) && name !== 'format') noteHeld(w, node.args);
  const key = name === 'sort' && !isOwn ? impliedKey(w, node, object) : [];
  return memberOf(w, object, name, memberName(w, callee), [...args(), ...key]);
}

/** A property of such a name is seldom a function, and so a call of it is the library's. */
const LIBRARY_METHODS =
  /^(items|keys|values|count|index|title|lower|upper|center|copy|start|end|group|groups|date|time|total|elements|union)$/;

function callsProperty(w: Writer, callee: Attribute): boolean {
  const { object, name } = callee;
  if (!isProperty(w, callee) || LIBRARY_METHODS.test(name)) return false;
  if (!w.program.methodNames.has(name)) return true;
  return w.program.flows.classesOf(object)?.some((model) => model.hasProperty(name)) === true;
}

function superCall(w: Writer, node: Call, name: string): string {
  const owner: ClassModel =
    w.place.owner ?? refuse(node, '`super` outside a class', 'call it in a method');
  if (owner.base?.findMethod(name))
    return step('super', form(w.names.member(name), ...argumentsOf(w, node, false)));
  if (name === '__init__')
    return owner.isException ? step('super', form(name, ...messageOf(w, node))) : 'null';
  if (name === '__hash__') return idOf(w, 'self', [owner]);
  if (name === '__str__' && owner.isException) return form(w.builtIn('str'), '(: self message)');
  return refuse(
    node,
    `\`super().${name}\`, which no base class of the program has`,
    'write out what Python does by default',
  );
}

/** A call as a statement, which needs no parentheses; or none, if it does nothing. */
export function callStatement(w: Writer, node: Call): string[] {
  const path = w.program.pathOf(node.callee);
  if (IDLE_CALLS.has(path)) return [];
  if (EXITS.test(path)) return [exitStatement(w, node.args)];
  if (path === 'print' || path === 'pprint.pprint') return [printStatement(w, node)];
  const [object, name, value] = node.args;
  if (path === 'setattr' && node.args.length === 3 && name.kind === 'text') {
    const field = { ...spanOf(node), kind: 'attribute', object, name: name.value } as const;
    return store(w, field, expression(w, value));
  }
  const text = writeCall(w, node);
  if (text === 'null') return [];
  const head = /^\(([^\s()]+)/.exec(text)?.[1] ?? 'null';
  const hasClauses =
    node.args.length === 1 &&
    node.args[0].kind === 'comprehension' &&
    node.args[0].makes === 'generator';
  const isCall =
    head === ':'
      ? text.endsWith('))')
      : (head === 'call' || !isReserved(head)) && !hasClauses && head !== 'iter';
  return [isCall ? `${text.slice(1, -1)};` : `? ${text};`];
}
