/** Attributes that are read through a method, since the class of the object decides what they are. */
import { TRAITS, type ClassModel } from '../model/classes';
import { isRepeatable } from '../model/effects';
import { isContainerMethod } from '../model/twins';
import type { Attribute, Expression } from '../python/tree';
import { isSuper, memberName, memberOf } from './attributes';
import { accessorName, classVariable, constantOf, declaredFields, storageOf } from './class-layout';
import { classesWith, isOfClass } from './class-tests';
import { expression } from './expressions';
import { className } from './references';
import { block, form, quoted, step } from './text';
import type { Writer } from './writer';

/** Whether `object.name` goes through accessors. */
export function isProperty(w: Writer, { object, name }: Attribute): boolean {
  if (!w.program.properties.has(name)) return false;
  const known = w.program.instanceOf(object);
  return !known || known.relatives.some(({ getters }) => getters.has(name));
}

/** Null for an attribute that is read as it is. */
export function throughAccessor(w: Writer, node: Attribute): string | null {
  return isProperty(w, node)
    ? readProperty(w, node)
    : (readInnerClass(w, node) ?? readFromClass(w, node));
}

/** Text that uses a value more than once, and evaluates it once. */
function using(w: Writer, object: Expression, write: (it: string) => string): string {
  const given = expression(w, object);
  return isRepeatable(object, w.program)
    ? write(given)
    : form('call', form('lambda (it)', write('it')), given);
}

/** The program's own classes all get an accessor for such a name, but the library's values have none. */
function readProperty(w: Writer, node: Attribute): string {
  const { program } = w;
  const { object, name } = node;
  const getter = accessorName(w, 'get', name);
  if (program.methodNames.has(name)) w.job.accessed.add(getter);
  if (program.instanceOf(object) || isSuper(w, object) || !mayBeLibraryMember(w, node))
    return memberOf(w, object, name, getter, []);
  const classes = classesWith(w, object, TRAITS.property, name);
  const member = memberName(w, node);
  if (classes.length === 0) return step(expression(w, object), member);
  return using(w, object, (it) =>
    form('?', isOfClass(w, it, classes), step(it, form(getter)), step(it, member)),
  );
}

/** Such as a field of a named tuple, the `value` of an enum's member, or the `append` of a list. */
function mayBeLibraryMember(w: Writer, { object, name }: Attribute): boolean {
  const { program } = w;
  const isOfEnum = /^(name|value)$/.test(name);
  if (isOfEnum && classesWith(w, object, TRAITS.staysEnum).length > 0) return true;
  const isKnown = program.tupleFields.has(name) || isContainerMethod(name);
  return isKnown && program.flows.mayBeOfLibrary(object);
}

function classAccessor(w: Writer, name: string): string {
  return `${w.names.legal(name)}-of-class`;
}

/** A class within a class stands in the module here, and is no member. */
function readInnerClass(w: Writer, { object, name }: Attribute): string | null {
  const { program } = w;
  if (!program.innerClassNames.has(name)) return null;
  if (program.memberNames.has(name) && classesWith(w, object, TRAITS.innerClass, name).length === 0)
    return null;
  w.job.accessed.add(classAccessor(w, name));
  return step(expression(w, object), form(classAccessor(w, name)));
}

/** A class attribute that has become a field, read from a class that a variable holds. */
function readFromClass(w: Writer, node: Attribute): string | null {
  const { program } = w;
  const { object, name } = node;
  if (!program.attributeNames.has(name) || program.instanceOf(object)) return null;
  const needsAccessor = (model: ClassModel): boolean =>
    model.findAttribute(name) !== undefined && storageOf(w, model, name) !== 'shared';
  if (!program.flows.classValuesOf(object).some(needsAccessor)) return null;
  const accessor = classAccessor(w, name);
  w.job.accessed.add(accessor);
  return using(w, object, (it) => {
    const isClass = form('==', form(w.builtIn('typeof'), it), quoted('class'));
    return form('?', isClass, step(it, form(accessor)), step(it, memberName(w, node)));
  });
}

/** Where another class has a property of a member's name, all code goes through accessors. */
export function plainAccessors(w: Writer, model: ClassModel): string[] {
  const held = new Set([...declaredFields(w, model), ...model.attributes.keys()]);
  const taken = [...model.methods.keys()].filter((name) =>
    w.job.accessed.has(accessorName(w, 'get', name)),
  );
  return [...new Set([...held, ...taken])]
    .filter((name) => w.program.properties.has(name) && !model.getters.has(name))
    .flatMap((name) => {
      const member = w.names.member(name);
      const getter = `defun (${accessorName(w, 'get', name)}) ${block([`return ${member};`])};`;
      const setter = `defun (${accessorName(w, 'set', name)} new-value) ${block([`set ${member} new-value;`])};`;
      return held.has(name) && w.program.stores.has(name) ? ['', getter, '', setter] : ['', getter];
    });
}

/** The static methods that give a class's inner classes and attributes. */
export function classAccessors(w: Writer, model: ClassModel): string[] {
  const { attributes, innerClasses } = model;
  const valueOf = (name: string): string => {
    const inner = innerClasses.get(name);
    if (inner) return className(w, w.program.classes.get(inner)!);
    return storageOf(w, model, name) === 'first-value'
      ? expression(w, constantOf(model, name)!)
      : classVariable(w, model, name);
  };
  return [...new Set([...innerClasses.keys(), ...attributes.keys()])]
    .filter((name) => w.job.accessed.has(classAccessor(w, name)))
    .flatMap((name) => [
      '',
      `defun (${classAccessor(w, name)}) (decor static) ${block([`return ${valueOf(name)};`])};`,
    ]);
}
