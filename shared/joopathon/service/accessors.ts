/** Generates getters and setters. As they guard their field, outside assignments become calls. */
import { Refusal, type Action, type FileEdit } from '../../language/intelligence';
import type { Span } from '../../text/source';
import { Op } from '../code/op';
import {
  isPrivateMember,
  type Binding,
  type ClassBinding,
  type Field,
} from '../resolver/symbols/bindings';
import { INDENT, addMethodsFix, setterCall } from '../resolver/symbols/edits';
import { accessorNames, ancestorsOf, findAccessor, findMember } from '../resolver/symbols/members';
import { isGuardedBy, outsideWrites, type OutsideWrite } from './guards';
import { mayMean, membersNamed } from './navigation';
import type { Occurrence, Occurrences } from './occurrences';
import { where } from './rename-check';
import { BUILT_IN_MEMBERS } from './types';

interface Accessor {
  readonly name: string;
  readonly role: 'getter' | 'setter';
  readonly field: Field;
}

/** For the field at the cursor; elsewhere in the class's heading, for all its fields. */
export function accessorActions(
  type: ClassBinding,
  touches: (span: Span) => boolean,
  occurrences: Occurrences,
): Action[] {
  const fields = fieldsOf(type).filter(
    ({ access }) => access !== 'shared' && access !== 'constant',
  );
  const chosen = fields.filter(({ node }) => touches(node));
  const isInMethod = type.node.methods.some(touches);
  const targets = chosen.length > 0 || isInMethod ? chosen : fields;
  // The fields `open` and `is-open` would have the same accessors.
  const both = targets
    .flatMap((field) => [...getterOf(field), ...setterOf(field)])
    .filter(({ name }, at, all) => all.findIndex((other) => other.name === name) === at);
  const getters = both.filter(({ role }) => role === 'getter');
  const setters = both.filter(({ role }) => role === 'setter');
  const whose = targets.length === 1 ? `\`${targets[0].name}\`` : 'the fields';
  const plural = targets.length === 1 ? '' : 's';
  const choices: [string, Accessor[]][] = [
    ['accessors', getters.length > 0 && setters.length > 0 ? both : []],
    [`the getter${plural}`, getters],
    [`the setter${plural}`, setters],
  ];
  return choices
    .filter(([, accessors]) => accessors.length > 0)
    .map(([what, accessors]) => {
      return actionFor(`Generate ${what} for ${whose}`, type, accessors, occurrences);
    });
}

function fieldsOf({ members }: ClassBinding): Field[] {
  return [...members.values()].filter((member) => member.kind === 'field');
}

function getterOf(field: Field): Accessor[] {
  const isBoolean = typeof field.node.value?.value === 'boolean' && !field.name.startsWith('is-');
  const name = isBoolean ? `is-${field.name}` : accessorNames(field.name).getters[0];
  if (findAccessor(field, 'getters') || findMember(field.owner, name)) return [];
  return [{ name, role: 'getter', field }];
}

function setterOf(field: Field): Accessor[] {
  const [name] = accessorNames(field.name).setters;
  if (findAccessor(field, 'setters') || findMember(field.owner, name)) return [];
  return [{ name, role: 'setter', field }];
}

function linesOf({ name, role, field }: Accessor): string[] {
  if (role === 'getter') return [`defun (${name}) do (`, `${INDENT}return ${field.name};`, ');'];
  const value = field.name === 'value' ? 'new-value' : 'value';
  return [`defun (${name} ${value}) do (`, `${INDENT}set ${field.name} ${value};`, ');'];
}

