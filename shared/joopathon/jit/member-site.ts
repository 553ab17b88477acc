import type { ClassValue, Member } from '../runtime/classes';
import type { MemberAccess } from '../runtime/members';
import { Callback, SlotInstance, type Closure, type Value } from '../runtime/values';

/** No value has this as its `type`. */
const NO_CLASS = {} as ClassValue;

/**
 * One place in generated code that reads or assigns a member. The code itself takes the field of an
 * object whose class is `type`. Whether that is allowed was settled by the access, the first time.
 */
export class MemberSite {
  type = NO_CLASS;
  slot = 0;
  private methodType = NO_CLASS;
  private method: Closure | null = null;
  private readonly allowed = new Map<ClassValue, number | Closure>();

  constructor(private readonly access: MemberAccess) {}

  get(object: Value): Value {
    if (!(object instanceof SlotInstance)) return this.access.get(object);
    if (object.type === this.methodType) return new Callback(object, this.method!);
    const known = this.allowed.get(object.type);
    if (typeof known === 'number') return object.slots[known];
    if (known) return new Callback(object, known);
    const value = this.access.get(object);
    this.learn(object.type, object.type.members.get(this.access.name));
    return value;
  }

  set(object: Value, value: Value): void {
    const known = object instanceof SlotInstance && this.allowed.get(object.type);
    if (typeof known === 'number') return (object as SlotInstance).set(known, value);
    this.access.set(object, value);
    if (object instanceof SlotInstance)
      this.learn(object.type, object.type.members.get(this.access.name));
  }

  private learn(type: ClassValue, member: Member | undefined): void {
    if (member?.kind === 'field') {
      this.type = type;
      this.allowed.set(type, (this.slot = member.slot));
    } else if (member?.kind === 'method' && !member.isStatic) {
      this.methodType = type;
      this.allowed.set(type, (this.method = member.closure()));
    }
  }
}
