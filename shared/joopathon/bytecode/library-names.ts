import { hyphenated } from '../catalog/spelling';
import type { Program } from '../code/program';
import { findEntry } from '../library/library';
import { membersInFields } from '../library/strings/field-syntax';
import { LibraryUsage } from '../library/usage';
import type { LibraryEntry } from '../runtime/library-entry';
import { wordsInStrings } from './own-members';

/** Which of a program's names the library finds by spelling, so that a release build must keep them. */
export class LibraryNames {
  readonly hasCallableObjects: boolean;
  private readonly spellings: ReadonlySet<string>;
  private readonly collectingMembers: ReadonlySet<string>;

  constructor(program: Program) {
    const usage = new LibraryUsage(program);
    const types = [...usage.types];
    const compiledMembers = [...usage.modules]
      .flatMap(({ entries }) => entries.all)
      .flatMap(({ definition, returns: [type] }) =>
        definition.kind === 'compiled' && typeof type === 'object' ? type.members.all : [],
      );
    const members = [...usage.members, ...compiledMembers];
    const spellings = [
      ...usage.calledMethods,
      ...members.map(({ name }) => name),
      ...[...usage.entries, ...members].flatMap(({ argumentNames }) => argumentNames),
      ...[...usage.modules].flatMap(({ code }) => code?.names ?? []),
      ...(types.some((type) => type.has('ownMember')) ? wordsInStrings(program) : []),
      ...program.constants.flatMap((text) =>
        typeof text === 'string' ? membersInFields(text) : [],
      ),
    ];
    this.spellings = new Set(spellings.map(hyphenated));
    this.collectingMembers = new Set(members.filter(collects).map(({ name }) => hyphenated(name)));
    this.hasCallableObjects = types.some((type) => type.has('call'));
  }

  mayLookUp(name: string): boolean {
    return this.spellings.has(hyphenated(name));
  }

  /** Whether some method of this name takes any keyword arguments. */
  memberCollects(name: string): boolean {
    return this.collectingMembers.has(hyphenated(name));
  }

  entryCollects(qualifiedName: string): boolean {
    return collects(findEntry(qualifiedName)!);
  }
}

function collects({ shape }: LibraryEntry): boolean {
  return shape.takesAnyKeyword;
}
