import { Refusal, type EditGroup, type FileEdit, type Question } from '../../language/intelligence';
import { counted } from '../../text/counted';
import type { Name } from '../syntax/tree';
import { isReserved } from '../syntax/lexer/keywords';
import { isName, normalizeName } from '../syntax/lexer/words';
import { isDeclared, type Binding, type Declared } from '../resolver/symbols/bindings';
import { allEntries } from '../library/library';
import { listNames } from '../resolver/symbols/reporter';
import { mayMean, membersNamed } from './navigation';
import type { Occurrence, Occurrences } from './occurrences';
import { checkRenaming, checkMeaningIsKept } from './rename-check';
import { namesInTemplates, namesInText, usesInBrokenCode } from './rename-doubts';
import { carry, type Renaming } from './renaming';
import { BUILT_IN_MEMBERS } from './types';

export function checkNewName(name: string): void {
  if (isReserved(name)) throw new Refusal(`\`${name}\` is a reserved word.`);
  if (!isName(name)) {
    throw new Refusal('A name starts with a letter, and goes on with letters, digits, - and _.');
  }
}

/** Throws unless the name at an occurrence is the user's to change. */
export function checkRenamable(
  occurrence: Occurrence | undefined,
): Occurrence & { binding: Binding } {
  if (occurrence === undefined) throw new Refusal('There is no name here to rename.');
  const { binding, name } = occurrence;
  if (binding === undefined || binding.kind === 'lost') {
    throw new Refusal(
      `It is not known what \`${name.text}\` is here. Rename it at its declaration.`,
    );
  }
  if (isAlias(occurrence)) return { ...occurrence, binding };
  if (binding.kind === 'module') throw new Refusal('A module is named by its file. Rename that.');
  if (!isDeclared(binding)) throw new Refusal(`\`${name.text}\` belongs to the library.`);
  if (isSystemName(name.text) && (binding.kind === 'method' || binding.kind === 'function')) {
    throw new Refusal(`The language itself calls \`${name.text}\`, by that name.`);
  }
  return { ...occurrence, binding };
}

function isSystemName(name: string): boolean {
  return name.startsWith('__');
}

function isAlias({ binding, name }: Occurrence): boolean {
  return binding !== undefined && name.text !== binding.name;
}

export function rename(
  start: Occurrence | undefined,
  written: string,
  occurrences: Occurrences,
): EditGroup[] {
  const { binding, name, module } = checkRenamable(start);
  const newName = normalizeName(written.trim());
  checkNewName(newName);
  if (newName === name.text) return [];
  if (isSystemName(newName))
    throw new Refusal('Names that start with `__` belong to the language.');

  let groups: EditGroup[];
  if (name.text === binding.name && isDeclared(binding)) {
    groups = planRename(binding, newName, occurrences);
  } else {
    if (module.hasSyntaxErrors) {
      throw new Refusal(`Mend the syntax errors in \`${module.name}\` first.`);
    }
    const uses = occurrences.in(module, ({ text }) => text === name.text);
    const edits = uses.filter((use) => use.binding === binding).map((use) => editOf(use, newName));
    groups = [{ question: null, edits }];
  }
  checkMeaningIsKept(groups, newName, occurrences.project);
  return groups;
}

function planRename(binding: Declared, newName: string, occurrences: Occurrences): EditGroup[] {
  const sure: Renaming = new Map();
  carry(binding, newName, sure, occurrences);

  // A use whose meaning is unknown may reach any namesake, so those must change with it.
  const all: Renaming = new Map(sure);
  const doubtful = new Map<Name, FileEdit>();
  const searched = new Map<string, Occurrence[]>();
  for (const [each, name] of all) {
    const uses = searched.get(each.name) ?? occurrences.spelt([each.name]);
    searched.set(each.name, uses);
    const open = uses.filter((use) => !doubtful.has(use.name) && mayMean(use, each));
    for (const use of open) doubtful.set(use.name, editOf(use, name));
    for (const namesake of open.length > 0 ? namesakesOf(each, occurrences) : []) {
      if (open.some((use) => mayMean(use, namesake))) carry(namesake, name, all, occurrences);
    }
  }

  checkRenaming(all, occurrences);

  const editsFor = (isWanted: (each: Declared) => boolean): FileEdit[] =>
    [...searched.values()].flat().flatMap((use) => {
      if (!use.isCertain || !isDeclared(use.binding) || isAlias(use)) return [];
      const name = all.get(use.binding);
      return name !== undefined && isWanted(use.binding) ? [editOf(use, name)] : [];
    });
  const others = [...all.keys()].filter((each) => !sure.has(each));
  const groups: EditGroup[] = [
    { question: null, edits: editsFor((each) => sure.has(each)) },
    {
      question: askAboutUses(binding, [...doubtful.keys()], others),
      edits: [...doubtful.values()],
    },
    { question: askAboutNamesakes(binding, others), edits: editsFor((each) => !sure.has(each)) },
    usesInBrokenCode(all, occurrences),
    namesInText(binding, newName, occurrences),
    namesInTemplates(all, occurrences),
  ];
  return groups.filter(({ edits }) => edits.length > 0);
}

/** What else a step or a keyword argument of this name could mean. */
function namesakesOf({ kind, name }: Declared, occurrences: Occurrences): Declared[] {
  if (kind === 'local') return occurrences.parametersNamed(name);
  const { project } = occurrences;
  const ofEnums = project
    .modulesMentioning([name])
    .flatMap((module) => module.declared)
    .flatMap((each) => (each.kind === 'enum' && each.members.get(name)) || []);
  return [...membersNamed(name, project), ...ofEnums];
}

function askAboutUses(
  { name, kind }: Declared,
  uses: readonly Name[],
  namesakes: readonly Declared[],
): Question {
  const isOfLibrary = ({ text }: Name): boolean =>
    kind === 'local'
      ? allEntries().some(({ argumentNames }) => argumentNames.includes(text))
      : [...BUILT_IN_MEMBERS.values()].some((members) => members.has(text));
  const hasRival = uses.some(isOfLibrary);
  const count = counted(uses.length, 'use');
  if (kind === 'local') {
    const rival = hasRival ? ' The library takes an argument of that name too.' : '';
    const description = `They name an argument \`${name}\`, in a call whose function is not known.`;
    return { label: `Rename ${count} in unknown calls`, description: description + rival };
  }
  const rival = hasRival
    ? ' A built-in type has a member of that name too, and a use that can meet such a value would fail under the new name.'
    : '';
  return {
    label: `Rename ${count} whose class is unknown`,
    description: `Only a run can tell whose \`${name}\` is meant there.${rival}`,
    isHarmless: !hasRival && namesakes.length === 0,
  };
}

function askAboutNamesakes({ name, kind }: Declared, namesakes: readonly Declared[]): Question {
  const owners = namesakes.flatMap((each) => {
    return each.kind === 'local' ? each.scope.name : 'owner' in each ? each.owner.name : [];
  });
  return {
    label: `Rename \`${name}\` in ${listNames([...new Set(owners)])} too`,
    description:
      kind === 'local'
        ? 'The unknown calls may reach these parameters of the same name.'
        : 'The uses of unknown class may reach these members of the same name.',
    isFollowUp: true,
  };
}

function editOf({ module, name }: Occurrence, text: string): FileEdit {
  return { source: module.source, span: name, text };
}
