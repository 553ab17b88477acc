/** Who assigns to a field from outside its class, which a getter or a setter would forbid. */
import type { Field } from '../resolver/symbols/bindings';
import { accessorNames } from '../resolver/symbols/members';
import type { Scope } from '../resolver/symbols/scope';
import type { Assignment } from '../syntax/tree';
import { mayMean } from './navigation';
import type { Occurrence, Occurrences } from './occurrences';

export interface OutsideWrite {
  readonly use: Occurrence;
  readonly scope: Scope;
  readonly assignment: Assignment | null;
}

/** Whether a field of this name is guarded in a class with these methods. */
export function isGuardedBy(field: string, methods: readonly string[]): boolean {
  const { getters, setters } = accessorNames(field);
  return [...getters, ...setters].some((name) => methods.includes(name));
}

/** Those that are sure to be to this field, and those that may be. */
export function outsideWrites(field: Field, occurrences: Occurrences): OutsideWrite[] {
  return occurrences.spelt([field.name]).flatMap((use) => {
    const analysis = occurrences.project.analysis(use.module);
    const assignment = analysis.writes.get(use.name);
    if (assignment === undefined) return [];
    const isToField = use.isCertain ? use.binding === field : mayMean(use, field);
    const scope = analysis.scopeAt(use.name.start);
    return isToField && scope.owner !== field.owner ? [{ use, scope, assignment }] : [];
  });
}
