/** What must be renamed together: a field and its accessors, a method and its overrides. */
import { Refusal } from '../../language/intelligence';
import type { Declared, Field, Method } from '../resolver/symbols/bindings';
import { accessorNames } from '../resolver/symbols/members';
import { isName } from '../syntax/lexer/words';
import { familyOf } from './navigation';
import type { Occurrences } from './occurrences';

/** The new name of each binding that changes. */
export type Renaming = Map<Declared, string>;

/** Renames a binding, and all that must keep in step with it. */
export function carry(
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
