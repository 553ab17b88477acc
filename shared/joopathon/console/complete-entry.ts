/** Completion from what the console holds: after `:` it looks at the values themselves. */
import { mayUse } from '../code/access';
import { describeBinding, isNamespace, type Binding } from '../resolver/symbols/bindings';
import { exportsOf } from '../resolver/symbols/namespaces';
import { BUILT_INS } from '../library/built-ins';
import { libraryModuleNames } from '../library/library';
import type { Completions } from '../../language/console';
import type { Member } from '../runtime/classes';
import { libraryMembersOf } from '../runtime/library-members';
import { preview } from '../runtime/preview';
import type { Runtime } from '../runtime/runtime';
import { Instance, type Value } from '../runtime/values';
import { KEYWORDS } from '../syntax/lexer/keywords';
import { OPERATORS } from '../syntax/lexer/operators';
import { scanText } from '../syntax/lexer/scanner';
import { Category, isNameToken, type Token } from '../syntax/lexer/token';

type Candidate = Completions['candidates'][number];

/** What the names of a `:` form lead to. */
type Subject = { readonly binding: Binding } | { readonly value: Value };

export class Completer {
  constructor(
    private readonly bindings: ReadonlyMap<string, Binding>,
    private readonly runtime: Runtime,
  ) {}

  complete(text: string): Completions {
    const start = text.length - /[\p{L}\p{M}\d_-]*$/u.exec(text.slice(-200))![0].length;
    const word = text.slice(start);
    const last = scanText(text).at(-1);
    const isInProse = last?.end === text.length && last.start < start && !isNameToken(last);
    if (isInProse && last.category !== Category.Open) return { start, candidates: [] };

    const fitting = this.candidatesAfter(text.slice(0, start)).filter(({ name }) =>
      name.startsWith(word),
    );
    const unique = new Map(fitting.map((candidate) => [candidate.name, candidate]));
    return { start, candidates: [...unique.values()].sort((a, b) => (a.name < b.name ? -1 : 1)) };
  }

  private candidatesAfter(text: string): Candidate[] {
    const tokens = scanText(text);
    if (['import', 'from'].includes(tokens.at(-1)?.word ?? '') && tokens.at(-3)?.word !== 'from') {
      return libraryModuleNames().map((name) => ({ name, detail: 'a module' }));
    }
    const path = memberPath(tokens).map(({ start, end }) => text.slice(start, end));
    if (path.length > 0) return this.membersAt(path);
    return [
      ...KEYWORDS.map(({ word, usage }) => ({ name: word, detail: usage })),
      ...OPERATORS.map(({ keyword }) => ({ name: keyword, detail: 'an operator' })),
      ...BUILT_INS.all.map(({ name, usage }) => ({ name, detail: usage })),
      ...Array.from(this.bindings, ([name, binding]) => ({ name, detail: this.detail(binding) })),
    ];
  }

  private membersAt([first, ...steps]: readonly string[]): Candidate[] {
    const binding = this.bindings.get(first);
    let subject = binding && this.subjectOf(binding);
    for (const step of steps) subject &&= this.inside(subject, step);
    if (!subject) return [];
    if ('value' in subject) return this.membersOfValue(subject.value);
    return innerBindings(subject.binding).map((inner) => ({
      name: inner.name,
      detail: this.detail(inner),
    }));
  }

  private subjectOf(binding: Binding): Subject {
    if (binding.kind !== 'variable') return { binding };
    return { value: this.runtime.readGlobal(binding.global) };
  }

  private inside(subject: Subject, name: string): Subject | undefined {
    if ('binding' in subject) {
      const inner = innerBindings(subject.binding).find((binding) => binding.name === name);
      return inner && this.subjectOf(inner);
    }
    const { value } = subject;
    if (!(value instanceof Instance)) return undefined;
    const member = value.type.members.get(this.runtime.program.names.indexOf(name));
    return member?.kind === 'field' ? { value: value.get(member.slot) } : undefined;
  }

  private membersOfValue(value: Value): Candidate[] {
    if (!(value instanceof Instance)) {
      const members = libraryMembersOf(value, this.runtime)?.all ?? [];
      return members.map(({ name, usage }) => ({ name, detail: usage }));
    }
    return [...value.type.members]
      .filter(([, member]) => mayUse(member, null))
      .map(([number, member]) => ({
        name: this.runtime.program.names[number],
        detail: memberDetail(member, value),
      }))
      .filter(({ name }) => !name.startsWith('__'));
  }

  private detail(binding: Binding): string {
    if (binding.kind === 'library') return binding.entry.usage;
    if (binding.kind === 'variable') return preview(this.runtime.readGlobal(binding.global), 40);
    if (binding.kind === 'function') return binding.module.source.slice(binding.node.header);
    return describeBinding(binding);
  }
}

/** The names since the `:` of `(: a b ` or `: a b (`; none anywhere else. */
function memberPath(tokens: readonly Token[]): readonly Token[] {
  const end = tokens.at(-1)?.word === '(' ? tokens.length - 1 : tokens.length;
  let start = end;
  while (start > 0 && isNameToken(tokens[start - 1])) start--;
  return start > 0 && tokens[start - 1].word === ':' ? tokens.slice(start, end) : [];
}

function innerBindings(binding: Binding): Binding[] {
  if (isNamespace(binding)) return exportsOf(binding);
  if (binding.kind === 'enum') return [...binding.members.values()];
  if (binding.kind !== 'class') return [];
  return [...binding.members.values()].filter((member) => member.isStatic && mayUse(member, null));
}

function memberDetail(member: Member, object: Instance): string {
  if (member.kind === 'method') return 'a method';
  return preview(member.kind === 'field' ? object.get(member.slot) : member.value, 40);
}
