/** Rewrites the classes that Python's library would complete, before their names are resolved. */
import type { Span } from '../../../text/source';
import type { Class, Statement } from '../python/tree';
import {
  childrenOf,
  classesIn,
  contains,
  docstringOf,
  doesNothing,
  lastWordOf,
  mentions,
  wordsIn,
} from '../python/walk';
import {
  declaresField,
  enumBody,
  fieldsOf,
  generate,
  hasMethods,
  isEnumMember,
  lessThan,
  membersOf,
  namedTupleCall,
  optionsOf,
  recordMethods,
  tupleMethods,
  type Field,
} from './generated-methods';
import { methodOf, separatePrivateNames, spellOutMethods } from './class-shorthands';
import type { PythonModule } from './modules';
import { isException } from './twins';

/** What a class was before it was rewritten. */
export type Origin =
  | { readonly is: 'record' | 'tuple'; readonly fields: readonly Field[] }
  | { readonly is: 'enum' | 'enum-class' | 'constants'; readonly members: readonly string[] };

/** They mean something only to a type checker, or are told by other means. */
const IDLE_BASES =
  /^(object|Generic|Protocol|ABC|Iterable|Iterator|Reversible|Container|Collection|Sized|Hashable|Callable)$/;
const IDLE_DECORATORS = new Set([
  'dataclass',
  'total_ordering',
  'unique',
  'final',
  'runtime_checkable',
]);

export class Expansion {
  readonly origins = new Map<Class, Origin>();
  /** Those whose abstract methods Python enforces. */
  readonly abstractRoots = new Set<Class>();
  private readonly recordsByName = new Map<string, { fields: Field[]; hasPostInit: boolean }>();

  private readonly readsValues: boolean;
  private readonly classNames: ReadonlySet<string>;

  constructor(modules: readonly PythonModule[]) {
    const classes = modules.flatMap(({ body }) => classesIn(body));
    this.classNames = new Set(classes.map(({ name }) => name));
    this.readsValues = readsValues(modules, classes);
    declareExceptions(modules);
    separatePrivateNames(classes);
    // A module is listed after the first that imports it, and bases must come first.
    for (const { body, source } of [...modules].reverse()) {
      this.expandAll(body, ({ start, end }) => source.text.slice(start, end));
    }
  }

  private expandAll(body: Statement[], textOf: (span: Span) => string): void {
    const expanded = body.flatMap((statement) => {
      for (const part of [statement, ...childrenOf(statement)]) {
        const isPart = part === statement || part.kind === 'handler' || part.kind === 'case';
        if (isPart && 'body' in part) this.expandAll(part.body, textOf);
      }
      if (statement.kind === 'if') this.expandAll(statement.otherwise, textOf);
      return statement.kind === 'class' ? this.expand(statement, textOf) : [statement];
    });
    body.length = 0;
    for (const statement of expanded) body.push(statement);
  }

  private expand(node: Class, textOf: (span: Span) => string): Statement[] {
    const bases = node.bases.map(lastWordOf);
    const dataclass = node.decorators.find((decorator) => lastWordOf(decorator) === 'dataclass');
    const keywords = node.keywords.filter(({ value }) => lastWordOf(value) !== 'ABCMeta');
    if (bases.includes('ABC') || keywords.length < node.keywords.length)
      this.abstractRoots.add(node);
    node.keywords = keywords;
    node.bases = node.bases.filter(
      (_, at) => !IDLE_BASES.test(bases[at]) || this.classNames.has(bases[at]),
    );
    if (
      bases.includes('Iterator') &&
      !this.classNames.has('Iterator') &&
      !methodOf(node, '__iter__')
    )
      node.body.push(...generate(node, ['def __iter__(self): return self']));
    if (node.decorators.some((each) => lastWordOf(each) === 'total_ordering'))
      node.body.push(...generate(node, lessThan(node)));
    node.decorators = node.decorators.filter(
      (decorator) => !IDLE_DECORATORS.has(lastWordOf(decorator)),
    );
    spellOutMethods(node);

    const isAlias = /^(list|dict|set)$/.test(bases.join()) && node.body.every(doesNothing);
    if (isAlias) return generate(node, [`${node.name} = ${bases[0]}`]);
    if (bases.includes('TypedDict')) return generate(node, [`${node.name} = dict`]);
    if (bases.includes('NamedTuple') || bases.includes('namedtuple')) {
      const fields = bases.includes('NamedTuple') ? fieldsOf(node, textOf) : listedFields(node);
      if (fields.length === 0) return [node];
      if (!hasMethods(node)) return generate(node, namedTupleCall(node, fields));
      node.bases = [];
      this.origins.set(node, { is: 'tuple', fields });
      complete(node, tupleMethods(node, fields), declaresField);
    } else if (dataclass) {
      const base = this.recordsByName.get(bases[0]);
      const all = [...(base?.fields ?? []), ...fieldsOf(node, textOf)];
      const fields = [...new Map(all.map((field) => [field.name, field])).values()];
      const hasPostInit =
        base?.hasPostInit === true || methodOf(node, '__post_init__') !== undefined;
      this.recordsByName.set(node.name, { fields, hasPostInit });
      this.origins.set(node, { is: 'record', fields });
      complete(
        node,
        recordMethods(node, fields, optionsOf(dataclass, textOf), hasPostInit),
        declaresField,
      );
    } else if (bases.length === 1 && bases[0] === 'Enum') this.expandEnum(node, textOf);
    else if (bases.at(-1)?.match(/^(Int|Str)?Enum$/) && !hasMethods(node)) {
      const members = membersOf(node, textOf);
      const names = members.map(({ name }) => name);
      node.bases = [];
      this.origins.set(node, { is: 'constants', members: names });
      const lines = members.map(
        ({ name, value }) =>
          `${name} = (${bases[0] === 'StrEnum' && /^\d/.test(value) ? `"${name.toLowerCase()}"` : value})`,
      );
      complete(node, [...lines, `members = [${names.join(', ')}]`], isEnumMember);
    }
    return [node];
  }

