import type { ClassValue, Member } from '../runtime/classes';
import { takesAsGiven } from '../runtime/library-arguments';
import type { MemberAccess } from '../runtime/members';
import { Dict, HashSet } from '../runtime/tables';
import {
  Builtin,
  Callback,
  SlotInstance,
  type Closure,
  type Implementation,
  type Value,
} from '../runtime/values';

/** No value has this as its `type`. */
const NO_CLASS = {} as ClassValue;

/**
 * One place in generated code that reads or assigns a member. The code itself takes the field of an
 * object whose class is `type`. Whether that is allowed was settled by the access, the first time.
 */
export class MemberSite {
  type = NO_CLASS;
  slot = 0;
  methodType = NO_CLASS;
  method: Closure | null = null;
  private readonly allowed = new Map<ClassValue, number | Closure>();

  constructor(private readonly access: MemberAccess) {}

  get(object: Value): Value {
    if (!(object instanceof SlotInstance)) return this.access.get(object);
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

/** The host's classes whose values all have the same members. */
const PLAIN_CLASSES: unknown[] = [Array, String, Dict, HashSet];

/** A place that calls a member. It also remembers a library method that it can call directly. */
export class SendSite extends MemberSite {
  owner: unknown = NO_CLASS;
  builtin: Builtin | null = null;
  code: Implementation | null = null;

  constructor(
    access: MemberAccess,
    /** How many arguments it passes, or -1 if some have keywords. */
    private readonly count: number,
  ) {
    super(access);
  }

  override get(object: Value): Value {
    const value = super.get(object);
    if (this.builtin !== null || !(value instanceof Callback)) return value;
    const { method } = value;
    const isDirect =
      method instanceof Builtin && !method.runtime && takesAsGiven(method.entry, this.count);
    if (isDirect && PLAIN_CLASSES.includes(object!.constructor)) {
      this.owner = object!.constructor;
      this.builtin = method;
      this.code = method.implementation;
    }
    return value;
  }
}
