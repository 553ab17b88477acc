import { Refusal, type EditGroup } from '../../language/intelligence';
import type { TextEdit } from '../../text/diagnostic';
import { Source } from '../../text/source';
import type {
  Binding,
  ClassBinding,
  Declared,
  Field,
  Local,
  Method,
} from '../resolver/symbols/bindings';
import { ancestorsOf } from '../resolver/symbols/members';
import type { Module } from '../resolver/symbols/module';
import { isGuardedBy, outsideWrites } from './guards';
import { allClasses, membersNamed } from './navigation';
import { takesKeyword, type Occurrences } from './occurrences';
import { namedArguments } from '../syntax/walk';
import type { Project } from './project';
import type { Renaming } from './renaming';

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let copied = 0;
  for (const { span, text: replacement } of [...edits].sort(
    (a, b) => a.span.start - b.span.start,
  )) {
    result += text.slice(copied, span.start) + replacement;
    copied = span.end;
  }
  return result + text.slice(copied);
}

/** Refuses what would compile, and yet make the program do something else. */
export function checkRenaming(renaming: Renaming, occurrences: Occurrences): void {
  const owners = new Set<ClassBinding>();
  for (const [binding, name] of renaming) {
    if (binding.kind === 'method' || binding.kind === 'field') {
      checkNothingOverrides(binding, name, renaming, occurrences.project);
      owners.add(binding.owner);
    } else if (binding.kind === 'local') checkNoKeywordIsCaught(binding, name, occurrences);
  }
  for (const owner of owners) checkGuardsAreKept(owner, renaming, occurrences);
}

/** A member that took the name of another in its hierarchy would hide it, with no error. */
function checkNothingOverrides(
  { owner }: Field | Method,
  name: string,
  renaming: Renaming,
  project: Project,
): void {
  const rivals = membersNamed(name, project).filter((member) => !renaming.has(member));
  for (const type of rivals.length > 0 ? allClasses(project) : []) {
    const line = [type, ...ancestorsOf(type)];
    const rival = line.includes(owner) && rivals.find((member) => line.includes(member.owner));
    if (rival) throw new Refusal(`\`${rival.owner.name}\` already has a member \`${name}\`.`);
  }
}

/** An argument that went into `(** options)` would go to the parameter. */
function checkNoKeywordIsCaught(local: Local, name: string, { project }: Occurrences): void {
  const { node } = local.scope;
  if (node?.kind !== 'function' && node?.kind !== 'lambda') return;
  if (node.keywordRest === null || !takesKeyword(local)) return;
  for (const module of project.modulesMentioning([name])) {
    const given = project
      .analysis(module)
      .argumentLists.flatMap(namedArguments)
      .find((keyword) => keyword.name.text === name);
    if (given === undefined) continue;
    throw new Refusal(
      `The argument \`${name}\` on ${where(module, given.start)} may be meant for \`${node.keywordRest.text}\`.`,
    );
  }
}

/** It is by their names alone that methods guard a field. */
function checkGuardsAreKept(
  type: ClassBinding,
  renaming: Renaming,
  occurrences: Occurrences,
): void {
  const members = [...type.members.values()];
  const nameOf = (member: Declared): string => renaming.get(member) ?? member.name;
  const methods = members.filter(({ kind }) => kind === 'method');
  for (const field of members.filter((member) => member.kind === 'field')) {
    const guard = methods.find((method) => isGuardedBy(nameOf(field), [nameOf(method)]));
    if (field.access === 'guarded' && guard === undefined) {
      throw new Refusal(`No method would guard \`${field.name}\` any more.`);
    }
    if (field.access !== 'public' || guard === undefined) continue;
    const use = outsideWrites(field, occurrences).at(0)?.use;
    if (use === undefined) continue;
    throw new Refusal(
      `\`${nameOf(guard)}\` would guard the field \`${nameOf(field)}\`, and the assignment on ${where(use.module, use.name.start)} ${use.isCertain ? 'would' : 'might'} then fail.`,
    );
  }
}

/** Tries a rename on a copy, and refuses it if that adds an error or changes what a name means. */
export function checkMeaningIsKept(
  groups: readonly EditGroup[],
  newName: string,
  project: Project,
): void {
  const edits = groups.flatMap((group) => group.edits);
  const changed = new Map<string, Source>();
  for (const source of new Set(edits.map((edit) => edit.source))) {
    const own = edits.filter((edit) => edit.source === source);
    changed.set(source.path, new Source(source.path, applyEdits(source.text, own)));
  }
  const renamed = project.withSources(changed);
  const rivals = project.modulesMentioning([...new Set(edits.map(({ text }) => text))]);
  const paths = new Set([...changed.keys(), ...rivals.map(({ source }) => source.path)]);

  // Each old binding must become just one new one, and no two the same.
  const forward = new Map<Binding, Binding>();
  const backward = new Map<Binding, Binding>();
  for (const path of paths) {
    const before = project.analysis(project.module(path));
    const after = renamed.analysis(renamed.module(path));
    if (after.diagnostics.length > before.diagnostics.length && !before.module.hasSyntaxErrors) {
      const old = new Set(before.diagnostics.map(({ message }) => message));
      const added = after.diagnostics.find(({ message }) => !old.has(message));
      const { message, span } = added ?? after.diagnostics[0];
      throw new Refusal(`That name is taken: ${message} (${where(after.module, span.start)}).`);
    }
    if (before.references.size !== after.references.size) continue;

    const newMeanings = [...after.references.values()];
    for (const [at, [name, old]] of [...before.references].entries()) {
      const current = newMeanings[at];
      if (old.kind === 'lost') continue;
      if ((forward.get(old) ?? current) !== current || (backward.get(current) ?? old) !== old) {
        const place = where(before.module, name.start);
        throw new Refusal(`\`${newName}\` is in use, and would change the meaning of ${place}.`);
      }
      forward.set(old, current);
      backward.set(current, old);
    }
  }
}

export function where({ name, source }: Module, offset: number): string {
  return `line ${source.lineAt(offset)} of ${name}`;
}