function actionFor(
  title: string,
  type: ClassBinding,
  accessors: readonly Accessor[],
  occurrences: Occurrences,
): Action {
  const kind = 'refactor.accessors';
  const names = accessors.map(({ name }) => name);
  try {
    for (const name of names) checkNothingIsHidden(name, type, occurrences);
    const consequences = fieldsOf(type)
      .filter((field) => field.access === 'public' && isGuardedBy(field.name, names))
      .flatMap((field) => {
        const setter = accessors.find((each) => each.field === field && each.role === 'setter');
        return callsOfSetter(field, setter?.name, occurrences);
      });
    return { ...addMethodsFix(title, type, accessors.map(linesOf)), kind, consequences };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { title, kind, edits: [], obstacle: error.message };
  }
}

/** In the class and below it, a bare name would mean the new method. */
function checkNothingIsHidden(name: string, type: ClassBinding, occurrences: Occurrences): void {
  for (const { module, name: at, binding, isCertain } of occurrences.spelt([name])) {
    if (!isCertain || binding.kind === 'local') continue;
    const isMember = binding.kind === 'field' || binding.kind === 'method';
    const { owner } = isMember ? binding : occurrences.project.analysis(module).scopeAt(at.start);
    if (owner === null || (owner !== type && !ancestorsOf(owner).includes(type))) continue;
    if (binding.kind === 'method' && !isPrivateMember(binding)) continue;
    throw new Refusal(`\`${name}\` already means something else on ${where(module, at.start)}.`);
  }
}

function callsOfSetter(
  field: Field,
  setter: string | undefined,
  occurrences: Occurrences,
): FileEdit[] {
  const { project } = occurrences;
  const wouldGuard = `An accessor would guard \`${field.name}\``;
  const broken = project.modulesMentioning([field.name]).find((module) => module.hasSyntaxErrors);
  if (broken !== undefined) {
    throw new Refusal(`${wouldGuard}. Mend the syntax errors in \`${broken.name}\` first.`);
  }
  const namesakes = membersNamed(field.name, project).filter((other) => other !== field);
  const overrides = setter === undefined ? [] : membersNamed(setter, project);
  const isOverridden = overrides.some(({ owner }) => ancestorsOf(owner).includes(field.owner));
  return outsideWrites(field, occurrences).flatMap((write) => {
    const { use, assignment } = write;
    const { source } = use.module;
    const refusal = (reason: string): Refusal => {
      const place = where(use.module, use.name.start);
      return new Refusal(`${wouldGuard}, and the assignment on ${place} ${reason}.`);
    };
    if (setter === undefined) throw refusal('would have no setter to call');
    if (mayBeToAnother(use, namesakes)) throw refusal('may be to it or to a namesake');
    if (isOverridden) throw refusal(`might reach another \`${setter}\``);
    const edits =
      assignment && !mayBeInPlace(write, field, occurrences)
        ? setterCall(source, assignment, setter)
        : null;
    if (edits === null) throw refusal('cannot simply become a call of the setter');
    return edits.map((edit) => ({ ...edit, source }));
  });
}

function mayBeToAnother(use: Occurrence, namesakes: readonly Binding[]): boolean {
  if (use.isCertain) return false;
  if (BUILT_IN_MEMBERS.get('exception')?.has(use.name.text)) return true;
  return namesakes.some((other) => other.kind === 'field' && mayMean(use, other));
}

const IN_PLACE = new Set([
  Op.AddAssign,
  Op.SubtractAssign,
  Op.MultiplyAssign,
  Op.BitAndAssign,
  Op.BitOrAssign,
  Op.BitXorAssign,
]);

/** `+=` changes a list for all who hold it, while a setter would be given a new one. */
function mayBeInPlace(
  { assignment, scope }: OutsideWrite,
  field: Field,
  { likely }: Occurrences,
): boolean {
  if (!assignment?.value || !IN_PLACE.has(assignment.op)) return false;
  const held = likely.typeOfBinding(field);
  const type = held && held.kind !== 'nothing' ? held : likely.typeOf(assignment.value, scope);
  if (type?.kind !== 'built-in') return type?.kind !== 'instance';
  return type.name !== 'plain' && type.name !== 'str' && type.name !== 'tuple';
}
