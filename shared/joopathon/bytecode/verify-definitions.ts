import { libraryName } from '../catalog/names';
import { Op } from '../code/op';
import type { ClassCode, EnumCode, FunctionCode, Program } from '../code/program';
import { findEntry } from '../library/library';
import { damaged, MAX_INHERITED, tooLarge } from './format';

type MemberKind = 'field' | 'constant' | 'method' | 'private-method';

/** What a class declares and inherits, by name. */
export type Members = ReadonlyMap<number, MemberKind>;

const EXCEPTION_MEMBERS: Members = new Map([
  [libraryName('message'), 'field'],
  [libraryName('cause'), 'field'],
]);

const LAST_CODE_POINT = 0x10ffffn;

/** Checks all but the code, and gives the members of each class. */
export function verifyDefinitions(program: Program): Members[] {
  const { functions, enums, modules, main } = program;
  if (modules.length === 0) damaged('it has no module');
  if (main?.op === Op.Function && functions[main.index].kind !== 'function') {
    damaged('its main function is not a function of a module');
  }
  functions.forEach((code, index) => {
    if (!hasSoundParameters(code)) damaged(`the parameters of function ${index} do not fit it`);
  });
  enums.forEach((code, index) => {
    if (!hasSoundMembers(code)) damaged(`the members of enum ${index} are repeated or invalid`);
  });
  return verifyClasses(program);
}

export function areDistinct(items: readonly number[]): boolean {
  return new Set(items).size === items.length;
}

function hasSoundParameters(code: FunctionCode): boolean {
  const { kind, parameters, slots } = code;
  const all = parameters.length + Number(code.hasRest) + Number(code.hasKeywordRest);
  if (all > slots.length || !areDistinct(parameters)) return false;
  return kind !== 'startup' || all === 0;
}

function hasSoundMembers(code: EnumCode): boolean {
  if (code.kind === 'names') return code.members.length > 0 && areDistinct(code.members);
  const runs = [...code.runs].sort(([a], [b]) => Number(a - b));
  return (
    runs.length > 0 &&
    runs.every(([first, last], at) => first <= last && (at === 0 || runs[at - 1][1] < first)) &&
    (code.kind === 'integers' || (runs[0][0] >= 0n && runs.at(-1)![1] <= LAST_CODE_POINT))
  );
}

function verifyClasses(program: Program): Members[] {
  const tables: Members[] = [];
  const ancestors: Set<number>[] = [];
  let inherited = 0;
  program.classes.forEach((code, index) => {
    if (!hasSoundParents(code, program)) damaged(`class ${index} has a parent of the wrong kind`);
    const parents = code.base?.op === Op.Class ? [code.base.index, ...code.hedrons] : code.hedrons;
    const members = new Map(code.base?.op === Op.Library ? EXCEPTION_MEMBERS : []);
    const above = new Set([index]);
    for (const parent of parents) {
      inherited += tables[parent].size + ancestors[parent].size;
      if (inherited > MAX_INHERITED) tooLarge(`its classes inherit over ${MAX_INHERITED} members`);
      for (const [name, kind] of tables[parent]) if (!members.has(name)) members.set(name, kind);
      for (const ancestor of ancestors[parent]) above.add(ancestor);
    }
    if (!declareMembers(code, members)) damaged(`class ${index} has a member that it may not have`);
    tables.push(members);
    ancestors.push(above);
  });
  return tables;
}

function hasSoundParents(
  { kind, base, hedrons }: ClassCode,
  { classes, library }: Program,
): boolean {
  if (!areDistinct(hedrons) || hedrons.some((index) => classes[index].kind !== 'hedron'))
    return false;
  if (base === null) return true;
  if (kind === 'hedron') return false;
  return base.op === Op.Class
    ? classes[base.index].kind !== 'hedron'
    : findEntry(library[base.index])!.isException;
}

/** Adds a class's own members to those that it inherits, and tells whether all are lawful. */
function declareMembers(code: ClassCode, members: Map<number, MemberKind>): boolean {
  const isHedron = code.kind === 'hedron';
  if (!areDistinct([...code.fields, ...code.methods].map(({ name }) => name))) return false;
  for (const { name, kind } of code.fields) {
    if (members.has(name) || (kind === 'constant') !== isHedron) return false;
    members.set(name, isHedron ? 'constant' : 'field');
  }
  for (const method of code.methods) {
    const { name, isPrivate } = method;
    const rival = members.get(name);
    if (rival === 'field' || rival === 'private-method') return false;
    if (isPrivate && (rival !== undefined || isHedron)) return false;
    if (method.function === null && code.kind === 'class') return false;
    members.set(name, isPrivate ? 'private-method' : 'method');
  }
  return true;
}
