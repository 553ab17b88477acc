/** A call of a member, which makes no `Callback` unless the machine is to see one. */
import { FIRST_PROGRAM_NAME } from '../catalog/names';
import type { Node } from '../machine/node';
import { takesAsGiven } from '../runtime/library-arguments';
import { LibraryObject } from '../runtime/library-object';
import type { MemberAccess } from '../runtime/members';
import { Table } from '../runtime/tables';
import { Builtin, Callback, type Implementation, type Value } from '../runtime/values';
import { protocolOf } from '../runtime/variants';
import { accessOf, fixedMember, methodKey } from './members';
import type { Writer } from './writer';

/** The ways of a send, besides the index of the user's function. */
export const BY_SITE = -1;
const BY_VALUE = -2;

/** How a member has been looked up. Its operand is still the object, unless the way is by value. */
export interface Send {
  /** The temporary that holds the way. */
  readonly way: string;
  readonly mayBeUsers: boolean;
  /** The `SendSite`, if the member may be the library's. */
  readonly site: string | null;
}

/** Remembers the first of the library's methods that one place has called, for values of that type. */
class SendSite {
  owner: unknown = null;
  type: unknown = undefined;
  builtin: Builtin | null = null;
  code: Implementation | null = null;

  constructor(
    private readonly access: MemberAccess,
    private readonly count: number,
  ) {}

  /** Says whether it has now come to know the object's method. */
  learn(object: Value): boolean {
    if (this.builtin !== null || !isTold(object)) return false;
    const value = this.access.get(object);
    if (!(value instanceof Callback) || value.receiver !== object) return false;
    const { method } = value;
    if (!(method instanceof Builtin) || method.runtime) return false;
    if (!takesAsGiven(method.entry, this.count)) return false;
    this.owner = object!.constructor;
    this.type = protocolOf(object)?.type;
    this.builtin = method;
    this.code = method.implementation;
    return true;
  }
}

/** Whether its class in the host and its `type` tell all its members. */
function isTold(value: Value): boolean {
  if (typeof value === 'string' || Array.isArray(value)) return true;
  const isLibrarys = value instanceof Table || value instanceof LibraryObject;
  return isLibrarys && !protocolOf(value)?.ownMember;
}

/**
 * Writes the step that replaces the object on top by its member, for a call with so many arguments,
 * or -1 if they need arranging. Null if the operand is then simply that member.
 */
export function lookUp(w: Writer, node: Node, count: number): Send | null {
  const name = node.code.index;
  const fixed = fixedMember(w, name, w.top);
  const access = accessOf(w, name);
  if (fixed !== undefined || count < 0) {
    w.emit(`${w.before(node)};`);
    w.step();
    const { code } = w.pop();
    if (fixed === undefined) w.push(`${w.use(access)}.get(${code})`);
    else w.pushConstant(fixed);
    return null;
  }

  w.hold();
  const point = w.before(node);
  w.step();
  const { code: object, recover } = w.pop();
  const way = `m${w.stack.length}`;
  const key = methodKey(w, name, count);
  const site = key && name >= FIRST_PROGRAM_NAME ? null : w.use(new SendSite(access, count));
  const byValue = `(${point}, ${object} = ${w.use(access)}.get(${object}), ${BY_VALUE})`;
  const isKnown = `${object}?.constructor === ${site}.owner && ${object}.type === ${site}.type`;
  const byLibrary = site
    ? `(${isKnown} || (${point}, ${site}.learn(${object})) ? ${BY_SITE} : ${byValue})`
    : byValue;
  w.emit(`${way} = ${key ? `${object}?.${key} ?? ` : ''}${byLibrary};`);

  const at = w.temporary(way);
  w.stack.push({
    code: object,
    recover(temporaries, frame) {
      const held = recover(temporaries, frame);
      return temporaries[at] === BY_VALUE ? held : access.get(held);
    },
  });
  return { way, mayBeUsers: key !== null, site };
}
