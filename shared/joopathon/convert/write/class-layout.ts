/** Where a class's attributes and fields are declared. */
import type { ClassModel } from '../model/classes';
import type { Expression } from '../python/tree';
import type { Writer } from './writer';

/**
 * - `shared`: a class variable.
 * - `first-value`: a field that starts as the attribute's constant.
 * - `copied`: each class has a variable of its own, which fills a field as an object is made. This
 *   serves where subclasses give other values, since a member cannot be declared twice.
 */
export type Storage = 'shared' | 'first-value' | 'copied';

export function isLiteral(node: Expression | null): boolean {
  if (node?.kind === 'unary') return node.op === '-' && node.operand.kind === 'number';
  return node?.kind === 'number' || node?.kind === 'text' || node?.kind === 'constant';
}

/** The constant that a class attribute is given, if it is given nothing else. */
export function constantOf(model: ClassModel, name: string): Expression | null {
  const bindings = model.attributes.get(name)?.bindings ?? [];
  const [only] = bindings;
  const isSimple =
    bindings.length === 1 &&
    only.by.kind === 'assign' &&
    only.by.targets.length === 1 &&
    only.by.targets[0].kind === 'name';
  return isSimple && isLiteral(only.value) ? only.value : null;
}

export function storageOf(w: Writer, model: ClassModel, name: string): Storage {
  const holders = model.root.relatives.filter(({ attributes }) => attributes.has(name));
  if (holders.some(({ base }) => base?.findAttribute(name))) return 'copied';
  if (!holders.some(({ relatives }) => relatives.some(({ fields }) => fields.has(name))))
    return 'shared';
  const isPrivateConstant = (holder: ClassModel): boolean =>
    constantOf(holder, name) !== null &&
    holder.attributes.get(name)!.users.size <= 1 &&
    !holder.base?.has(name);
  const isReadInClass = holders.some(({ node }) =>
    node.body.some(
      (each) =>
        each.kind === 'assign' &&
        each.value &&
        !isLiteral(each.value) &&
        w.textOf(each.value).includes(name),
    ),
  );
  return holders.every(isPrivateConstant) && !isReadInClass && !w.program.classAccesses.has(name)
    ? 'first-value'
    : 'copied';
}

/** The member that `Class.name` is. */
export function classVariable(w: Writer, model: ClassModel, name: string): string {
  const holder = model.findAttribute(name);
  const member = w.names.member(name);
  return holder && storageOf(w, holder, name) === 'copied'
    ? `${member}-of-${holder.node.name}`
    : member;
}

export function hasField(w: Writer, model: ClassModel, name: string): boolean {
  return (
    model.fields.has(name) || (model.attributes.has(name) && storageOf(w, model, name) !== 'shared')
  );
}

/** The fields that a class declares, which are those that no ancestor does. */
export function declaredFields(w: Writer, model: ClassModel): string[] {
  const ancestors = model.base?.lineage ?? [];
  return [...new Set([...model.attributes.keys(), ...model.fields])].filter(
    (name) =>
      hasField(w, model, name) && !ancestors.some((ancestor) => hasField(w, ancestor, name)),
  );
}

export function copiedAttributes(w: Writer, model: ClassModel): string[] {
  return [...model.attributes.keys()].filter((name) => storageOf(w, model, name) === 'copied');
}

/** A method gives way to a field or class attribute of its name. */
export function methodName(w: Writer, model: ClassModel, name: string): string {
  const member = w.names.member(name);
  return model.relatives.some((relative) => relative.holds(name)) ? `${member}-method` : member;
}

export function accessorName(w: Writer, verb: 'get' | 'set', name: string): string {
  return `${verb}-${w.names.legal(name)}`;
}
