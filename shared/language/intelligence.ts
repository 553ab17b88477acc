import type { Move } from '../project/moves';
import type { Diagnostic, TextEdit } from '../text/diagnostic';
import type { Source, Span } from '../text/source';
import type { SourceTree } from '../text/source-tree';
import type { OutlineKind, OutlineNode } from './outline';

/** The facet of a language that editors use. It knows nothing of the protocol that serves it. */
export interface Intelligence {
  open(workspace: ServiceWorkspace): LanguageService;
  /**
   * The errors and warnings of the program that starts at a source file, in all its modules, and
   * then of `others`: files of the same project, which it may not import.
   */
  check?(entry: string, files: SourceTree, others?: readonly string[]): readonly Diagnostic[];
}

export interface ServiceWorkspace {
  /** With unsaved text in place of what is stored. */
  readonly files: SourceTree;
  /** The folders that the user has open. */
  readonly folders: readonly string[];
  /** This language's files in those folders, and any others that are open. */
  paths(): readonly string[];
}

/**
 * Offsets are into the text that `files` gives for the path. Any method may throw `UnreadableFile`;
 * none fails on broken text.
 */
export interface LanguageService {
  /** A file's text has changed. Returns the other files whose diagnostics or outline may have. */
  change(path: string): readonly string[];
  /** Files have come or gone, or a manifest has changed. Returns the same. */
  rescan(): readonly string[];

  diagnostics(path: string): readonly Finding[];
  /** `isUnasked` after a space: then null, unless few things can follow and all are known. */
  completions(path: string, offset: number, isUnasked?: boolean): Completions | null;
  hover(path: string, offset: number): Hover | null;
  outline(path: string): readonly OutlineNode<Place>[];

  /** The members that the class with this id has from its bases and hedrons. */
  inherited?(path: string, id: string): readonly OutlineNode<Place>[];
  signature?(path: string, offset: number): SignatureHelp | null;
  definition?(path: string, offset: number): Place | null;
  /** With `within`, only those in that file. */
  references?(path: string, offset: number, within?: string): readonly Reference[];
  /** The methods that override a method, or the classes below a class or a hedron. */
  implementations?(path: string, offset: number): readonly Place[];
  /** The name that `rename` would change. Both throw `Refusal`. */
  prepareRename?(path: string, offset: number): Span;
  rename?(path: string, offset: number, newName: string): readonly EditGroup[];
  /**
   * The edits that keep every import right when these files or folders move, to the files as they
   * are before. Throws `Refusal` if no edit can.
   */
  followMoves?(moves: readonly Move[]): readonly FileEdit[];
  /** What can be done here, beyond the fixes that diagnostics carry. */
  actions?(path: string, span: Span): readonly Action[];
  /** Adds a class to a file; `parentId` is that of its base or its hedron. Throws `Refusal`. */
  newClass?(path: string, name: string, parentId: string | null): readonly TextEdit[];
  /** Null for a file that does not parse. */
  format?(path: string): string | null;
}

/** What was asked cannot be done. The message says why, in the user's terms. */
export class Refusal extends Error {}

export interface Place {
  readonly source: Source;
  readonly span: Span;
}

export interface Reference extends Place {
  readonly role: 'declaration' | 'read' | 'write';
}

export interface Finding extends Diagnostic {
  /** The code could go, so an editor may fade it. */
  readonly isUnnecessary?: boolean;
}

export interface Completions {
  /** The word that an item replaces. */
  readonly span: Span;
  /** The likeliest first. */
  readonly items: readonly Completion[];
  /** There were too many to list, so an editor should ask again as the word grows. */
  readonly isIncomplete?: boolean;
}

export interface Completion {
  readonly label: string;
  readonly kind: OutlineKind | 'module' | 'keyword' | 'snippet';
  readonly detail?: string;
  readonly documentation?: string;
  /** What to insert, if not the label. `${1:name}` is a field to fill, and `$0` the last stop. */
  readonly snippet?: string;
}

export interface Hover {
  readonly span: Span;
  /** How it is written or called, in the language itself. */
  readonly code: string;
  /** Paragraphs of plain text. */
  readonly notes: readonly string[];
}

export interface SignatureHelp {
  readonly label: string;
  readonly documentation?: string;
  /** Stretches of the label. */
  readonly parameters: readonly Span[];
  /** The one that the cursor is at, if any. */
  readonly active: number | null;
}

export type FileEdit = TextEdit & Place;

export interface EditGroup {
  /** What to ask the user first. Null for edits that are sure to be right. */
  readonly question: Question | null;
  readonly edits: readonly FileEdit[];
}

export interface Question {
  readonly label: string;
  readonly description: string;
  /** A yes cannot break a program that works, so it may be assumed where nobody can be asked. */
  readonly isHarmless?: boolean;
  /** It arises only if some of the group before it were accepted. */
  readonly isFollowUp?: boolean;
}

export interface Action {
  readonly title: string;
  readonly kind: 'quickfix' | 'refactor.accessors' | 'refactor.abstractMethods';
  /** To the file that was asked about. */
  readonly edits: readonly TextEdit[];
  /** What must change with them, in any file. */
  readonly consequences?: readonly FileEdit[];
  /** Why it cannot be done now. It then has no edits. */
  readonly obstacle?: string;
}