  private expandEnum(node: Class, textOf: (span: Span) => string): void {
    const members = membersOf(node, textOf);
    const countsFromZero = members.every(({ value }, at) => value === String(at));
    const isPlain =
      !hasMethods(node) &&
      members.length > 0 &&
      new Set(members.map(({ value }) => value)).size === members.length &&
      members.every(({ name }) => /^[A-Z]/.test(name)) &&
      (countsFromZero || !this.readsValues);
    node.bases = [];
    this.origins.set(node, {
      is: isPlain ? 'enum' : 'enum-class',
      members: members.map(({ name }) => name),
    });
    if (!isPlain) complete(node, enumBody(node, members), isEnumMember);
  }
}

/** Whether any code may ask for the value of an enum's member, or for the member of a value. */
function readsValues(modules: readonly PythonModule[], classes: readonly Class[]): boolean {
  const everything = modules.flatMap(({ body }) => body);
  const enums = new Set(
    classes.filter(({ bases }) => bases.map(lastWordOf).includes('Enum')).map(({ name }) => name),
  );
  return (
    enums.size > 0 &&
    contains(everything, (node) =>
      node.kind === 'attribute'
        ? node.name === 'value'
        : node.kind === 'call' && enums.has(lastWordOf(node)),
    )
  );
}

/** Python's own exceptions that the library lacks, where the program raises or extends one. */
const LACKING_EXCEPTION =
  /(?:\braise +|^ *class \w+\()((?:Name|Syntax|System|Buffer|Timeout|Connection|FloatingPoint|Reference)Error|(?:User|Runtime)?Warning)\b/gm;

/** Such an exception becomes a class of its module, unless another module would need the same class. */
function declareExceptions(modules: readonly PythonModule[]): void {
  for (const { body, source } of modules) {
    const names = new Set([...source.text.matchAll(LACKING_EXCEPTION)].map(([, name]) => name));
    for (const name of names) {
      const users = modules.filter((module) => mentions(module.body, name));
      const isDefined = contains(body, (node) =>
        node.kind === 'alias' ? node.path === name : node.kind === 'class' && node.name === name,
      );
      if (isDefined || isException(name) || users.length !== 1 || users[0].body !== body) continue;
      const at = docstringOf(body) === null ? 0 : 1;
      body.splice(at, 0, ...generate(body[at], [`class ${name}(Exception): pass`]));
    }
  }
}

/** Puts generated members in place of the statements that they come from. The class's own methods win. */
function complete(
  node: Class,
  lines: readonly string[],
  isReplaced: (statement: Statement) => boolean,
): void {
  const generated = generate(node, lines).filter(
    (each) => each.kind !== 'def' || !methodOf(node, each.name),
  );
  const kept = node.body.filter((statement) => !isReplaced(statement));
  const docstring = kept[0]?.kind === 'evaluate' ? kept.splice(0, 1) : [];
  node.body = [...docstring, ...generated, ...kept];
}

/** Those of `class Point(namedtuple("Point", "x y"))`. */
function listedFields({ bases: [base] }: Class): Field[] {
  const listed = base.kind === 'call' && base.keywords.length === 0 ? base.args[1] : undefined;
  return wordsIn(listed).map((name) => ({
    name,
    fallback: null,
    factory: null,
    options: new Map(),
    annotation: '',
  }));
}
