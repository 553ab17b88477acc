/** `x.name`, which may be a field, a property, a class variable or a method. */
import { isLeftOutMember } from '../../catalog/left-out';
import { isClassMethod, isStatic, type ClassModel } from '../model/classes';
import { TYPE_NAMES } from '../model/twins';
import type { Attribute, Expression } from '../python/tree';
import { throughAccessor } from './accessors';
import { classVariable, hasField, storageOf } from './class-layout';
import { expression } from './expressions';
import { systemMethodFor } from './names';
import { className, docstring, writeReference } from './references';
import { form, quoted, step } from './text';
import { refuse, type Writer } from './writer';

export function isSuper(w: Writer, node: Expression): boolean {
  return w.program.calleeOf(node) === 'super';
}

/** A member of `self` goes by its bare name, unless a variable hides it or only subclasses have it. */
export function memberOf(
  w: Writer,
  object: Expression,
  name: string,
  member: string,
  call?: readonly string[],
): string {
  const owner = w.program.selfOf(object);
  const hider = w.place.scope.find(name);
  const isHidden =
    (hider !== undefined && hider.scope !== hider.scope.module) ||
    (member !== name && w.place.scope.find(member) !== undefined);
  const isDeclared = member.includes('-')
    ? owner?.lineage.some(({ getters }) => getters.has(name))
    : owner?.has(name);
  const last = call ? form(member, ...call) : member;
  if (
    owner === w.place.owner &&
    isDeclared &&
    (member.includes('-') || !isHidden) &&
    !member.startsWith('__')
  )
    return last;
  return step(isSuper(w, object) ? 'super' : expression(w, object), last);
}

/** The class that `type(self)` or `self.__class__` is, where no subclass can make it another. */
export function exactClassOf(w: Writer, node: Expression): ClassModel | undefined {
  const operand = w.program.typeOperand(node);
  const model = operand ? w.program.selfOf(operand) : undefined;
  return w.program.classOf(node) ?? (model?.subclasses.length === 0 ? model : undefined);
}

export function writeAttribute(w: Writer, node: Attribute): string {
  const { program } = w;
  const { object, name } = node;
  const meaning = program.meaningOf(node);
  if (meaning !== null || program.meaningOf(object)?.is === 'module')
    return writeReference(w, node, meaning);
  if (name === '__name__' || name === '__qualname__') return nameOf(w, node);
  const defined = name === '__doc__' ? program.variableOf(object)?.bindings.at(-1)?.by : undefined;
  if (defined?.kind === 'def' || defined?.kind === 'class') return docstring(defined.body);
  if (name === '__class__') return ownClass(w, node, object);

  const model = exactClassOf(w, object);
  if (model) return ofClass(w, node, model);
  const operand = program.typeOperand(object);
  if (operand) return ofUnknownClass(w, node, operand);
  if (TYPE_NAMES.has(program.pathOf(object)) && !/^(fromkeys|maketrans)$/.test(name)) {
    const member = name === 'add' ? 'insert' : name;
    const takesNothing =
      /^(is(?!sub|sup|dis)|lower|upper|title|casefold|capitalize|swapcase|bit_)/.test(name);
    return unbound(member, takesNothing);
  }
  if (name === '__getitem__' && !program.methodNames.has(name)) {
    return `(call (lambda (items) (lambda (key) (slice items key))) ${expression(w, object)})`;
  }
  const ofMember = name === 'name' || name === 'value' ? ofPlainMember(w, node) : null;
  if (ofMember !== null) return ofMember;
  if (isArgs(w, node)) return form('tuple', step(expression(w, object), 'message'));
  return throughAccessor(w, node) ?? memberOf(w, object, name, memberName(w, node));
}

/** The `name` or `value` of what may be a member of an `IntEnum` or `StrEnum`, and so a plain constant here. */
function ofPlainMember(w: Writer, node: Attribute): string | null {
  const { program } = w;
  const { object, name } = node;
  if (!program.enumForms.has('constants') || isCaught(w, object)) return null;
  const model = object.kind === 'attribute' ? program.classOf(object.object) : undefined;
  if (object.kind === 'attribute' && model?.origin?.is === 'constants')
    return name === 'name' ? quoted(object.name) : expression(w, object);
  if (program.memberNames.has(name) || program.properties.has(name)) return null;
  if (name === 'value' && !program.enumForms.has('enum')) return expression(w, object);
  w.report(
    'warning',
    node,
    `a member of an IntEnum or StrEnum is a plain constant here, and has no \`${name}\``,
    'use Enum, if this may be such a member',
  );
  return null;
}

/** A method as a function, which takes the object first. */
function unbound(member: string, takesNothing: boolean): string {
  return takesNothing
    ? `(lambda (it) (: it (${member})))`
    : `(lambda (it (* more)) (: it (${member} (* more))))`;
}

export function isCaught(w: Writer, node: Expression): boolean {
  return (
    w.program.variableOf(node)?.bindings.every(({ by }) => by.kind === 'handler') === true ||
    w.program.selfOf(node)?.isException === true
  );
}

