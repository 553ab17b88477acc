/**
 * Python writes the methods of a dataclass, a NamedTuple and an Enum itself. They are written out
 * here as Python, so that the rest of the converter meets only ordinary classes.
 */
import type { Span } from '../../../text/source';
import { parsePython } from '../python/parse';
import type { Assign, Class, Def, Expression, Statement } from '../python/tree';
import { doesNothing, lastWordOf, walk } from '../python/walk';

export interface Field {
  readonly name: string;
  /** As Python text. */
  readonly fallback: string | null;
  readonly factory: string | null;
  readonly options: ReadonlyMap<string | null, string>;
  readonly annotation: string;
}

type TextOf = (span: Span) => string;

/** Parses Python of our own, all of which then seems to stand at the start of `at`. */
export function generate(at: Span, lines: readonly string[]): Statement[] {
  const { body } = parsePython(lines.join('\n'));
  walk(body, (node) => void Object.assign(node, { start: at.start, end: at.start }));
  return body;
}

export function assignedName(statement: Statement): string | null {
  const target = statement.kind === 'assign' ? statement.targets[0] : null;
  return target?.kind === 'name' ? target.id : null;
}

export function declaresField(statement: Statement): statement is Assign {
  if (statement.kind !== 'assign' || statement.annotation === null) return false;
  return assignedName(statement) !== null && !/\b(ClassVar|KW_ONLY)\b/.test(statement.annotation);
}

export function optionsOf(
  call: Expression | null | undefined,
  textOf: TextOf,
): Map<string | null, string> {
  const keywords = call?.kind === 'call' ? call.keywords : [];
  return new Map(keywords.map(({ name, value }) => [name, textOf(value)]));
}

export function fieldsOf({ body }: Class, textOf: TextOf): Field[] {
  return body.filter(declaresField).map((statement) => {
    const { value } = statement;
    const isDescribed = value?.kind === 'call' && lastWordOf(value) === 'field';
    const options = optionsOf(isDescribed ? value : null, textOf);
    const fallback = isDescribed ? (options.get('default') ?? null) : value && textOf(value);
    const factory = options.get('default_factory') ?? null;
    return {
      name: assignedName(statement)!,
      fallback,
      factory,
      options,
      annotation: statement.annotation!,
    };
  });
}

function tupleOf(fields: readonly Field[], owner: string): string {
  return `(${fields.map(({ name }) => `${owner}.${name},`).join(' ')})`;
}

/** Stands for an argument that was not given, where the default is no constant. */
export const NOT_GIVEN = '"<default>"';

function initializer(fields: readonly Field[], hasPostInit: boolean): string[] {
  const isGiven = ({ options }: Field): boolean => options.get('init') !== 'False';
  const isPassedOn = ({ annotation }: Field): boolean => annotation.includes('InitVar');
  const parameters = fields.filter(isGiven).map(({ name, fallback, factory, annotation }) => {
    if (factory !== null) return `${name}=${NOT_GIVEN}`;
    const declared = annotation === 'bool' ? `${name}: bool` : name;
    return fallback === null ? declared : `${declared}=(${fallback})`;
  });
  const assignments = fields
    .filter((field) => !isPassedOn(field))
    .map((field) => {
      const { name, fallback, factory } = field;
      const made = `(${factory})()`;
      if (!isGiven(field))
        return ` self.${name} = (${factory === null ? (fallback ?? 'None') : made})`;
      return ` self.${name} = ${factory === null ? name : `${made} if ${name} is ${NOT_GIVEN} else ${name}`}`;
    });
  const passed = fields.filter(isPassedOn).map(({ name }) => name);
  return [
    `def __init__(self, ${parameters.join(', ')}):`,
    ...assignments,
    hasPostInit ? ` self.__post_init__(${passed.join(', ')})` : ' pass',
  ];
}

export function recordMethods(
  node: Class,
  fields: readonly Field[],
  options: ReadonlyMap<string | null, string>,
  hasPostInit: boolean,
): string[] {
  const kept = (option: string): Field[] =>
    fields.filter(
      ({ options, annotation }) =>
        options.get(option) !== 'False' && !annotation.includes('InitVar'),
    );
  const [own, other] = [tupleOf(kept('compare'), 'self'), tupleOf(kept('compare'), 'other')];
  const shown = kept('repr').map(({ name }) => `${name}=%r`);
  const isOn = (option: string, usual: boolean): boolean =>
    (options.get(option) ?? (usual ? 'True' : '')) === 'True';
  const lines = isOn('init', true) ? initializer(fields, hasPostInit) : [];
  if (isOn('repr', true)) {
    lines.push(
      `def __repr__(self): return "${node.name}(${shown.join(', ')})" % ${tupleOf(kept('repr'), 'self')}`,
    );
  }
  if (isOn('eq', true))
    lines.push(`def __eq__(self, other): return type(other) is type(self) and ${own} == ${other}`);
  if (isOn('order', false)) lines.push(`def __lt__(self, other): return ${own} < ${other}`);
  if ((isOn('frozen', false) && isOn('eq', true)) || isOn('unsafe_hash', false)) {
    lines.push(`def __hash__(self): return hash(${own})`);
  }
  return lines;
}

