import { Refusal, type EditGroup } from '../../language/intelligence';
import { isReserved } from '../syntax/keywords';
import { isName, normalizeName } from '../syntax/words';
import {
  isDeclared,
  type Binding,
  type Declared,
  type Field,
  type Method,
} from '../resolver/bindings';
import { accessorNames } from '../resolver/members';
import { listNames } from '../resolver/reporter';
import { familyOf, mayMean, membersNamed } from './navigation';
import type { Occurrence, Occurrences } from './occurrences';
import { checkMeaningIsKept, checkNothingOverrides } from './rename-check';
import { BUILT_IN_MEMBERS } from './types';

/** The new name of each binding that changes. */
type Renaming = Map<Declared, string>;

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

  // A use of unknown class may reach any member of its name, so those must change with it.
  const all: Renaming = new Map(sure);
  const doubtful = new Map<Occurrence['name'], EditGroup['edits'][number]>();
  const searched = new Map<string, Occurrence[]>();
  for (const [each, name] of all) {
    const uses = searched.get(each.name) ?? occurrences.spelt([each.name]);
    searched.set(each.name, uses);
    const open = uses.filter((use) => !doubtful.has(use.name) && isInDoubt(use, each));
    for (const use of open) doubtful.set(use.name, editOf(use, name));
    if (open.length === 0 || (each.kind !== 'field' && each.kind !== 'method')) continue;
    for (const namesake of membersNamed(each.name, occurrences.project)) {
      if (open.some((use) => mayMean(use, namesake))) carry(namesake, name, all, occurrences);
    }
  }

  checkNothingOverrides(all, occurrences.project);

  const editsFor = (isWanted: (each: Declared) => boolean): EditGroup['edits'] =>
    [...searched.values()].flat().flatMap((use) => {
      if (!use.isCertain || !isDeclared(use.binding) || isAlias(use)) return [];
      const name = all.get(use.binding);
      return name !== undefined && isWanted(use.binding) ? [editOf(use, name)] : [];
    });
  const others = [...all.keys()].filter((each) => !sure.has(each));
  const owners = [...new Set(others.flatMap((each) => ('owner' in each ? each.owner.name : [])))];
  const groups: EditGroup[] = [
    { question: null, edits: editsFor((each) => sure.has(each)) },
    { question: askAboutUses(binding, doubtful.size), edits: [...doubtful.values()] },
    {
      question: {
        label: `Rename \`${binding.name}\` in ${listNames(owners)} too`,
        description: 'The uses of unknown class may reach these members of the same name.',
      },
      edits: editsFor((each) => !sure.has(each)),
    },
  ];
  return groups.filter(({ edits }) => edits.length > 0);
}

/** A use that most likely means a string's or a list's own method is left alone. */
function isInDoubt(use: Occurrence, binding: Declared): boolean {
  return mayMean(use, binding) && use.binding?.kind !== 'library-member';
}

function askAboutUses({ name, kind }: Declared, count: number): EditGroup['question'] {
  const uses = count === 1 ? '1 use' : `${count} uses`;
  if (kind === 'local') {
    const description = `They name an argument \`${name}\`, in a call whose function is not known.`;
    return { label: `Rename ${uses} in unknown calls`, description };
  }
  const isBuiltIn = [...BUILT_IN_MEMBERS.values()].some((members) => members.has(name));
  const rival = isBuiltIn ? ' A built-in type has a member of that name too.' : '';
  const description = `Only a run can tell whose \`${name}\` is meant there.${rival}`;
  return { label: `Rename ${uses} whose class is unknown`, description };
}

function editOf({ module, name }: Occurrence, text: string): EditGroup['edits'][number] {
  return { source: module.source, span: name, text };
}

/** Renames a binding, and all that must keep in step with it. */
function carry(
  binding: Declared,
  name: string,
  renaming: Renaming,
  occurrences: Occurrences,
): void {
  if (renaming.has(binding) || binding.name === name) return;
  const { project } = occurrences;
  renaming.set(binding, name);
  if (binding.kind === 'field') {
    for (const [accessor, newName] of renamedAccessors(binding, name)) {
      carry(accessor, newName, renaming, occurrences);
    }
  } else if (binding.kind === 'method') {
    for (const relative of familyOf(binding, project)) {
      if (relative !== binding && renaming.has(relative)) continue;
      renaming.set(relative, name);
      const guarded = relative.kind === 'method' ? renamedField(relative, name, renaming) : null;
      if (guarded !== null) carry(...guarded, renaming, occurrences);
    }
  } else if (binding.kind === 'local' && binding.role === 'parameter') {
    // A keyword argument must fit whichever override is called. Each class has its own `__init__`.
    const { owner, node } = binding.scope;
    const method = node?.kind === 'function' ? owner?.members.get(node.name.text) : undefined;
    for (const relative of method && method.name !== '__init__' ? familyOf(method, project) : []) {
      const parameter = occurrences.parameterOf(relative, binding.name);
      if (parameter !== undefined) renaming.set(parameter, name);
    }
  }
}

/** Each accessor of a field, with the name that it has once the field is renamed. */
function renamedAccessors(field: Field, newName: string): [Method, string][] {
  const { getters, setters } = accessorNames(field.name);
  const next = accessorNames(newName);
  return [...getters, ...setters].flatMap((name): [Method, string][] => {
    const method = field.owner.members.get(name);
    if (method?.kind !== 'method') return [];
    const prefix = name.slice(0, name.indexOf('-') + 1);
    const isWhole = name === prefix + field.name && field.name.startsWith('is-');
    const usual = setters.includes(name) ? next.setters[0] : next.getters[0];
    const keepsForm = isWhole || (prefix === 'is-' && !newName.startsWith('is-'));
    return [[method, keepsForm ? prefix + newName : usual]];
  });
}

/** The field that a renamed accessor takes along, with its new name. */
function renamedField(method: Method, newName: string, renaming: Renaming): [Field, string] | null {
  const prefix = /^(get|set|is)-/.exec(method.name)?.[0];
  if (prefix === undefined) return null;
  const stem = method.name.slice(prefix.length);
  for (const lead of prefix === 'is-' ? [''] : ['', 'is-']) {
    const field = method.owner.members.get(lead + stem);
    if (field?.kind !== 'field' || renaming.has(field)) continue;
    const { getters, setters } = accessorNames(field.name);
    if ([...getters, ...setters].includes(newName)) return null;
    const fieldName = lead + newName.slice(prefix.length);
    if (newName.startsWith(prefix) && isName(fieldName)) return [field, fieldName];
    if (field.access === 'guarded' && renamedAccessors(field, field.name).length === 1) {
      throw new Refusal(
        `\`${method.name}\` is all that guards \`${field.name}\`. Keep its \`${prefix}\`, and the field is renamed with it.`,
      );
    }
  }
  return null;
}
