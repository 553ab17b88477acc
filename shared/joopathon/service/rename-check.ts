import { Refusal, type EditGroup } from '../../language/intelligence';
import type { TextEdit } from '../../text/diagnostic';
import { Source } from '../../text/source';
import type { Binding, Declared } from '../resolver/bindings';
import { ancestorsOf } from '../resolver/members';
import type { Module } from '../resolver/module';
import { allClasses, membersNamed } from './navigation';
import type { Project } from './project';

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

/** A method that took the name of another in its hierarchy would override it, with no error. */
export function checkNothingOverrides(
  renaming: ReadonlyMap<Declared, string>,
  project: Project,
): void {
  for (const [method, name] of renaming) {
    if (method.kind !== 'method' || membersNamed(name, project).length === 0) continue;
    for (const type of allClasses(project)) {
      const line = [type, ...ancestorsOf(type)];
      const rival = line.includes(method.owner) && line.find(({ members }) => members.has(name));
      if (rival) throw new Refusal(`\`${rival.name}\` already has a member \`${name}\`.`);
    }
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

function where({ name, source }: Module, offset: number): string {
  return `line ${source.lineAt(offset)} of ${name}`;
}
