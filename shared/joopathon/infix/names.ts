/** What the names of one file refer to, as far as that file shows, and how Python spells them. */
import { BUILT_IN_FUNCTION_NAMES } from '../catalog/built-in-names';
import { EXCEPTIONS } from '../catalog/exceptions';
import { pythonNameOf, RENAMED_SYSTEM_METHODS } from '../catalog/python-names';
import { underscored } from '../catalog/spelling';
import { visitAssignedNames } from '../resolver/symbols/assigned-names';
import { isReserved } from '../syntax/lexer/keywords';
import {
  isItem,
  type ClassDefinition,
  type FunctionDefinition,
  type Item,
  type Name,
  type SyntaxTree,
} from '../syntax/tree';

export const PYTHON_KEYWORDS: ReadonlySet<string> = new Set(
  `False None True and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with yield`.split(
    /\s+/,
  ),
);

const BUILT_INS = new Set([...BUILT_IN_FUNCTION_NAMES, ...EXCEPTIONS.map(([name]) => name)]);

export interface Scope {
  readonly parent: Scope | null;
  readonly locals: ReadonlySet<string>;
  readonly owner: ClassDefinition | null;
}

export type Meaning =
  | { readonly is: 'local' | 'global' | 'built-in' | 'field' }
  /** A `cvar`, a constant or a static method, which Python reaches through its class. */
  | { readonly is: 'shared'; readonly owner: ClassDefinition };

interface Members {
  readonly meanings: ReadonlyMap<string, Meaning>;
  /** Whether it inherits from another file, and so has members that are not seen here. */
  readonly isOpen: boolean;
}

export class Names {
  private readonly globals = new Set<string>();
  private readonly classes = new Map<string, ClassDefinition>();
  private readonly members = new Map<ClassDefinition, Members>();
  private readonly memberNames = new Set<string>();
  private readonly words: Set<string>;
  private readonly counts = new Map<string, number>();
  private readonly importsAll: boolean;

  constructor({ body, source }: SyntaxTree) {
    this.words = new Set(source.text.match(/[\p{L}\p{Nd}\p{M}_-]+/gu));
    this.importsAll = body.some((node) => node.kind === 'from' && node.names === 'all');
    for (const node of body) {
      if (!isItem(node)) visitAssignedNames([node], ({ text }) => this.globals.add(text));
      else for (const { text } of namesDefinedBy(node)) this.globals.add(text);
      if (node.kind !== 'class') continue;
      this.classes.set(node.name.text, node);
      for (const [name] of ownMembers(node)) this.memberNames.add(name);
    }
  }

  meaningOf(name: string, scope: Scope): Meaning {
    for (let each: Scope | null = scope; each !== null; each = each.parent) {
      if (each.locals.has(name)) return { is: 'local' };
    }
    const members = scope.owner && this.membersOf(scope.owner);
    const member = members?.meanings.get(name);
    if (member) return member;
    if (this.globals.has(name)) return { is: 'global' };
    if (BUILT_INS.has(name)) return { is: 'built-in' };
    return { is: members?.isOpen && !this.importsAll ? 'field' : 'global' };
  }

  /** Whether some class of this file has a member of this name. */
  hasMember(name: string): boolean {
    return this.memberNames.has(name);
  }

  variable(name: string): string {
    if (name === '') return '_';
    const spelled = underscored(name);
    const isTaken = spelled !== name && this.globals.has(spelled) && this.globals.has(name);
    return isTaken || PYTHON_KEYWORDS.has(name) ? this.unused(spelled) : spelled;
  }

  member(name: string): string {
    const twin = pythonNameOf(name, RENAMED_SYSTEM_METHODS);
    if (twin !== undefined) return twin;
    // The library's `add_` is Python's `add`, which is reserved here.
    const stem = name.replace(/_$/, '');
    const isEscaped = isReserved(stem) && !PYTHON_KEYWORDS.has(stem) && !this.hasMember(name);
    return isEscaped ? stem : this.variable(name);
  }

  /** A name for something that has none in the source. */
  fresh(word: string): string {
    const count = (this.counts.get(word) ?? 0) + 1;
    this.counts.set(word, count);
    const name = `${word}_${count}`;
    return this.words.has(name) || this.words.has(`${word}-${count}`) ? this.fresh(word) : name;
  }

  private unused(spelling: string): string {
    return this.words.has(`${spelling}_`) ? this.unused(`${spelling}_`) : `${spelling}_`;
  }

  private membersOf(type: ClassDefinition): Members {
    const known = this.members.get(type);
    if (known) return known;
    const meanings = new Map<string, Meaning>();
    let isOpen = false;
    // Being a set, it ends even where broken text has a class extend itself.
    const lineage = new Set([type]);
    for (const each of lineage) {
      for (const [name, meaning] of ownMembers(each, each === type)) {
        if (!meanings.has(name)) meanings.set(name, meaning);
      }
      for (const { names } of each.base ? [each.base, ...each.does] : each.does) {
        const parent = names.length === 1 ? this.classes.get(names[0].text) : undefined;
        if (parent) lineage.add(parent);
        else isOpen = true;
      }
    }
    this.members.set(type, { meanings, isOpen });
    return { meanings, isOpen };
  }
}

export function namesDefinedBy(item: Item): Name[] {
  switch (item.kind) {
    case 'import':
      return item.modules.flatMap(({ path, alias }) => alias ?? path.names.slice(-1));
    case 'from':
      return item.names === 'all' ? [] : item.names.map(({ name, alias }) => alias ?? name);
    case 'gdefun': {
      const names = [...item.vars, ...item.ivars].map(({ name }) => name);
      visitAssignedNames(item.body.statements, (name) => names.push(name));
      return names;
    }
    case 'function':
    case 'class':
    case 'enum':
      return [item.name];
  }
}

export function isStatic({ decorators }: FunctionDefinition): boolean {
  return decorators.some((each) => each.kind === 'name' && each.text === 'static');
}

function ownMembers(owner: ClassDefinition, withPrivate = true): [string, Meaning][] {
  const field: Meaning = { is: 'field' };
  const shared: Meaning = { is: 'shared', owner };
  const fields = withPrivate ? [...owner.vars, ...owner.ivars] : owner.vars;
  const methods = owner.methods.filter(({ keyword }) => withPrivate || keyword !== 'idefun');
  const row = (name: Name, meaning: Meaning): [string, Meaning] => [name.text, meaning];
  return [
    ...fields.map(({ name }) => row(name, field)),
    ...[...owner.cvars, ...owner.constants].map(({ name }) => row(name, shared)),
    ...methods.map((method) => row(method.name, isStatic(method) ? shared : field)),
  ];
}
