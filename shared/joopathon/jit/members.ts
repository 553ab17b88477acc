/** What can be known of a member beforehand, from the classes that the program has. */
import { mayAssign, mayUse } from '../code/access';
import { ClassValue, type Member } from '../runtime/classes';
import { EnumValue } from '../runtime/enums';
import type { MemberAccess } from '../runtime/members';
import type { Value } from '../runtime/values';
import type { Operand } from './operands';
import type { Writer } from './writer';

export function accessOf(w: Writer, name: number): MemberAccess {
  const { runtime, code } = (w.condition ?? w).routine;
  return runtime.memberAccess(name, code);
}

/** The class that the code is written inside. */
export function classAround(w: Writer): ClassValue | null {
  const { runtime, code } = (w.condition ?? w).routine;
  return code.owner === null ? null : runtime.classAt(code.owner);
}

/** The members of this name that the code may use, those of its own class first. */
function membersNamed(w: Writer, name: number): Member[] {
  const { runtime } = w.routine;
  const inside = classAround(w);
  return [inside, ...runtime.program.classes.map((_, index) => runtime.classAt(index))]
    .flatMap((type) => type?.members.get(name) ?? [])
    .filter((member) => mayUse(member, inside));
}

/** The property that most likely holds a field. An object that has it needs no other check. */
export function fieldKey(w: Writer, name: number, isAssigned: boolean): string | null {
  const field = membersNamed(w, name)
    .filter((member) => member.kind === 'field')
    .find((member) => !isAssigned || mayAssign(member, classAround(w)));
  return field ? w.shapes.fieldKey(name, field) : null;
}

/** The same for a method that is to get so many arguments. */
export function methodKey(w: Writer, name: number, count: number): string | null {
  const keys = membersNamed(w, name).map(
    (member) => member.kind === 'method' && w.shapes.methodKey(name, member, count),
  );
  return keys.find(Boolean) || null;
}

/** The class variable that the code surely or most likely means, and the test that it does. */
export function sharedVariable(
  w: Writer,
  name: number,
  { code, constant }: Operand,
): { readonly test: string; readonly variable: string } | null {
  const type = constant instanceof ClassValue ? constant : code === 'self' && classAround(w);
  const member = type ? type.members.get(name) : undefined;
  if (member?.kind !== 'shared') return null;
  const test = constant ? 'true' : `${code}?.type === ${w.use(type)}`;
  return { test, variable: `${w.use(member)}.value` };
}

/** The value of a member that never changes: an enum's, or a class's static method. */
export function fixedMember(w: Writer, name: number, { constant }: Operand): Value | undefined {
  if (constant instanceof EnumValue) return constant.named.get(name);
  const member = constant instanceof ClassValue ? constant.members.get(name) : undefined;
  const isFixed = member?.kind === 'method' && member.isStatic && mayUse(member, classAround(w));
  return isFixed ? member.closure() : undefined;
}
