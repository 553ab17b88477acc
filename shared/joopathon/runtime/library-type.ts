import { Entries, type LibraryEntry } from './library-entry';
import type { LibraryObject } from './library-object';

/** The rows come from functions, so that types can name each other, and cost nothing unused. */
export interface TypeOptions {
  /** The class of its objects, if they are `LibraryObject`s or variants. Inference asks it for its operators. */
  readonly objects?: { readonly prototype: Pick<LibraryObject, 'type'> };
  /** Its objects may be of any subclass of `objects` that adds no piece of the protocol but text. */
  readonly isOpen?: boolean;
  /** It has this type's members too, and counts as it for `isinstance`. */
  readonly base?: LibraryType;
  /** For the editor: what one of its objects minus another gives, and what a `with` gets from one. */
  readonly difference?: LibraryType;
  readonly entered?: LibraryType;
  readonly members?: () => readonly LibraryEntry[];
  /** The functions and constants of the class itself. */
  readonly classMembers?: () => readonly LibraryEntry[];
}

/** A type whose members the library supplies. It has no state, so every run shares it. */
export class LibraryType {
  private ownMembers: Entries | null = null;
  private ownClassMembers: Entries | null = null;

  constructor(
    readonly name: string,
    private readonly options: TypeOptions = {},
  ) {}

  get difference(): LibraryType {
    return this.options.difference ?? this;
  }

  get entered(): LibraryType {
    return this.options.entered ?? this;
  }

  get members(): Entries {
    const { base, members } = this.options;
    return (this.ownMembers ??= new Entries([
      ...(base?.members.all ?? []),
      ...(members?.() ?? []),
    ]));
  }

  get classMembers(): Entries {
    return (this.ownClassMembers ??= new Entries(this.options.classMembers?.() ?? []));
  }

  /** Whether its objects take part in one piece of the protocol. */
  has(hook: keyof LibraryObject): boolean {
    const { objects } = this.options;
    return objects !== undefined && hook in objects.prototype;
  }

  /** Whether an object is of the very class that was declared, whose protocol is thus known. */
  describes(object: LibraryObject): boolean {
    const { objects, isOpen = false } = this.options;
    return isOpen || Object.getPrototypeOf(object) === objects?.prototype;
  }

  isKindOf(other: LibraryType): boolean {
    return this === other || (this.options.base?.isKindOf(other) ?? false);
  }
}