/** Whether it is the `args` of an exception. */
export function isArgs(w: Writer, { object, name }: Attribute): boolean {
  const { program } = w;
  if (name !== 'args') return false;
  if (isCaught(w, object)) return true;
  if (program.memberNames.has(name) || program.tupleFields.has(name) || w.job.isFragment)
    return false;
  return program.flows.classesOf(object)?.some((model) => model.isException) ?? true;
}

export function memberName(w: Writer, node: Attribute): string {
  const { name, object } = node;
  const isOwn =
    w.program.methodNames.has(name) || w.program.stores.has(name) || w.program.properties.has(name);
  if (name === '__cause__') return 'cause';
  if (name === '__wrapped__') return name;
  const isLacking = /^__\w+__$/.test(name)
    ? systemMethodFor(name) === null
    : ['str', 'int', 'float'].some((type) => isLeftOutMember(type, name));
  const isDefined =
    name === '__dict__'
      ? w.program.methodNames.has(name)
      : isOwn || w.program.memberNames.has(name);
  if (isLacking && !isDefined) {
    refuse(
      node,
      `\`.${name}\`, which the library lacks`,
      'there are no bytes, no complex numbers, and no tables of attributes',
    );
  }
  if (object.kind === 'text' || /^_(replace|asdict|fields|make)$/.test(name)) return name;
  return w.names.member(name);
}

function nameOf(w: Writer, { object, ...node }: Attribute): string {
  const operand = w.program.typeOperand(object);
  if (operand) {
    const isNamedAlike = w.program
      .instanceOf(operand)
      ?.relatives.every(({ scope }) => scope.parent === scope.module);
    return form(
      (isNamedAlike ?? isCaught(w, operand)) ? w.builtIn('typeof') : w.helper('type-name'),
      expression(w, operand),
    );
  }
  const by = w.program.classOf(object)?.node ?? w.program.variableOf(object)?.bindings[0].by;
  if (by?.kind === 'class' || by?.kind === 'def') return quoted(by.name);
  if (TYPE_NAMES.has(w.program.pathOf(object))) return quoted(w.program.pathOf(object));
  w.report(
    'warning',
    node,
    '`__name__` is read from the text of the value',
    'a nested function has no name here, and gives "lambda"',
  );
  return form(
    'slice',
    step(form(w.builtIn('repr'), expression(w, object)), '(strip "<>") (split)'),
    '-1',
  );
}

/** `type(x)` or `x.__class__`, as a value. */
export function ownClass(w: Writer, node: Expression, operand: Expression): string {
  const model = exactClassOf(w, node);
  if (model) return className(w, model);
  const owner = w.program.selfOf(operand);
  const asked = owner ? [owner, ...owner.descendants] : w.program.classes.values();
  for (const each of asked) w.job.askedClasses.add(each);
  if (owner) return '(own-class)';
  if (!w.program.instanceOf(operand)) {
    w.report(
      'warning',
      node,
      "this raises AttributeError for a function, or an exception or other object of the library's",
      'use isinstance, or type(x).__name__',
    );
  }
  return form(w.helper('type-of'), expression(w, operand));
}

/** A method of objects, as it is read from its class; null for any other member. */
export function unboundMethod(w: Writer, model: ClassModel, name: string): string | null {
  const method = model.findMethod(name);
  if (!method || isStatic(method) || isClassMethod(method)) return null;
  const takesNothing = model.relatives.every(
    ({ methods }) => (methods.get(name)?.parameters.length ?? 1) === 1,
  );
  return unbound(w.names.member(name), takesNothing && method.parameters[0].role === 'plain');
}

function ofClass(w: Writer, node: Attribute, model: ClassModel): string {
  const { name } = node;
  if (name === '__members__' && model.isEnum)
    return `(dict (: (: member name) member) for member in ${membersOf(w, model)})`;
  if (/^__\w+__$/.test(name) && !model.findMethod(name)) memberName(w, node);
  const method = unboundMethod(w, model, name);
  if (method && model.descendants.some(({ methods }) => methods.has(name))) {
    w.report(
      'warning',
      node,
      `for an object of a subclass, this calls that class's own \`${name}\``,
      'give the method a second name that no subclass overrides',
    );
  }
  return method ?? step(className(w, model), classVariable(w, model, name));
}

/** A class variable is reached through an object just as well. */
function ofUnknownClass(w: Writer, node: Attribute, operand: Expression): string {
  const owner = w.program.selfOf(operand);
  if (
    owner &&
    hasField(w, owner, node.name) &&
    storageOf(w, owner, node.name) === 'copied' &&
    w.program.stores.has(node.name)
  ) {
    refuse(
      node,
      'a class attribute that is reached through the type of an object, and is assigned',
      'name the class',
    );
  }
  return (
    throughAccessor(w, { ...node, object: operand }) ??
    memberOf(w, operand, node.name, memberName(w, node))
  );
}

/** The members of an Enum, as something to iterate. */
export function membersOf(w: Writer, model: ClassModel): string {
  return model.origin?.is === 'enum' ? className(w, model) : step(className(w, model), 'members');
}