const LESS_THAN = new Map([
  ['__gt__', 'not self > other and self != other'],
  ['__le__', 'self <= other and self != other'],
  ['__ge__', 'not self >= other'],
]);

/** For `total_ordering`. The other comparisons follow from `__lt__` by themselves. */
export function lessThan({ body }: Class): string[] {
  const names = body.map((each) => (each.kind === 'def' ? each.name : ''));
  const given = names.includes('__lt__') ? undefined : names.find((name) => LESS_THAN.has(name));
  return given ? [`def __lt__(self, other): return ${LESS_THAN.get(given)}`] : [];
}

/** For a NamedTuple that has methods, and so must be a class. */
export function tupleMethods(node: Class, fields: readonly Field[]): string[] {
  const items = tupleOf(fields, 'self');
  const changed = fields.map(({ name }) => `changes.get("${name}", self.${name})`);
  return [
    ...recordMethods(node, fields, new Map([['eq', 'False']]), false),
    `def __eq__(self, other): return isinstance(other, (tuple, ${node.name})) and ${items} == tuple(other)`,
    `def __lt__(self, other): return ${items} < tuple(other)`,
    `def __hash__(self): return hash(${items})`,
    `def __getitem__(self, index): return ${items}[index]`,
    `def __len__(self): return ${fields.length}`,
    `def _replace(self, **changes): return ${node.name}(${changed.join(', ')})`,
  ];
}

export function namedTupleCall({ name }: Class, fields: readonly Field[]): string[] {
  const defaults = fields.flatMap(({ fallback }) => (fallback === null ? [] : [`(${fallback}),`]));
  const more = defaults.length > 0 ? `, defaults=(${defaults.join(' ')})` : '';
  const names = fields.map((field) => field.name).join(' ');
  return [
    'from collections import namedtuple',
    `${name} = namedtuple("${name}", "${names}"${more})`,
  ];
}

export interface Member {
  readonly name: string;
  /** As Python text. */
  readonly value: string;
}

export function isEnumMember(statement: Statement): statement is Assign {
  return (
    statement.kind === 'assign' &&
    statement.value !== null &&
    /^[^_]/.test(assignedName(statement) ?? '')
  );
}

export function membersOf({ body }: Class, textOf: TextOf): Member[] {
  let last = 0;
  return body.filter(isEnumMember).map((statement) => {
    const given = statement.value!;
    const value =
      given.kind === 'call' && lastWordOf(given) === 'auto' ? String(last + 1) : textOf(given);
    if (/^-?\d+$/.test(value)) last = Number(value);
    return { name: assignedName(statement)!, value };
  });
}

/** For an Enum that needs more than Joopathon's `enum` has: values of its own, or methods. */
export function enumBody({ name, body }: Class, members: readonly Member[]): string[] {
  const ownInit = body.find((each): each is Def => each.kind === 'def' && each.name === '__init__');
  if (ownInit) ownInit.name = 'take_value';
  const takeValue = `; self.take_value(${(ownInit?.parameters.length ?? 0) > 2 ? '*' : ''}value)`;
  const firstOf = (member: Member): Member => members.find(({ value }) => value === member.value)!;
  const distinct = members.filter((member) => firstOf(member) === member);
  return [
    `def __init__(self, name, value): self.name = name; self.value = value${ownInit ? takeValue : ''}`,
    `def __str__(self): return "${name}." + self.name`,
    `def __repr__(self): return "<${name}.%s: %r>" % (self.name, self.value)`,
    ...members.map((member) =>
      firstOf(member) === member
        ? `${member.name} = ${name}("${member.name}", (${member.value}))`
        : `${member.name} = ${firstOf(member).name}`,
    ),
    `members = [${distinct.map((member) => member.name).join(', ')}]`,
  ];
}

export function hasMethods({ body }: Class): boolean {
  return body.some((statement) => statement.kind !== 'assign' && !doesNothing(statement));
}
