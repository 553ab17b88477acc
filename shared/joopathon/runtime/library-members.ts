import type { Entries, LibraryEntry } from './library-entry';
import { LibraryObject } from './library-object';
import type { Runtime } from './runtime';
import { Builtin, Callback, Instance, type Tuple, type Value } from './values';
import { protocolOf, type TupleVariant } from './variants';

/** The members that the library gives a value, if it gives any. */
export function libraryMembersOf(value: Value, runtime: Runtime): Entries | undefined {
  const type = runtime.libraryTypeOf(value);
  if (type !== null) return type.members;
  if (value instanceof Builtin) return value.entry.classMembers;
  return value instanceof Instance ? value.type.details?.members : undefined;
}

/** Finds one name among those members, and remembers where it last did. */
export class LibraryAccess {
  private lastMembers: Entries | undefined = undefined;
  private lastEntry: LibraryEntry | undefined = undefined;
  private lastValue: Value | undefined = undefined;
  private lastPositions: TupleVariant['positions'] = undefined;
  private lastPosition = -1;

  constructor(
    private readonly spelling: string,
    private readonly runtime: Runtime,
  ) {}

  get(object: Value): Value | undefined {
    const own = protocolOf(object)?.ownMember?.(this.spelling);
    if (own !== undefined) return own;
    const entry = this.find(object);
    if (entry === undefined) return undefined;
    const { definition } = entry;
    if (definition.kind === 'property') return definition.read(object as never);
    const value = (this.lastValue ??= this.runtime.valueOfEntry(entry));
    const isMethod = definition.kind === 'function' && !(object instanceof Builtin);
    return isMethod ? new Callback(object, value as Builtin) : value;
  }

  /** A short cut for the fields of a named tuple, which programs read in their innermost loops. */
  fieldOf(tuple: Tuple): Value | undefined {
    const { positions } = tuple as Partial<TupleVariant>;
    if (positions !== this.lastPositions) {
      this.lastPositions = positions;
      this.lastPosition = positions?.get(this.spelling) ?? -1;
    }
    return this.lastPosition < 0 ? undefined : tuple.at(this.lastPosition);
  }

  /** False unless it is a property that may be assigned to. */
  set(object: Value, value: Value): boolean {
    if (object instanceof LibraryObject && object.setOwnMember) {
      object.setOwnMember(this.spelling, value);
      return true;
    }
    const definition = this.find(object)?.definition;
    if (definition?.kind !== 'property' || !definition.write) return false;
    definition.write(object as never, value);
    return true;
  }

  private find(object: Value): LibraryEntry | undefined {
    const members = libraryMembersOf(object, this.runtime);
    if (members !== this.lastMembers) {
      this.lastMembers = members;
      this.lastEntry = members?.find(this.spelling);
      this.lastValue = undefined;
    }
    return this.lastEntry;
  }
}
