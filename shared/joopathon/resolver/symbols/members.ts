/** Finds a class's members among its own, its bases' and its hedrons'. */
import { inheritedMember } from '../../code/inheritance';
import type { ClassBinding, Field, MemberBinding, Method } from './bindings';
import { EXCEPTION_FIELDS } from './library-bindings';

export function isAbstract(member: MemberBinding | undefined): boolean {
  return member?.kind === 'method' && member.index === null;
}

/** The class, then its bases, as far as they are the program's own. */
export function chainOf(type: ClassBinding): ClassBinding[] {
  const chain = [type];
  for (let base = type.base; base?.kind === 'class'; base = base.base) chain.push(base);
  return chain;
}

/** All that a class inherits from, bases before hedrons. */
export function ancestorsOf(type: ClassBinding): ClassBinding[] {
  return [...chainOf(type).slice(1), ...type.hedrons];
}

/** The member that a name means on an instance of a class. */
export function findMember(type: ClassBinding, name: string): MemberBinding | undefined {
  return findFrom(type, type, name);
}

/** What the name would mean if the class did not declare it. */
export function findInherited(type: ClassBinding, name: string): MemberBinding | undefined {
  return findFrom(type.base, type, name);
}

/** What each name means on an instance, the class's own members first. */
export function allMembers(type: ClassBinding): MemberBinding[] {
  const names = [type, ...ancestorsOf(type)].flatMap((owner) => [...owner.members.keys()]);
  const unique = new Set([...names, ...EXCEPTION_FIELDS.keys()]);
  return [...unique].flatMap((name) => findMember(type, name) ?? []);
}

/** With `namesInTree`, remembered answers keep a long chain of bases from being walked often. */
const foundInChain = new WeakMap<ClassBinding, Map<string, MemberBinding | undefined>>();

function findInChain(start: ClassBinding['base'], name: string): MemberBinding | undefined {
  if (start?.kind === 'class' && !start.namesInTree.has(name)) return undefined;
  let found: MemberBinding | undefined;
  let steps = 0;
  for (let type = start; type !== null; type = type.base, steps++) {
    if (type.kind === 'library') {
      found = EXCEPTION_FIELDS.get(name);
      break;
    }
    const known = foundInChain.get(type);
    found = type.members.get(name) ?? known?.get(name);
    if (found !== undefined || known?.has(name)) break;
  }
  if (steps > 1 && start?.kind === 'class') {
    foundInChain.set(start, (foundInChain.get(start) ?? new Map()).set(name, found));
  }
  return found;
}

/** Looks in the chain from `start` up, and in the hedrons of `type`. */
function findFrom(
  start: ClassBinding['base'],
  type: ClassBinding,
  name: string,
): MemberBinding | undefined {
  let member = findInChain(start, name);
  if (type.hedrons.length === 0) return member;
  const ofChain: MemberBinding[] = [];
  while (member !== undefined) {
    ofChain.push(member);
    member = isAbstract(member) ? findInChain((member as Method).owner.base, name) : undefined;
  }
  const ofHedrons = type.hedrons.flatMap((hedron) => hedron.members.get(name) ?? []);
  return inheritedMember(ofChain, ofHedrons, (each) => !isAbstract(each));
}

export interface AccessorNames {
  readonly getters: readonly string[];
  readonly setters: readonly string[];
}

/** The names of the methods that guard a field, the usual one first. */
export function accessorNames(field: string): AccessorNames {
  const stems = field.startsWith('is-') ? [field.slice('is-'.length), field] : [field];
  return {
    getters: [...stems.map((stem) => `get-${stem}`), `is-${field}`],
    setters: stems.map((stem) => `set-${stem}`),
  };
}

/** The first of these methods that a field's own class declares. */
export function findAccessor(field: Field, role: keyof AccessorNames): Method | undefined {
  const names = accessorNames(field.name)[role];
  return names
    .map((name) => field.owner.members.get(name))
    .find((member) => member?.kind === 'method');
}
