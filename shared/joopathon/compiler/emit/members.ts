/**
 * An object's fields are properties, and no value is `undefined`. So reading the property both
 * checks that the object has the field and fetches it, and all else is left to the runtime.
 */
import { libraryName } from '../../catalog/names';
import { mayAssign, mayUse } from '../../code/access';
import type { CodeNode } from '../../code/program';
import { ClassValue, type FieldMember, type Member } from '../../runtime/classes';
import { EnumValue } from '../../runtime/enums';
import { EnumMember } from '../../runtime/values';
import { FLOAT, INSTANCE, NULL, OTHER, type Kinds } from '../types/kinds';
import { propertyPaths } from './library-calls';
import { boxed, type Operand } from './operand';
import type { Alternative, Writer } from './writer';

export const SELF = boxed('this', INSTANCE);

/** A property of what may be null. */
export function optional({ code, kinds }: Operand, key: string): string {
  return `${code}${kinds & NULL ? '?' : ''}.${key}`;
}

/** The key under which prototypes hold a class variable's member. */
export function sharedKeyOf(name: number): string {
  return `s${name}`;
}

export function accessOf(w: Writer, name: number): string {
  return w.use(w.unit.runtime.memberAccess(name, w.code));
}

/** The members of a name that this code may touch. Its own private one hides all others. */
export function visibleMembers(w: Writer, name: number): Member[] {
  if (w.inference.reach === 'added') return [];
  const own = w.owner?.members.get(name);
  if (own?.isPrivate && mayUse(own, w.owner)) return [own];
  return w.inference.named(name).members.filter((member) => mayUse(member, null));
}

/** The member, if the object's class is known well enough to say. */
export function knownMember(w: Writer, object: Operand, name: number): Member | undefined {
  const type = object === SELF ? w.owner : object.constant;
  const member = type instanceof ClassValue ? type.members.get(name) : undefined;
  if (!member || member.kind === 'constant' || !mayUse(member, w.owner)) return undefined;
  return member.isStatic || object === SELF ? member : undefined;
}

function fieldsAmong(w: Writer, object: Operand, name: number): FieldMember[] {
  return object.kinds & INSTANCE
    ? visibleMembers(w, name).filter((member) => member.kind === 'field')
    : [];
}

export function readMember(
  w: Writer,
  node: CodeNode,
  object: Operand,
  name: number,
  kinds: Kinds,
): Operand {
  const { unit } = w;
  const stored = (code: string): Operand => ({ code, kinds, isBare: unit.isBareField(name) });
  const known = knownMember(w, object, name);
  if (known?.kind === 'field')
    return w.firstOf(kinds, [['', stored(`this.${unit.keyOf(name, known)}`)]]);
  if (known?.kind === 'shared') return w.result(`${w.use(known)}.value`, kinds);
  const enumMember = object.constant instanceof EnumValue && object.constant.named.get(name);
  if (enumMember) return w.constant(enumMember, kinds);

  const slow = boxed(w.at(node, `${accessOf(w, name)}.get(${w.box(object)})`), kinds);
  const [field] = fieldsAmong(w, object, name);
  const others = [
    ...sharedPaths(w, object, name, kinds),
    ...enumPaths(w, object, name, kinds),
    ...propertyPaths(w, node, object, name, kinds),
    ['', slow] as const,
  ];
  if (!field) return w.firstOf(kinds, others);
  const found = stored(w.temp(optional(object, unit.keyOf(name, field))));
  if (found.isBare && kinds !== FLOAT) {
    return w.firstOf(kinds, [[`${found.code} !== undefined`, found], ...others]);
  }
  w.emit(`if (${found.code} === undefined) ${found.code} = ${w.choice(others, found.isBare)};`);
  return found;
}

/** A class variable that is read through an object. */
function sharedPaths(w: Writer, object: Operand, name: number, kinds: Kinds): Alternative[] {
  const isShared = visibleMembers(w, name).some(({ kind }) => kind === 'shared');
  if (!isShared || !(object.kinds & INSTANCE)) return [];
  const member = optional(object, sharedKeyOf(name));
  return [[`${member} !== undefined`, boxed(`${member}.value`, kinds)]];
}

function enumPaths(w: Writer, object: Operand, name: number, kinds: Kinds): Alternative[] {
  const hasEnums = w.inference.program.enums.length > 0;
  if (!hasEnums || !(object.kinds & OTHER) || name !== libraryName('value')) return [];
  return [[`${object.code} instanceof ${w.use(EnumMember)}`, boxed(`${object.code}.value`, kinds)]];
}

export function writeMember(
  w: Writer,
  node: CodeNode,
  object: Operand,
  name: number,
  given: Operand,
): void {
  const { unit } = w;
  const value = w.named(given);
  const isOpen = (field: FieldMember): boolean => mayAssign(field, w.owner);
  const store = (field: FieldMember): string =>
    `${object.code}.${unit.keyOf(name, field)} = ${w.as(value, unit.isBareField(name))};`;

  const known = knownMember(w, object, name);
  if (known?.kind === 'field' && isOpen(known)) return w.emit(store(known));
  if (known?.kind === 'shared') return w.emit(`${w.use(known)}.value = ${w.box(value)};`);

  const slow = `${w.at(node, `${accessOf(w, name)}.set(${w.boxAll([object, value])})`)};`;
  const fields = fieldsAmong(w, object, name);
  if (fields.length === 0 || !fields.every(isOpen)) return w.emit(slow);
  w.emit(
    `if (${optional(object, unit.keyOf(name, fields[0]))} !== undefined) ${store(fields[0])} else ${slow}`,
  );
}

/** The path by which an object's own system method is called, if it may have that method. */
export function systemCall(
  w: Writer,
  node: CodeNode,
  object: Operand,
  name: number,
  args: readonly Operand[],
): [test: string, call: Operand] | null {
  if (!(object.kinds & INSTANCE) || w.inference.reach !== 'whole' || !w.inference.defines(name))
    return null;
  const key = `call${args.length}m${name}`;
  const [{ index }] = w.inference.named(name).methods;
  return [
    `${optional(object, key)} !== undefined`,
    w.callOf(node, index, `${object.code}.${key}(`, args),
  ];
}
