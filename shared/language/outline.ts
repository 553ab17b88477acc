/** What a file defines, in terms that fit any language. `Place` is a stretch of some file. */
export interface OutlineNode<Place> {
  /** Unique in the project, and the same from one edit to the next while the names are. */
  readonly id: string;
  readonly name: string;
  readonly kind: OutlineKind;
  readonly marks: readonly OutlineMark[];
  /** Each as it is written, such as `(= size 3)`. Absent for what is not called. */
  readonly parameters?: readonly string[];
  /** A few words to show after the name, such as a constant's value or a stack comment. */
  readonly detail?: string;
  /** The comment above it, as plain text. */
  readonly documentation?: string;
  /** Its name, and its whole definition. */
  readonly place: Place;
  readonly extent: Place;
  /** Of a class, only what it declares itself. */
  readonly children: readonly OutlineNode<Place>[];

  readonly base?: OutlineLink;
  /** The hedrons that a class or a hedron lists. */
  readonly does?: readonly OutlineLink[];
  /** A guarded field has one of these, or both. */
  readonly getter?: OutlineLink;
  readonly setter?: OutlineLink;
  /** The class or hedron that an `inherited` member comes from, or an `overriding` one's original. */
  readonly origin?: OutlineLink;
}

export type OutlineKind =
  | 'class'
  | 'hedron'
  | 'enum'
  | 'enum-member'
  | 'function'
  | 'variable'
  | 'constant'
  | 'method'
  | 'field'
  | 'class-variable'
  /** Only gathers its children. */
  | 'group';

export type OutlineMark =
  'abstract' | 'static' | 'private' | 'guarded' | 'overriding' | 'inherited';

export interface OutlineLink {
  readonly name: string;
  /** Null for what the project does not define, such as a built-in exception. */
  readonly id: string | null;
}
